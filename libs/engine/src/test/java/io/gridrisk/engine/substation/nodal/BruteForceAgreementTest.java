package io.gridrisk.engine.substation.nodal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.Study;
import io.gridrisk.engine.substation.Arrangement;
import io.gridrisk.engine.substation.Equipment;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.Definitions.Defined;
import io.gridrisk.engine.substation.nodal.Rules.Outcome;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Expected values come from {@link BruteForce}. */
class BruteForceAgreementTest {
  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomSubstationsAgreeAtAnyOrder(int seed) {
    int order = 1 + seed % 4;
    Substation substation =
        Substations.random(new Random(seed), new int[] {60, 30, 11, 7}[order - 1], false);
    NodalResult result = NodalStudy.run(substation, Map.of("order", "" + order));
    BruteForce twin = new BruteForce(substation, order);

    assertAgree(substation, result, twin);
    assertThat(result.statesEnumerated()).isEqualTo(twin.states.size());
    assertThat(result.unexploredProbability())
        .isCloseTo(1 - twin.probability(lost -> true), within(1e-12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void failuresOnDemandAgreeAndBoundsHoldTheExactFigures(int seed) {
    Substation substation = Substations.random(new Random(1000 + seed), 4, seed % 4 > 0);
    BruteForce exact = new BruteForce(substation, 4);
    NodalResult whole = NodalStudy.run(substation, Map.of("order", "8"));
    assertAgree(substation, whole, exact);
    assertThat(whole.unexploredProbability()).isZero();

    NodalResult cut = NodalStudy.run(substation, Map.of("order", "" + (1 + seed % 3)));
    assertThat(
            cut.event("none").probability()
                + cut.event("any").probability()
                + cut.unexploredProbability())
        .isCloseTo(1, within(1e-12));
    for (Defined event : Definitions.of(substation, cut)) {
      double probability = exact.probability(event.holds());
      double frequency = exact.frequencyPerYear(event.holds());
      assertWithin(event.indices().bounds().probability(), probability);
      assertWithin(event.indices().bounds().frequencyPerYear(), frequency);
      if (frequency > 0) {
        assertWithin(event.indices().bounds().meanDurationHours(), 8760 * probability / frequency);
      }
    }
    NodalResult.Bounded rex = cut.summary().extremeStatesRatio();
    assertWithin(
        new EventIndices.Range(rex.lower(), rex.upper()),
        whole.summary().extremeStatesRatio().value());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  @SuppressWarnings("unchecked")
  void anyCutIntoShardsCountsEachStateOnce(int seed) {
    Random random = new Random(2000 + seed);
    Substation substation = Substations.random(random, 7, false);
    Study<NodalShard, NodalPartial, NodalResult> study =
        (Study<NodalShard, NodalPartial, NodalResult>)
            NodalStudy.type().prepare(substation, Map.of(), Map.of("order", "3"));
    long states = study.plan(List.of()).get(0).endRank();
    List<NodalPartial> partials = new ArrayList<>();
    long first = 0;
    while (first < states) {
      long end = Math.min(states, first + 1 + random.nextInt(60));
      partials.add(study.run(new NodalShard(first, end, 0, 0)));
      first = end;
    }
    NodalResult merged = study.merge(partials);

    assertAgree(substation, merged, new BruteForce(substation, 3));
    assertThat(merged.event("any").contingenciesByFrequency())
        .isEqualTo(
            NodalStudy.run(substation, Map.of("order", "3"))
                .event("any")
                .contingenciesByFrequency());
  }

  @Test
  void fortyTerminalsAndFourHundredElementsAgree() {
    Substation whole =
        Arrangement.DOUBLE_BREAKER.generate("large", Substations.circuits(50), Equipment.typical());
    Random random = new Random(7);
    Substation fewFail =
        Substations.withElements(
            whole,
            whole.elements().stream()
                .map(
                    e ->
                        e.id().startsWith("BB") || random.nextInt(20) == 0
                            ? e
                            : e.withFailureModel(null))
                .toList());
    assertThat(whole.elements()).hasSizeGreaterThan(400);
    assertAgree(fewFail, NodalStudy.run(fewFail), new BruteForce(fewFail, 2));

    NodalResult result = NodalStudy.run(whole);
    double first = result.terminal("LT1").frequencyPerYear();
    assertThat(result.terminals())
        .hasSize(50)
        .allSatisfy(terminal -> assertClose(terminal.frequencyPerYear(), first, "symmetry"));
  }

  private static void assertAgree(Substation substation, NodalResult result, BruteForce twin) {
    for (Defined event : Definitions.of(substation, result)) {
      EventIndices indices = event.indices();
      assertClose(indices.probability(), twin.probability(event.holds()), indices.id());
      assertClose(indices.frequencyPerYear(), twin.frequencyPerYear(event.holds()), indices.id());
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (EquivalentModel.State state : result.equivalentModel().states()) {
      Set<Set<String>> groups = new HashSet<>();
      state.islands().forEach(island -> groups.add(Set.copyOf(island)));
      state.deadIslands().forEach(island -> groups.add(Set.copyOf(island)));
      outcomes.add(new Outcome(groups, Set.copyOf(state.lostTerminals())));
    }
    assertThat(outcomes).hasSize(twin.probabilities.size());
    for (EquivalentModel.State state : result.equivalentModel().states()) {
      assertClose(state.probability(), twin.probabilities.get(outcomes.get(state.id())), "state");
    }
    assertThat(result.equivalentModel().transitions()).hasSize(twin.flows.size());
    for (EquivalentModel.Transition transition : result.equivalentModel().transitions()) {
      Outcome from = outcomes.get(transition.from());
      double flow = twin.flows.get(List.of(from, outcomes.get(transition.to())));
      assertClose(transition.ratePerYear(), flow / twin.probabilities.get(from), "rate");
    }
  }

  private static void assertClose(double actual, double expected, String what) {
    assertThat(actual).as(what).isCloseTo(expected, within(1e-10 * expected));
  }

  private static void assertWithin(EventIndices.Range range, double exact) {
    double upper = range.upper() == null ? Double.POSITIVE_INFINITY : range.upper();
    assertThat(exact).isBetween(range.lower() * (1 - 1e-10), upper * (1 + 1e-10));
  }
}
