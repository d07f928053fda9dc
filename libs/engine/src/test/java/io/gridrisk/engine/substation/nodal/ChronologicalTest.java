package io.gridrisk.engine.substation.nodal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.substation.Arrangement;
import io.gridrisk.engine.substation.Equipment;
import io.gridrisk.engine.substation.FailureModel;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.Definitions.Defined;
import io.gridrisk.engine.substation.nodal.Rules.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Expected values come from living through the years, one event after another. */
class ChronologicalTest {
  private static final int BATCHES = 30;
  private static final int YEARS_PER_BATCH = 100;

  private record Move(String element, State next, double perYear) {}

  @Test
  void ringWithStuckStates() {
    assertMatchesSimulation(
        Arrangement.RING.generate("ring", Substations.circuits(4), Equipment.typical()), 4);
  }

  @Test
  void mainAndTransferWithBreakersThatFailOnDemand() {
    Equipment typical = Equipment.typical();
    FailureModel breaker = typical.breaker().withStuckState(0, 0).withStuckProbability(0.2);
    FailureModel line = typical.terminal().withActiveFailures(3, 1).withRepairHours(10);
    Equipment equipment = new Equipment(typical.bus(), typical.disconnector(), breaker, line);
    assertMatchesSimulation(
        Arrangement.MAIN_AND_TRANSFER.generate("mt", Substations.circuits(3), equipment), 4);
  }

  private static void assertMatchesSimulation(Substation substation, int order) {
    List<Defined> events =
        Definitions.of(substation, NodalStudy.run(substation, Map.of("order", "" + order)));
    double[][] times = new double[events.size()][BATCHES];
    double[][] entries = new double[events.size()][BATCHES];
    MarkovChains chains = new MarkovChains(substation);
    Rules rules = new Rules(substation);
    Random random = new Random(1);
    Map<String, State> state = Map.of();
    Set<String> failing = new HashSet<>();
    Set<String> lost = Set.of();
    double year = 0;
    while (year < BATCHES * YEARS_PER_BATCH) {
      int batch = (int) (year / YEARS_PER_BATCH);
      List<Move> moves = moves(chains, state);
      double rate = moves.stream().mapToDouble(Move::perYear).sum();
      double stay = -Math.log(1 - random.nextDouble()) / rate;
      Move move = pick(moves, rate * random.nextDouble());
      if (!state.containsValue(State.FAULT)) {
        failing.clear();
        chains.stuckProbabilities.forEach(
            (id, chance) -> failing.addAll(random.nextDouble() < chance ? Set.of(id) : Set.of()));
      }
      state = MarkovChains.with(state, move.element(), move.next());
      Set<String> nextLost = rules.outcome(state, failing).lost();
      for (int e = 0; e < events.size(); e++) {
        if (events.get(e).holds().test(lost)) {
          times[e][batch] += stay / YEARS_PER_BATCH;
        } else if (events.get(e).holds().test(nextLost)) {
          entries[e][batch] += 1.0 / YEARS_PER_BATCH;
        }
      }
      lost = nextLost;
      year += stay;
    }
    for (int e = 0; e < events.size(); e++) {
      EventIndices indices = events.get(e).indices();
      assertWithinFourErrors(indices.id(), indices.frequencyPerYear(), entries[e]);
      assertWithinFourErrors(indices.id(), indices.probability(), times[e]);
    }
  }

  private static List<Move> moves(MarkovChains chains, Map<String, State> state) {
    List<Move> moves = new ArrayList<>();
    chains.rates.forEach(
        (id, chain) ->
            chain
                .get(state.getOrDefault(id, State.NORMAL))
                .forEach((next, perYear) -> moves.add(new Move(id, next, perYear))));
    moves.removeIf(
        move -> move.next() == State.MAINTENANCE && state.containsValue(State.MAINTENANCE));
    return moves;
  }

  private static Move pick(List<Move> moves, double point) {
    double left = point;
    for (Move move : moves) {
      left -= move.perYear();
      if (left < 0) {
        return move;
      }
    }
    return moves.get(moves.size() - 1);
  }

  private static void assertWithinFourErrors(String event, double computed, double[] batches) {
    double mean = Arrays.stream(batches).average().orElseThrow();
    double squares = Arrays.stream(batches).map(value -> (value - mean) * (value - mean)).sum();
    assertThat(computed)
        .as(event)
        .isCloseTo(mean, within(4 * Math.sqrt(squares / (BATCHES - 1) / BATCHES)));
  }
}
