package io.gridrisk.engine.substation.nodal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.substation.Arrangement;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.Rules.State;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Expected values are those printed in Arentz (2001), unless a test says otherwise. */
class ThesisTest {
  @Test
  void workedExampleGivesTheProbabilitiesOfTableV2() {
    NodalResult result = NodalStudy.run(Substations.workedExample(), Map.of("order", "3"));

    assertThat(result.statesEnumerated()).isEqualTo(27);
    assertThat(result.unexploredProbability()).isZero();
    assertPrinted(exactlyLost(result), 0.999144);
    for (String terminal : List.of("LT1", "LT2", "LT3")) {
      assertPrinted(exactlyLost(result, terminal), 2.85144e-4);
    }
    assertPrinted(exactlyLost(result, "LT1", "LT2"), 8.13767e-8);
    assertPrinted(exactlyLost(result, "LT2", "LT3"), 8.13767e-8);
    assertPrinted(result.event("total").probability(), 8.13999e-8);
    assertPrinted(result.terminal("LT1").probability(), 2.85307e-4);
    assertPrinted(result.terminal("LT2").probability(), 2.85388e-4);
    assertPrinted(result.terminal("LT3").probability(), 2.85307e-4);
    assertPrinted(result.terminal("LT4").probability(), 8.13999e-8);
  }

  @Test
  void summaryFollowsEquations530To534() {
    NodalResult.Summary summary =
        NodalStudy.run(Substations.workedExample(), Map.of("order", "3")).summary();

    // By hand, from table V.2's P0 = 0.999144 and PT = 8.13999e-8.
    assertThat(summary.continuityHours().value()).isCloseTo(8752.50, within(0.01));
    assertThat(summary.connectivity().value()).isCloseTo(3.996576, within(2e-6));
    assertThat(summary.serviceUnavailability().value()).isCloseTo(0.03255996, within(2e-8));
    assertThat(1 - summary.extremeStatesRatio().value()).isCloseTo(8.14696e-8, within(1e-13));
  }

  @Test
  void unexploredProbabilityIsThatOfAllThreeBusesDown() {
    // By hand: each bus is down for 25 h in every 87,625. The thesis's 3.24e-7 is rounding.
    assertThat(NodalStudy.run(Substations.workedExample()).unexploredProbability())
        .isCloseTo(Math.pow(25.0 / 87_625, 3), within(1e-24));
  }

  @Test
  void twoStateParametersKeepAStatesProbabilityAndFrequency() {
    EquivalentModel.State state =
        NodalStudy.run(Substations.workedExample(), Map.of("order", "3"))
            .equivalentModel()
            .states()
            .stream()
            .filter(candidate -> candidate.lostTerminals().equals(List.of("LT2")))
            .findFirst()
            .orElseThrow();

    // By hand: it ends when its bus is back (25 h) or when one of the two others fails (0.2 a
    // year).
    double endsPerYear = 8760.0 / 25 + 0.2;
    assertThat(state.repairHours()).isCloseTo(8760 / endsPerYear, within(1e-9));
    assertThat(state.failuresPerYear() / (state.failuresPerYear() + endsPerYear))
        .isCloseTo(state.probability(), within(1e-15));
  }

  @Test
  void threeTerminalRingGivesTheCountsOfTableIii5() {
    Substation ring =
        Arrangement.RING.generate("ring", Substations.circuits(3), Substations.completeModels());
    Network network = new Network(ring);
    Outcomes outcomes = new Outcomes(network, new Events(network));
    Switching switching = new Switching(network, new Islands(network, outcomes));
    List<String> ids = network.elements.stream().map(element -> element.id()).toList();
    List<State> inCodeOrder = List.of(State.MAINTENANCE, State.FAULT, State.REPAIR, State.STUCK);
    Map<String, Integer> counts = new HashMap<>();
    for (Map<String, State> state : new BruteForce(ring, 2).states.keySet()) {
      int[] codes =
          state.entrySet().stream()
              .mapToInt(
                  entry ->
                      Codes.of(ids.indexOf(entry.getKey()), inCodeOrder.indexOf(entry.getValue())))
              .toArray();
      Partition partition = outcomes.partition(switching.outcome(codes, codes.length));
      String kinds =
          state.values().stream().sorted().map(State::name).collect(Collectors.joining("+"));
      for (int t = 0; t < 3; t++) {
        if (partition.isLost(t)) {
          counts.merge(
              (partition.lostCount == 1 ? "LT" + (t + 1) : "all") + " " + kinds, 1, Integer::sum);
          break;
        }
      }
    }

    for (String terminal : List.of("LT1", "LT2", "LT3")) {
      assertThat(counts)
          .containsEntry(terminal + " MAINTENANCE", 5)
          .containsEntry(terminal + " REPAIR", 5)
          .containsEntry(terminal + " FAULT", 5)
          .containsEntry(terminal + " REPAIR+STUCK", 59)
          .containsEntry(terminal + " FAULT+STUCK", 47);
    }
    assertThat(counts)
        .containsEntry("all FAULT", 3)
        .containsEntry("all FAULT+STUCK", 63)
        .containsEntry("all REPAIR+REPAIR", 87);
  }

  private static double exactlyLost(NodalResult result, String... terminals) {
    return result.equivalentModel().states().stream()
        .filter(state -> state.lostTerminals().equals(List.of(terminals)))
        .mapToDouble(EquivalentModel.State::probability)
        .sum();
  }

  /** To the six digits that the table prints. */
  private static void assertPrinted(double actual, double printed) {
    assertThat(actual)
        .isCloseTo(printed, within(0.5 * Math.pow(10, Math.floor(Math.log10(printed)) - 5)));
  }
}
