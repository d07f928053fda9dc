package io.gridrisk.engine.distribution.protection.internal.curves;

import java.util.Arrays;
import java.util.Optional;

/** The preferred type K links, ascending, with the fits of Table 21 of Ferreira (2013). */
@SuppressWarnings("ImmutableEnumChecker") // A fit is a record of four numbers.
public enum FuseLink {
  K6(6, new Fit(-1.2062, 6.9921, -15.3737, 11.1651), new Fit(-0.1157, 1.5774, -6.5351, 6.6743)),
  K10(10, new Fit(-1.0016, 6.3897, -15.4458, 12.5881), new Fit(-0.0770, 1.3572, -6.4976, 7.5560)),
  K15(15, new Fit(-1.5299, 10.7750, -27.0374, 22.8911), new Fit(-0.1726, 2.2456, -9.4747, 11.1927)),
  K25(25, new Fit(-1.0559, 8.1125, -22.6054, 21.4408), new Fit(-0.0437, 1.1765, -6.9248, 9.8703)),
  K40(40, new Fit(-1.2879, 10.6935, -31.3731, 31.2418), new Fit(-0.0920, 1.6950, -9.0618, 13.1583)),
  K65(
      65,
      new Fit(-1.9785, 17.4725, -53.0741, 54.3609),
      new Fit(-0.4420, 5.1446, -20.5734, 26.3434)),
  K100(
      100,
      new Fit(-2.4204, 23.0045, -74.4017, 80.8091),
      new Fit(-1.0198, 10.9911, -40.5163, 49.5416)),
  K140(
      140,
      new Fit(-3.2987, 33.5820, -115.4986, 133.1411),
      new Fit(-2.4905, 26.8248, -97.5145, 118.4726)),
  K200(
      200,
      new Fit(-1.8334, 20.6266, -79.2906, 102.6407),
      new Fit(-1.6082, 19.0128, -76.3892, 102.8092));

  /** The fit for the 6K link levels off here, at 0.8 cycles of 60 Hz. No link clears sooner. */
  private static final double LEAST_CLEARING_SECONDS = 0.0132;

  private final int ratingA;
  private final Fit melting;
  private final Fit clearing;

  FuseLink(int ratingA, Fit melting, Fit clearing) {
    this.ratingA = ratingA;
    this.melting = melting;
    this.clearing = clearing;
  }

  /** The link of exactly this rating. */
  public static Optional<FuseLink> rated(double ratingA) {
    return Arrays.stream(values()).filter(link -> link.ratingA == ratingA).findFirst();
  }

  /** The number before the K. */
  public int ratingA() {
    return ratingA;
  }

  /** The least current that melts it. The fits are too poor at 300 s to give this. */
  public double operatingA() {
    return 2.0 * ratingA;
  }

  /** The minimum melting time; infinite below {@link #operatingA()}. */
  public double meltingSeconds(double currentA) {
    return currentA < operatingA() ? Double.POSITIVE_INFINITY : melting.seconds(currentA);
  }

  /** The maximum clearing time, which is never less than the melting time. */
  public double clearingSeconds(double currentA) {
    return Math.max(
        meltingSeconds(currentA),
        Math.max(LEAST_CLEARING_SECONDS, clearing.seconds(Math.max(currentA, operatingA()))));
  }

  /** As on the link: {@code 65K}. */
  public String label() {
    return ratingA + "K";
  }

  /** log t as a cubic in log I, held at its minimum where it would turn upward. */
  private record Fit(double a3, double a2, double a1, double a0) {
    double seconds(double currentA) {
      double discriminant = a2 * a2 - 3 * a3 * a1;
      double u = Math.log10(currentA);
      if (discriminant > 0) {
        u = Math.min(u, (Math.sqrt(discriminant) - a2) / (3 * a3));
      }
      return Math.pow(10, ((a3 * u + a2) * u + a1) * u + a0);
    }
  }
}
