package io.gridrisk.engine.distribution.protection.internal.curves;

/** The annealing curve of an ACSR conductor, from 40 to 640 °C: (11) of Ferreira (2013). */
public final class Damage {
  private static final double SECONDS_AT_ONE_AMPERE_PER_KCMIL = 5493;

  private Damage() {}

  /** How long the conductor can carry a current. */
  public static double seconds(double kcmil, double currentA) {
    return SECONDS_AT_ONE_AMPERE_PER_KCMIL * Math.pow(kcmil / currentA, 2);
  }
}
