package io.gridrisk.formats.internal.confnod;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.substation.FailureModel;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Markov chain as ConfNod gives it: yearly rates between numbered states. */
final class Chain {
  static final int NORMAL = 1;
  static final int MAINTENANCE = 2;
  static final int ACTIVE_FAULT = 3;
  static final int REPAIR = 4;
  static final int STUCK = 5;

  private static final List<String> NAMES =
      List.of("normal", "maintenance", "active fault", "repair", "stuck");

  private final double[][] ratesPerYear = new double[STUCK + 1][STUCK + 1];

  /** The chain of a valid failure model. */
  static Chain of(FailureModel model) {
    Chain chain = new Chain();
    chain.set(NORMAL, MAINTENANCE, orZero(model.maintenancePerYear()));
    chain.set(NORMAL, ACTIVE_FAULT, orZero(model.activeFailuresPerYear()));
    chain.set(NORMAL, REPAIR, orZero(model.passiveFailuresPerYear()));
    chain.set(NORMAL, STUCK, orZero(model.stuckPerYear()));
    chain.leave(MAINTENANCE, NORMAL, model.maintenanceHours());
    chain.leave(
        ACTIVE_FAULT, orZero(model.repairHours()) > 0 ? REPAIR : NORMAL, model.switchingHours());
    chain.leave(REPAIR, NORMAL, model.repairHours());
    chain.leave(STUCK, NORMAL, model.stuckHours());
    return chain;
  }

  /** Whether figures III.1 and III.2 have this arrow, or it is an active fault with no repair. */
  static boolean allows(int from, int to) {
    return to >= NORMAL
        && to <= STUCK
        && ((from == NORMAL) != (to == NORMAL) || (from == ACTIVE_FAULT && to == REPAIR));
  }

  static String describe(int state) {
    return "state "
        + state
        + (state >= NORMAL && state <= STUCK ? " (" + NAMES.get(state - 1) + ")" : "");
  }

  void set(int from, int to, double ratePerYear) {
    ratesPerYear[from][to] = ratePerYear;
  }

  double rate(int from, int to) {
    return ratesPerYear[from][to];
  }

  boolean reaches(int state) {
    return state == NORMAL
        || rate(NORMAL, state) > 0
        || (state == REPAIR && reaches(ACTIVE_FAULT) && rate(ACTIVE_FAULT, REPAIR) > 0);
  }

  double exitRate(int state) {
    return Arrays.stream(ratesPerYear[state]).sum();
  }

  /** The same chain in rates and mean times. Every state that is reached must have an exit. */
  FailureModel toModel(String id, @Nullable String name) {
    Double repairHours = hours(REPAIR);
    return new FailureModel(
        id,
        name,
        entry(MAINTENANCE),
        hours(MAINTENANCE),
        entry(ACTIVE_FAULT),
        hours(ACTIVE_FAULT),
        entry(REPAIR),
        repairHours == null && reaches(ACTIVE_FAULT) ? Double.valueOf(0) : repairHours,
        entry(STUCK),
        hours(STUCK),
        null);
  }

  private void leave(int from, int to, @Nullable Double hours) {
    if (reaches(from)) {
      set(from, to, HOURS_PER_YEAR / orZero(hours));
    }
  }

  private @Nullable Double entry(int state) {
    return rate(NORMAL, state) > 0 ? Double.valueOf(rate(NORMAL, state)) : null;
  }

  private @Nullable Double hours(int state) {
    return reaches(state) ? Double.valueOf(HOURS_PER_YEAR / exitRate(state)) : null;
  }

  private static double orZero(@Nullable Double value) {
    return value == null ? 0 : value;
  }
}
