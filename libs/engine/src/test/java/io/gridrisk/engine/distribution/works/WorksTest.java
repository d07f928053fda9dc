package io.gridrisk.engine.distribution.works;

import static io.gridrisk.engine.distribution.Device.Type.BREAKER;
import static io.gridrisk.engine.distribution.Device.Type.SWITCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.DamageCost;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Networks;
import io.gridrisk.engine.distribution.Node;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.Work;
import io.gridrisk.engine.distribution.works.WorksResult.Appraisal;
import io.gridrisk.engine.distribution.works.WorksResult.Outcome;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Feeder a - b - c has a switch before b alone, and one fault a year on each. Its 30 customers are
 * all there are.
 */
class WorksTest {
  private static final Work TIE =
      new Work("tie", Work.Type.TIE, null, null, "c", "T", 0.0, false, null, 100.0);
  private static final Work NEW_SWITCH =
      new Work("switch", Work.Type.SWITCH, null, "c", "b", null, null, false, null, 10.0);
  private static final Work AUTOMATION =
      new Work("remote", Work.Type.AUTOMATION, "b", null, null, null, null, false, null, 50.0);
  private static final Work NEW_LINE =
      new Work("line", Work.Type.RECONDUCTORING, null, "c", null, null, null, false, null, 1_000.0);

  private final Networks network =
      new Networks()
          .source("S")
          .line("S", "a", 1, BREAKER)
          .line("a", "b", 1, SWITCH)
          .line("b", "c", 1, null)
          .source("T");

  WorksTest() {
    network.line("T", "t", 0, BREAKER).loads.removeIf(load -> load.id().equals("t"));
  }

  private WorksResult run(List<Work> works, String... options) {
    return run(network.model().withWorks(works), options);
  }

  private static WorksResult run(Distribution model, String... options) {
    Map<String, String> all = new HashMap<>(Map.of("proposals", "0"));
    all.putAll(Networks.options(options));
    return WorksStudy.run(model, Map.of(), all);
  }

  @Test
  void eachWorkAloneGainsWhatTheHandCalculationSays() {
    WorksResult result = run(List.of(TIE, NEW_SWITCH, AUTOMATION, NEW_LINE));

    // Customer-hours saved, in tens: the switch 3.5 for b; the tie 3.5 for b and c; automation 2 x
    // 0.5 for a;
    // new line half of 2 x (0.5 + 4 + 4).
    assertThat(result.works())
        .extracting(a -> a.work().id())
        .containsExactly("switch", "tie", "remote", "line");
    assertThat(
            result.works().stream().mapToDouble(a -> 3 * a.outcome().gain().saidiHours()).toArray())
        .containsExactly(new double[] {3.5, 7, 1, 8.5}, within(1e-9));
    assertThat(result.works().stream().mapToDouble(a -> 3 * a.outcome().gain().saifi()).toArray())
        .containsExactly(new double[] {0, 0, 2, 3}, within(1e-9));
    assertThat(result.works().get(0).outcome().gainPerCost())
        .isCloseTo(3.5 / 3 / 10, within(1e-12));
    assertThat(result.plan().cost()).isEqualTo(1_160);
    assertThat(result.steps().stream().mapToDouble(a -> a.outcome().gain().ensMwh()).sum())
        .isCloseTo(result.plan().gain().ensMwh(), within(1e-9));
  }

  @Test
  void aNewTieHasTheAmpacityOfItsLineThoughNoImpedanceIsKnown() {
    List<Work> tie =
        List.of(new Work("tie", Work.Type.TIE, null, null, "t", "c", 1.0, false, null, 100.0));
    network.section(
        "t",
        s ->
            new Section(
                "t", "T", "t", null, null, null, 1.0, 0.0, null, 4.0, null, null, null, 5.0, null,
                null));

    assertThat(run(tie).changes().toString()).contains("ampacityA=5.0");
  }

  @Test
  void underStagedATieMakesThoseAboveTheFaultWaitLonger() {
    network.devices.add(Device.of("c", SWITCH, "c", "b"));
    Outcome outcome = run(List.of(TIE), "policy=staged").plan();

    // Aschidamini, section 3.1: a fault on b now takes a second switching, of half an hour, for a
    // and b.
    assertThat(outcome.customersWorseOff()).isEqualTo(20);
    assertThat(outcome.loadsWorseOff())
        .extracting(WorksResult.WorseLoad::id, WorksResult.WorseLoad::moreOutageHoursPerYear)
        .containsExactly(tuple("a", 0.5), tuple("b", 0.5));
  }

  @Test
  void growthAgeingAndLimitsGoYearByYear() {
    Work later =
        new Work("line", Work.Type.RECONDUCTORING, null, "c", null, null, null, false, 2, 1_000.0);
    Distribution model =
        network
            .model()
            .withWorks(List.of(later))
            .withFeeders(List.of(new Feeder("a", null, null, null, null, null, 2.2, null)));
    WorksResult result = run(model, "years=3", "ageing=0.1", "loadGrowth=0.5");

    // By hand: 3 faults grow by a tenth a year. From year 2, two of them are halved and start anew.
    assertThat(result.limits().stream().mapToDouble(WorksResult.Limit::without).toArray())
        .containsExactly(new double[] {3, 3.3, 3.63}, within(1e-9));
    assertThat(result.limits().stream().mapToDouble(WorksResult.Limit::withPlan).toArray())
        .containsExactly(new double[] {3, 2.1, 2.31}, within(1e-9));
    assertThat(result.limits())
        .extracting(WorksResult.Limit::met)
        .containsExactly(false, true, false);
    assertThat(result.years().get(2).without().ensMwh()).isCloseTo(2.9 * 1.21 * 2.25, within(1e-9));
  }

  @Test
  void theBenefitCostRatioIsDiscounted() {
    network.loads.replaceAll(
        l -> new Load(l.id(), l.node(), 10, 100.0, null, null, "all", null, null, null));
    Distribution model =
        network
            .model()
            .withWorks(List.of(TIE))
            .withDamageCosts(List.of(new DamageCost("1", "all", 1, 2)));

    // By hand: 700 kWh at 2 each, now and a year later at 25%, for 100.
    assertThat(run(model, "years=2", "discountRate=0.25").plan().benefitCostRatio())
        .isCloseTo(1_400 * 1.8 / 100, within(1e-9));
  }

  @Test
  void aChosenPlanKeepsToItsBudgetAndBuildsNothingTwice() {
    Work sameTie = new Work("twin", Work.Type.TIE, null, null, "b", "T", 0.0, false, null, 101.0);
    WorksResult result =
        run(List.of(NEW_LINE, sameTie, TIE, AUTOMATION), "plan=best", "budget=400");

    assertThat(result.steps()).extracting(a -> a.work().id()).containsExactly("tie", "remote");
  }

  private Distribution withCoordinates() {
    Distribution plain = network.model();
    return new Distribution(
        "test",
        null,
        "EPSG:4326",
        plain.defaults(),
        plain.sources(),
        plain.sections(),
        plain.devices(),
        plain.loads(),
        List.of(),
        List.of(),
        List.of(new Node("b", 0, 60.1), new Node("c", 0, 60), new Node("t", 0.004, 60)),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }

  @Test
  void aTieBetweenVoltagesIsNotProposedAndAListedOneIsNamed() {
    network.sources.set(1, new Source("T", "T", null, null, null, null, null, 34.5, null, null));

    assertThat(run(withCoordinates(), "proposals=1").works())
        .isNotEmpty()
        .noneMatch(appraisal -> appraisal.work().type() == Work.Type.TIE);
    assertThat(run(List.of(TIE)).warnings())
        .anyMatch(warning -> warning.startsWith("Tie tie: its ends are at different voltages"));
  }

  @Test
  void ageingThatFillsTheYearWithOutagesIsSaid() {
    // By hand: the 12 h of b and c double seven times.
    assertThat(run(List.of(TIE), "years=8", "ageing=1").warnings().get(0))
        .contains("first-order sum", "1536 h");
  }

  @Test
  void itProposesEveryTypeOfWork() {
    WorksResult result = run(withCoordinates(), "proposals=1");

    // By hand: 0.004 degrees of longitude at 60 north are 0.2224 km.
    assertThat(result.works())
        .extracting(Appraisal::description)
        .containsExactlyInAnyOrder(
            "Automate b",
            "Reconductor the 2 km of block b",
            "New switch on section c at node b",
            "New tie of 0.2224 km from node c to t");
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("placeholders"));
  }

  @Test
  void worksThatCannotBeBuiltAreAllNamed() {
    assertThatThrownBy(
            () ->
                run(
                    List.of(
                        new Work(
                            "w1", Work.Type.TIE, null, null, "c", "T", null, false, null, null),
                        new Work(
                            "w2", Work.Type.SWITCH, null, "c", "a", null, null, false, null, null),
                        new Work(
                            "w3",
                            Work.Type.AUTOMATION,
                            null,
                            null,
                            null,
                            null,
                            null,
                            false,
                            null,
                            null),
                        new Work(
                            "w4",
                            Work.Type.RECONDUCTORING,
                            null,
                            "c",
                            null,
                            null,
                            null,
                            false,
                            9,
                            null))))
        .hasMessageContainingAll(
            "w1 has no lengthKm", "w2 names no node", "w3 names no device", "w4 comes after");
  }
}
