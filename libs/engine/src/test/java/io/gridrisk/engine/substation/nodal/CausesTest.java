package io.gridrisk.engine.substation.nodal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.substation.Arrangement;
import io.gridrisk.engine.substation.Equipment;
import io.gridrisk.engine.substation.FailureModel;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.Contingency.Member;
import io.gridrisk.engine.substation.nodal.Definitions.Defined;
import io.gridrisk.engine.substation.nodal.EventIndices.ElementShare;
import io.gridrisk.engine.substation.nodal.EventIndices.Sensitivity;
import io.gridrisk.engine.substation.nodal.Rules.State;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CausesTest {
  private static final FailureModel PERFECT = FailureModel.of("perfect");

  static IntStream seeds() {
    return IntStream.range(0, 12);
  }

  @Test
  void aBreakerThatFailsOnDemandTakesOutTheBus() {
    FailureModel line = FailureModel.of("line").withActiveFailures(2, 1).withRepairHours(0);
    FailureModel breaker = FailureModel.of("breaker").withStuckProbability(0.01);
    Substation base =
        Arrangement.SINGLE_BUS.generate(
            "s", Substations.circuits(3), new Equipment(PERFECT, PERFECT, breaker, line));
    Substation substation =
        Substations.withElements(
            base,
            base.elements().stream()
                .map(e -> e.id().matches("LT[23]") ? e.withFailureModel(null) : e)
                .toList());

    EventIndices total = NodalStudy.run(substation, Map.of("order", "4")).event("total");

    // By hand: LT1 is faulted 2 h in 8,762, and one time in a hundred its breaker stays closed.
    assertThat(total.probability()).isCloseTo(0.01 * 2 / 8762, within(1e-18));
    assertThat(total.frequencyPerYear()).isCloseTo(0.01 * 2 * 8760 / 8762, within(1e-15));
    Contingency cause = total.contingenciesByProbability().get(0);
    assertThat(cause.members())
        .containsExactly(new Member("LT1", "activeFault"), new Member("CB1", "failsToOpen"));
    assertThat(cause.probability()).isCloseTo(total.probability(), within(1e-18));
    assertThat(cause.openedDevices()).containsExactly("CB2", "CB3");
    assertThat(cause.lostTerminals()).containsExactly("LT1", "LT2", "LT3");
  }

  @Test
  void aContingencyNamesWhatRestorationCloses() {
    FailureModel bus = FailureModel.of("bus").withPassiveFailures(1).withRepairHours(10);
    Substation substation =
        Arrangement.DOUBLE_BUS.generate(
            "d", Substations.circuits(2), new Equipment(bus, PERFECT, PERFECT, PERFECT));
    NodalSetup setup =
        NodalSetup.of(
            substation, new NodalOptions(2, 0, 1, 0, 1, 1, NodalOptions.NO_SENSITIVITY), List.of());

    // By hand: BB1 is element 0. LT1 leaves it through DS3 and moves to BB2 through DS4.
    Contingency busOut =
        new Contingencies(setup)
            .describe(List.of(new Rankings.Ranked(new int[] {Codes.of(0, Codes.REPAIR)}, 0, 0)))
            .get(0);

    assertThat(busOut.deadElements()).containsExactly("BB1");
    assertThat(busOut.openedDevices()).containsExactly("DS1", "DS3");
    assertThat(busOut.closedDevices()).containsExactly("DS4");
    assertThat(busOut.lostTerminals()).isEmpty();
  }

  /** Expected values: the definitions, applied to every state of the brute-force twin. */
  @ParameterizedTest
  @MethodSource("seeds")
  void sharesAndRankingsFollowTheirDefinitions(int seed) {
    Substation substation = Substations.random(new Random(seed), 5, false);
    NodalResult result = NodalStudy.run(substation, Map.of("order", "5", "top", "4"));
    Map<Map<String, State>, Double> states = new BruteForce(substation, 5).states;
    Rules rules = new Rules(substation);
    Map<Map<String, State>, Set<String>> lost = new HashMap<>();
    states.keySet().forEach(state -> lost.put(state, rules.outcome(state, Set.of()).lost()));

    for (Defined event : Definitions.of(substation, result)) {
      if (!event.holds().test(Set.of()) && event.indices().probability() > 0) {
        assertCauses(event.indices(), states, state -> event.holds().test(lost.get(state)));
      }
    }
  }

  private static void assertCauses(
      EventIndices event,
      Map<Map<String, State>, Double> states,
      Predicate<Map<String, State>> holds) {
    Map<String, Double> shares = new HashMap<>();
    List<Double> marginals = new ArrayList<>();
    for (Map<String, State> state : states.keySet().stream().filter(holds).toList()) {
      List<String> needed =
          state.keySet().stream()
              .filter(id -> !holds.test(MarkovChains.with(state, id, State.NORMAL)))
              .toList();
      Collection<String> sharers = needed.isEmpty() ? state.keySet() : needed;
      sharers.forEach(id -> shares.merge(id, states.get(state) / sharers.size(), Double::sum));
      if (needed.size() == state.size()) {
        marginals.add(
            states.keySet().stream()
                .filter(other -> other.entrySet().containsAll(state.entrySet()))
                .mapToDouble(states::get)
                .sum());
      }
    }
    for (ElementShare share : event.elements()) {
      assertThat(share.probabilityShare())
          .isCloseTo(shares.getOrDefault(share.id(), 0.0) / event.probability(), within(1e-10));
    }
    assertThat(event.elements().stream().mapToDouble(ElementShare::probabilityShare).sum())
        .isCloseTo(1, within(1e-10));
    assertThat(event.elements().stream().mapToDouble(ElementShare::frequencyShare).sum())
        .isCloseTo(1, within(1e-10));
    marginals.sort(Comparator.reverseOrder());
    assertThat(event.contingenciesByProbability()).hasSize(Math.min(4, marginals.size()));
    for (int i = 0; i < event.contingenciesByProbability().size(); i++) {
      assertThat(event.contingenciesByProbability().get(i).probability())
          .isCloseTo(marginals.get(i), within(1e-12));
    }
    assertThat(event.contingenciesByFrequency())
        .isSortedAccordingTo(Comparator.comparing(c -> -c.frequencyPerYear()));
  }

  /** Expected values: central differences of whole studies. */
  @ParameterizedTest
  @MethodSource("seeds")
  void sensitivitiesMatchFiniteDifferences(int seed) throws ReflectiveOperationException {
    Substation substation =
        seed == 0
            ? Arrangement.RING.generate(
                "shared-models", Substations.circuits(3), Substations.completeModels())
            : Substations.random(new Random(seed), 6, seed % 2 == 0);
    NodalResult result = NodalStudy.run(substation);
    List<Defined> events = Definitions.of(substation, result);
    double step = 1e-4;
    assertThat(result.event("none").sensitivities()).isNotEmpty();
    for (Sensitivity varied : result.event("none").sensitivities()) {
      NodalResult up = NodalStudy.run(scaled(substation, varied, Math.exp(step)));
      NodalResult down = NodalStudy.run(scaled(substation, varied, Math.exp(-step)));
      List<Defined> above = Definitions.of(substation, up);
      List<Defined> below = Definitions.of(substation, down);
      for (int e = 0; e < events.size(); e++) {
        EventIndices high = above.get(e).indices();
        EventIndices low = below.get(e).indices();
        if (high.frequencyPerYear() > 0) {
          Sensitivity found =
              events.get(e).indices().sensitivities().stream()
                  .filter(
                      s -> s.id().equals(varied.id()) && s.parameter().equals(varied.parameter()))
                  .findFirst()
                  .orElseThrow();
          assertSlope(found.probabilityElasticity(), high.probability(), low.probability(), step);
          assertSlope(
              found.frequencyElasticity(), high.frequencyPerYear(), low.frequencyPerYear(), step);
          assertSlope(
              found.meanDurationElasticity(),
              high.meanDurationHours(),
              low.meanDurationHours(),
              step);
        }
      }
      double rex =
          result.summary().extremeStatesRatio().sensitivities().stream()
              .filter(s -> s.id().equals(varied.id()) && s.parameter().equals(varied.parameter()))
              .findFirst()
              .orElseThrow()
              .elasticity();
      assertSlope(
          rex,
          up.summary().extremeStatesRatio().value(),
          down.summary().extremeStatesRatio().value(),
          step);
    }
  }

  @Test
  void elementSensitivitiesSumToTheirModels() {
    Substation ring =
        Arrangement.RING.generate("ring", Substations.circuits(4), Equipment.typical());
    Predicate<Sensitivity> breakerRepair =
        s -> s.parameter().equals("repairHours") && s.id().matches("CB.*|breaker");

    List<Sensitivity> byElement =
        NodalStudy.run(ring, Map.of("sensitivity", "elements"))
            .event("total")
            .sensitivities()
            .stream()
            .filter(breakerRepair)
            .toList();

    Sensitivity byModel =
        NodalStudy.run(ring).event("total").sensitivities().stream()
            .filter(breakerRepair)
            .findFirst()
            .orElseThrow();
    assertThat(byElement).hasSize(4);
    assertThat(byElement.stream().mapToDouble(Sensitivity::frequencyElasticity).sum())
        .isCloseTo(byModel.frequencyElasticity(), within(1e-12));
  }

  private static void assertSlope(double elasticity, double high, double low, double step) {
    assertThat(elasticity).isCloseTo(Math.log(high / low) / (2 * step), within(1e-6));
  }

  private static Substation scaled(Substation base, Sensitivity varied, double factor)
      throws ReflectiveOperationException {
    List<FailureModel> models = new ArrayList<>();
    RecordComponent[] fields = FailureModel.class.getRecordComponents();
    for (FailureModel model : base.failureModels()) {
      Object[] values = new Object[fields.length];
      for (int i = 0; i < fields.length; i++) {
        boolean chosen =
            model.id().equals(varied.id()) && fields[i].getName().equals(varied.parameter());
        values[i] =
            chosen ? (Object) (varied.value() * factor) : fields[i].getAccessor().invoke(model);
      }
      models.add((FailureModel) FailureModel.class.getConstructors()[0].newInstance(values));
    }
    return new Substation(base.id(), null, null, models, base.elements(), base.connections());
  }
}
