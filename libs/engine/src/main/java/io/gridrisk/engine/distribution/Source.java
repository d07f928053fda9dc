package io.gridrisk.engine.distribution;

import org.jspecify.annotations.Nullable;

/**
 * Where power enters. It fails as a substation's terminal does, or at its own rate, or never.
 *
 * @param substation the id of a substation model
 * @param terminal the id of a load terminal of that substation
 * @param nominalKv line to line
 * @param voltagePu that the source holds; 1 if absent
 * @param capacityKva the most that it can supply during a transfer
 * @param continuousCapacityKva the most for the length of a repair. Only the protection study reads
 *     this and what follows
 * @param resistanceOhm of the system behind it, at its nominal voltage
 * @param backupPhasePickupA of the bus relay that backs up the feeder breakers
 */
public record Source(
    String id,
    String node,
    @Nullable String name,
    @Nullable String substation,
    @Nullable String terminal,
    @Nullable Double failuresPerYear,
    @Nullable Double repairHours,
    @Nullable Double nominalKv,
    @Nullable Double voltagePu,
    @Nullable Double capacityKva,
    @Nullable Double continuousCapacityKva,
    @Nullable Double resistanceOhm,
    @Nullable Double reactanceOhm,
    @Nullable Double zeroResistanceOhm,
    @Nullable Double zeroReactanceOhm,
    @Nullable Double backupPhasePickupA,
    @Nullable Double backupPhaseDial,
    @Nullable Double backupGroundPickupA,
    @Nullable Double backupGroundDial) {

  /** A source with no data for the protection study. */
  public Source(
      String id,
      String node,
      @Nullable String name,
      @Nullable String substation,
      @Nullable String terminal,
      @Nullable Double failuresPerYear,
      @Nullable Double repairHours,
      @Nullable Double nominalKv,
      @Nullable Double voltagePu,
      @Nullable Double capacityKva) {
    this(
        id,
        node,
        name,
        substation,
        terminal,
        failuresPerYear,
        repairHours,
        nominalKv,
        voltagePu,
        capacityKva,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null);
  }

  /** A source that never fails. */
  public static Source of(String id, String node) {
    return new Source(id, node, null, null, null, null, null, null, null, null);
  }
}
