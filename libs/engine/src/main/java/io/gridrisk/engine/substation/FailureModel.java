package io.gridrisk.engine.substation;

import org.jspecify.annotations.Nullable;

/**
 * The Markov chain of an element (Arentz, figures III.1 and III.2). From the normal state it goes
 * to maintenance, to an active fault and then to repair, straight to repair, or to stuck. A state
 * whose rate is absent or zero is left out. Rates are per year spent in the normal state.
 *
 * @param activeFailuresPerYear faults that protection must clear
 * @param switchingHours from an active fault until the element is isolated
 * @param passiveFailuresPerYear failures that trip nothing else
 * @param repairHours 0 for an active fault that needs no repair
 * @param stuckProbability a breaker's chance of failing to open when a fault calls on it, in place
 *     of {@code stuckPerYear} and {@code stuckHours}
 */
public record FailureModel(
    String id,
    @Nullable String name,
    @Nullable Double maintenancePerYear,
    @Nullable Double maintenanceHours,
    @Nullable Double activeFailuresPerYear,
    @Nullable Double switchingHours,
    @Nullable Double passiveFailuresPerYear,
    @Nullable Double repairHours,
    @Nullable Double stuckPerYear,
    @Nullable Double stuckHours,
    @Nullable Double stuckProbability) {

  /** A model that never fails, for the {@code with} methods to add states to. */
  public static FailureModel of(String id) {
    return new FailureModel(id, null, null, null, null, null, null, null, null, null, null);
  }

  /** Adds planned maintenance. */
  public FailureModel withMaintenance(double perYear, double hours) {
    Copy copy = new Copy();
    copy.maintenancePerYear = perYear;
    copy.maintenanceHours = hours;
    return copy.done();
  }

  /** Adds active faults. They also need {@link #withRepairHours}. */
  public FailureModel withActiveFailures(double perYear, double hoursToIsolate) {
    Copy copy = new Copy();
    copy.activeFailuresPerYear = perYear;
    copy.switchingHours = hoursToIsolate;
    return copy.done();
  }

  /** Adds passive failures. They also need {@link #withRepairHours}. */
  public FailureModel withPassiveFailures(double perYear) {
    Copy copy = new Copy();
    copy.passiveFailuresPerYear = perYear;
    return copy.done();
  }

  /** Sets the mean time to repair either kind of failure. */
  public FailureModel withRepairHours(double hours) {
    Copy copy = new Copy();
    copy.repairHours = hours;
    return copy.done();
  }

  /** Adds the stuck state. */
  public FailureModel withStuckState(double perYear, double hours) {
    Copy copy = new Copy();
    copy.stuckPerYear = perYear;
    copy.stuckHours = hours;
    return copy.done();
  }

  /** Sets a breaker's chance of failing to open on demand. */
  public FailureModel withStuckProbability(double probability) {
    Copy copy = new Copy();
    copy.stuckProbability = probability;
    return copy.done();
  }

  /** What the methods above may change. */
  private final class Copy {
    @Nullable Double maintenancePerYear = FailureModel.this.maintenancePerYear;
    @Nullable Double maintenanceHours = FailureModel.this.maintenanceHours;
    @Nullable Double activeFailuresPerYear = FailureModel.this.activeFailuresPerYear;
    @Nullable Double switchingHours = FailureModel.this.switchingHours;
    @Nullable Double passiveFailuresPerYear = FailureModel.this.passiveFailuresPerYear;
    @Nullable Double repairHours = FailureModel.this.repairHours;
    @Nullable Double stuckPerYear = FailureModel.this.stuckPerYear;
    @Nullable Double stuckHours = FailureModel.this.stuckHours;
    @Nullable Double stuckProbability = FailureModel.this.stuckProbability;

    FailureModel done() {
      return new FailureModel(
          id,
          name,
          maintenancePerYear,
          maintenanceHours,
          activeFailuresPerYear,
          switchingHours,
          passiveFailuresPerYear,
          repairHours,
          stuckPerYear,
          stuckHours,
          stuckProbability);
    }
  }
}
