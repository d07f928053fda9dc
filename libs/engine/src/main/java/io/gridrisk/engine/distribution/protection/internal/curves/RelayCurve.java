package io.gridrisk.engine.distribution.protection.internal.curves;

/** The inverse-time curves of IEEE C37.112: equation (4) and Table 2 of Ferreira (2013). */
public enum RelayCurve {
  MODERATELY_INVERSE(0.0515, 0.114, 0.02),
  VERY_INVERSE(19.61, 0.491, 2),
  EXTREMELY_INVERSE(28.2, 0.1217, 2);

  /** The fast unit's time for each unit of its dial, equation (5). */
  public static final double FAST_SECONDS_PER_DIAL = 0.05;

  private final double a;
  private final double b;
  private final double p;

  RelayCurve(double a, double b, double p) {
    this.a = a;
    this.b = b;
    this.p = p;
  }

  /** The slow unit's time at a dial of 1; infinite at or below the pickup. */
  public double secondsPerDial(double currentA, double pickupA) {
    return currentA <= pickupA
        ? Double.POSITIVE_INFINITY
        : a / (Math.pow(currentA / pickupA, p) - 1) + b;
  }
}
