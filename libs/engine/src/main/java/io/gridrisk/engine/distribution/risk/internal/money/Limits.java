package io.gridrisk.engine.distribution.risk.internal.money;

/** One customer's limits for a month, a quarter or a year. */
record Limits(double dicHours, double fic) {
  /** Keeps a sum such as 0.1 + 0.2 from passing a limit of 0.3. */
  private static final double ROUNDING = 1e-9;

  static boolean passes(double value, double limit) {
    return value > limit + ROUNDING;
  }

  /** Both rules pay for interruptions as the hours that stand to the DIC limit as they to FIC's. */
  double hoursPerInterruption() {
    return dicHours / fic;
  }
}
