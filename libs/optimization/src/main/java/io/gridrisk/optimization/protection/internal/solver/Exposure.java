package io.gridrisk.optimization.protection.internal.solver;

/**
 * Hours a year from some permanent faults, split as in Ferreira (2013), equations 25 to 27. Nobody
 * waits for switching that would take longer than the repair.
 *
 * @param trippedHours for all below the protection that opens
 * @param isolatedHours more for all below the nearest device of any kind
 * @param relievedHours fewer for those of them who are transferred
 */
record Exposure(double trippedHours, double isolatedHours, double relievedHours) {
  static Exposure of(Span span) {
    double rate = span.permanentFaultsPerYear();
    double switchingHours = Math.min(span.switchingHours(), span.repairHours());
    return new Exposure(
        rate * switchingHours,
        rate * (span.repairHours() - switchingHours),
        rate * Math.max(0, span.repairHours() - span.transferHours()));
  }

  Exposure plus(Exposure other) {
    return new Exposure(
        trippedHours + other.trippedHours,
        isolatedHours + other.isolatedHours,
        relievedHours + other.relievedHours);
  }
}
