package io.gridrisk.engine.substation.nodal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.Published;
import io.gridrisk.engine.substation.Arrangement;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.Rules.State;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Expected values are those printed in Arentz (2001), unless a test says otherwise. */
class ThesisTest {
  @Test
  @Tag(Published.TAG)
  void workedExampleGivesTheProbabilitiesOfTableV2() {
    NodalResult result = NodalStudy.run(Substations.workedExample(), Map.of("order", "3"));

    assertThat(result.statesEnumerated()).isEqualTo(27);
    assertThat(result.unexploredProbability()).isZero();
    Published table =
        new Published("Arentz (2001), table V.2: probabilities of the worked example");
    table.toItsDigits("No terminal lost", exactlyLost(result), "0.999144");
    for (String terminal : List.of("LT1", "LT2", "LT3")) {
      table.toItsDigits("Only " + terminal + " lost", exactlyLost(result, terminal), "2.85144e-4");
    }
    table.toItsDigits("Only LT1 and LT2 lost", exactlyLost(result, "LT1", "LT2"), "8.13767e-8");
    table.toItsDigits("Only LT2 and LT3 lost", exactlyLost(result, "LT2", "LT3"), "8.13767e-8");
    table.toItsDigits("All lost", result.event("total").probability(), "8.13999e-8");
    table.toItsDigits("LT1 lost", result.terminal("LT1").probability(), "2.85307e-4");
    table.toItsDigits("LT2 lost", result.terminal("LT2").probability(), "2.85388e-4");
    table.toItsDigits("LT3 lost", result.terminal("LT3").probability(), "2.85307e-4");
    table.toItsDigits("LT4 lost", result.terminal("LT4").probability(), "8.13999e-8");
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
  @Tag(Published.TAG)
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

    Published table = new Published("Arentz (2001), table III.5: states of a three-terminal ring");
    BiConsumer<String, String> count =
        (states, printed) -> table.within(states, counts.getOrDefault(states, 0), printed, 0);
    for (String terminal : List.of("LT1", "LT2", "LT3")) {
      count.accept(terminal + " MAINTENANCE", "5");
      count.accept(terminal + " REPAIR", "5");
      count.accept(terminal + " FAULT", "5");
      count.accept(terminal + " REPAIR+STUCK", "59");
      count.accept(terminal + " FAULT+STUCK", "47");
    }
    count.accept("all FAULT", "3");
    count.accept("all FAULT+STUCK", "63");
    count.accept("all REPAIR+REPAIR", "87");
  }

  private static double exactlyLost(NodalResult result, String... terminals) {
    return result.equivalentModel().states().stream()
        .filter(state -> state.lostTerminals().equals(List.of(terminals)))
        .mapToDouble(EquivalentModel.State::probability)
        .sum();
  }
}
