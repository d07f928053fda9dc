package io.gridrisk.engine.distribution;

import org.jspecify.annotations.Nullable;

/**
 * A line, a cable or a transformer. It has no direction. What it does not give itself comes from
 * its conductor type and its length.
 *
 * @param feeder the name of the feeder from this section down
 * @param failuresPerYear permanent faults
 * @param locatedFaultsPerYear the permanent faults that were found on it; only calibration reads it
 * @param resistanceOhm of one phase, in positive sequence
 * @param kv the voltage that its ohms and amperes refer to; its source's if absent
 * @param geometry its course, as a WKT line string
 */
public record Section(
    String id,
    String from,
    String to,
    @Nullable Type type,
    @Nullable String feeder,
    @Nullable String conductor,
    @Nullable Double lengthKm,
    @Nullable Double failuresPerYear,
    @Nullable Double temporaryFailuresPerYear,
    @Nullable Double repairHours,
    @Nullable Double locatedFaultsPerYear,
    @Nullable Double resistanceOhm,
    @Nullable Double reactanceOhm,
    @Nullable Double ampacityA,
    @Nullable Double kv,
    @Nullable String geometry) {

  /** What a section is; a line if absent. */
  public enum Type {
    LINE,
    TRANSFORMER
  }

  /** A line with permanent faults only. */
  public static Section of(
      String id,
      String from,
      String to,
      double lengthKm,
      double failuresPerYear,
      double repairHours) {
    return new Section(
        id,
        from,
        to,
        null,
        null,
        null,
        lengthKm,
        failuresPerYear,
        null,
        repairHours,
        null,
        null,
        null,
        null,
        null,
        null);
  }

  /** This section with other outage data. */
  public Section withFailures(
      @Nullable Double permanentPerYear,
      @Nullable Double temporaryPerYear,
      @Nullable Double hoursToRepair) {
    Copy copy = new Copy();
    copy.failuresPerYear = permanentPerYear;
    copy.temporaryFailuresPerYear = temporaryPerYear;
    copy.repairHours = hoursToRepair;
    return copy.done();
  }

  /** This section with another record of faults. */
  public Section withLocatedFaults(double perYear) {
    Copy copy = new Copy();
    copy.locatedFaultsPerYear = perYear;
    return copy.done();
  }

  /** This section with other electrical data. */
  public Section withImpedance(double resistance, double reactance, @Nullable Double ampacity) {
    Copy copy = new Copy();
    copy.resistanceOhm = resistance;
    copy.reactanceOhm = reactance;
    copy.ampacityA = ampacity;
    return copy.done();
  }

  /** What the methods above may change. */
  private final class Copy {
    @Nullable Double failuresPerYear = Section.this.failuresPerYear;
    @Nullable Double temporaryFailuresPerYear = Section.this.temporaryFailuresPerYear;
    @Nullable Double repairHours = Section.this.repairHours;
    @Nullable Double locatedFaultsPerYear = Section.this.locatedFaultsPerYear;
    @Nullable Double resistanceOhm = Section.this.resistanceOhm;
    @Nullable Double reactanceOhm = Section.this.reactanceOhm;
    @Nullable Double ampacityA = Section.this.ampacityA;

    Section done() {
      return new Section(
          id,
          from,
          to,
          type,
          feeder,
          conductor,
          lengthKm,
          failuresPerYear,
          temporaryFailuresPerYear,
          repairHours,
          locatedFaultsPerYear,
          resistanceOhm,
          reactanceOhm,
          ampacityA,
          kv,
          geometry);
    }
  }
}
