package io.gridrisk.optimization.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Networks;
import io.gridrisk.engine.distribution.Policy;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.engine.distribution.feeder.RandomNetworks;
import io.gridrisk.engine.distribution.risk.RiskStudy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The slow twin is a fresh feeder study and a fresh risk study of every year of a plan. */
class EvaluatorTest {
  private static final int SEEDS = 9;

  @Test
  void aTwoSectionFeederByHand() {
    Distribution model =
        new Networks()
            .model()
            .withSources(List.of(Source.of("SP", "0")))
            .withSections(
                List.of(
                    Section.of("1", "0", "a", 10, 0.1, 4), Section.of("2", "a", "b", 20, 0.2, 4)))
            .withDevices(List.of(Device.of("B", Device.Type.BREAKER, "1", "0")))
            .withLoads(List.of(Load.of("A", "a", 1, 100), Load.of("B", "b", 1, 100)));
    Evaluator evaluator =
        new Evaluator(
            Setups.of(
                model,
                Networks.options(
                    "sites=2@a",
                    "policy=patrol",
                    "switchingHours=1",
                    "costPerKwh=2",
                    "horizonYears=2",
                    "loadGrowth=0.1",
                    "discountRate=0.25")));
    // Hours a year at A plus at B. The crew patrols at 10 km/h: 3 h in all, or 1 h and 2 h.
    double[] hours = {
      2 * 0.3 * (3 + 4),
      2 * (0.1 * (1 + 4) + 0.2 * (2 + 4)),
      2 * 0.1 * (3 + 4) + 0.2 * ((3 + 1) + (3 + 4)),
      2 * 0.1 * (1 + 4) + 0.2 * ((2 + 0.1) + (2 + 4))
    };
    double[] equipment = {0, 1_000 + 1.8 * 20, 3_500 + 1.8 * 70, 15_000 + 1.8 * 300};
    for (byte gene = 0; gene < 4; gene++) {
      Evaluation found = evaluator.evaluate(new byte[] {gene});
      assertClose(found.saidiHours(), hours[gene] / 2);
      assertClose(found.interruptionCost(), hours[gene] * 100 * 2 * (1 + 1.1 / 1.25));
      assertClose(found.equipmentCost(), equipment[gene]);
      assertThat(found.penaltyCost()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method=pearson",
        "method=exact horizonYears=3 loadGrowth=0.15 discountRate=0.08",
        "method=lognormal horizonYears=4 loadGrowth=-0.2 remove=none movable=all",
        "method=pearson horizonYears=2 annualRevenue=1e7 saifiLimit=0.3 penalty=saifiPenalty",
        "method=simulation years=300 seed=7 horizonYears=2 loadGrowth=0.3",
        "method=simulation years=100 horizonYears=2 transferLimits=false chargePerMwh=50 penalty=compensation"
      })
  void plansOnBus4CostWhatFreshStudiesSay(String changes) {
    Map<String, String> options = Setups.example(changes.split(" "));
    PlacementSetup setup = Setups.of(Setups.BUS_4, options);
    byte[] plan = new byte[setup.sites.size()];
    SplittableRandom random = new SplittableRandom(1);
    mutate(plan, plan.length, random);
    Evaluation found = new Evaluator(setup).evaluate(plan);
    assertThat(found.penaltyCost()).isNotZero();
    assertAsFresh(setup, options, plan, found);
  }

  @ParameterizedTest
  @EnumSource(Policy.class)
  void soDoPlansOnRandomNetworksWhateverCameBefore(Policy policy) {
    Map<String, String> options =
        Networks.options(
            "sites=all",
            "movable=all",
            "transferLimits=true",
            "horizonYears=4",
            "loadGrowth=0.4",
            "discountRate=0.1",
            "method=lognormal",
            "saidiLimitHours=3",
            "rewardPenaltyBase=1000");
    int strained = 0;
    int divided = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      PlacementSetup setup =
          Setups.of(electrified(RandomNetworks.of(seed, policy), random), options);
      Evaluator evaluator = new Evaluator(setup);
      byte[] plan = setup.present();
      for (int step = 0; step < 12; step++) {
        mutate(plan, 2, random);
        Evaluation found = evaluator.evaluate(plan);
        if (step % 4 == 3) {
          assertThat(found).isEqualTo(new Evaluator(setup).evaluate(plan));
        }
      }
      Evaluation last = evaluator.evaluate(plan);
      assertAsFresh(setup, options, plan, last);
      strained += last.worstSaidiHours() > last.saidiHours() ? 1 : 0;
      divided +=
          Region.all(setup.bare, setup.sites).size() > setup.bare.model().sources().size() + 1
              ? 1
              : 0;
    }
    assertThat(strained).as("networks in which growth stops a transfer").isGreaterThan(SEEDS / 10);
    assertThat(divided).as("networks with feeders evaluated apart").isPositive();
  }

  private static void mutate(byte[] plan, int times, SplittableRandom random) {
    for (int i = 0; i < times; i++) {
      plan[random.nextInt(plan.length)] = (byte) random.nextInt(4);
    }
  }

  private static Distribution electrified(Distribution model, SplittableRandom random) {
    List<Source> sources = new ArrayList<>();
    for (Source s : model.sources()) {
      Double capacityKva = random.nextInt(3) == 0 ? 4_000.0 : null;
      sources.add(
          new Source(
              s.id(),
              s.node(),
              null,
              null,
              null,
              s.failuresPerYear(),
              s.repairHours(),
              11.0,
              null,
              capacityKva));
    }
    List<Section> sections = new ArrayList<>();
    for (Section s : model.sections()) {
      sections.add(
          new Section(
              s.id(),
              s.from(),
              s.to(),
              null,
              null,
              null,
              s.lengthKm(),
              s.failuresPerYear(),
              s.temporaryFailuresPerYear(),
              s.repairHours(),
              null,
              random.nextDouble(),
              random.nextDouble(),
              random.nextDouble(60, 300),
              null,
              null));
    }
    return model.withSources(sources).withSections(sections);
  }

  private static void assertAsFresh(
      PlacementSetup setup, Map<String, String> options, byte[] plan, Evaluation found) {
    Distribution built = setup.model(plan);
    String rule = Objects.requireNonNull(setup.penalty.rule).key;
    double interruptions = 0;
    double penalties = 0;
    double worst = 0;
    for (int year = 0; year < setup.options.horizonYears(); year++) {
      double growth = Math.pow(1 + setup.options.loadGrowth(), year);
      double discount = Math.pow(1 + setup.options.discountRate(), -year);
      Distribution grown =
          built.withLoads(
              built.loads().stream().map(load -> load.withDemandTimes(growth)).toList());
      FeederResult.Indices system =
          FeederStudy.run(grown, Map.of(), known(FeederStudy.type(), options)).system();
      interruptions += discount * Objects.requireNonNull(system.interruptionCost());
      worst = Math.max(worst, system.saidiHours());
      Map<String, String> risk = known(RiskStudy.type(), options);
      if (!setup.options.risk().simulates()) {
        risk.put("detail", "system");
      }
      penalties +=
          discount
              * RiskStudy.run(grown, Map.of(), risk).payments().stream()
                  .filter(payment -> payment.rule().equals(rule) && payment.set() == null)
                  .findFirst()
                  .orElseThrow()
                  .mean();
      if (year == 0) {
        assertClose(found.saifi(), system.saifi());
        assertClose(found.saidiHours(), system.saidiHours());
        assertClose(found.ensMwh(), system.ensMwh());
      }
    }
    assertClose(found.interruptionCost(), interruptions);
    assertClose(found.penaltyCost(), penalties);
    assertClose(found.worstSaidiHours(), worst);
  }

  private static Map<String, String> known(StudyType<?, ?, ?> type, Map<String, String> options) {
    Map<String, String> known = new HashMap<>(options);
    known.keySet().retainAll(type.options().stream().map(StudyType.Option::name).toList());
    return known;
  }

  private static void assertClose(double found, double expected) {
    assertThat(found).isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
  }
}
