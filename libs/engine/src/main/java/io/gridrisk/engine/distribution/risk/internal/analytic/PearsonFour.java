package io.gridrisk.engine.distribution.risk.internal.analytic;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.util.FastMath;

/**
 * Pearson's types IV and VII, whose distribution function has no elementary form. The density is
 * integrated over t, where z = sinh t.
 */
final class PearsonFour implements PearsonCurve {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);
  private static final int PANELS = 96;

  /** Past sinh 8 deviations, a finite fourth moment leaves next to nothing. */
  private static final double REACH = 8;

  private static final double WIDTH = 2 * REACH / PANELS;

  private final PearsonEquation equation;
  private final double centre;
  private final double spread;

  /** The area from the start of each panel on. */
  private final double[] areas = new double[PANELS + 1];

  PearsonFour(PearsonEquation equation) {
    this.equation = equation;
    centre = -equation.b1() / (2 * equation.b2());
    spread = Math.sqrt(-equation.discriminant()) / (2 * equation.b2());
    for (int panel = PANELS - 1; panel >= 0; panel--) {
      areas[panel] = areas[panel + 1] + area(start(panel), start(panel + 1));
    }
  }

  @Override
  public double above(double z) {
    double t = FastMath.asinh(z);
    if (Math.abs(t) >= REACH) {
      return t < 0 ? 1 : 0;
    }
    int next = Math.min(PANELS, (int) ((t + REACH) / WIDTH) + 1);
    return (area(t, start(next)) + areas[next]) / areas[0];
  }

  @Override
  public double density(double z) {
    return height(z) / areas[0];
  }

  private static double start(int panel) {
    return panel * WIDTH - REACH;
  }

  private double area(double from, double to) {
    double half = (to - from) / 2;
    return half
        * RULE.integrate(
            u -> {
              double z = FastMath.sinh(from + half * (1 + u));
              return height(z) * Math.sqrt(1 + z * z);
            });
  }

  /** The density over that at the mean. */
  private double height(double z) {
    double angle = FastMath.atan2(z * spread, spread * spread + centre * (centre - z));
    double logarithm = FastMath.log(equation.quadratic(z) / equation.b0());
    double turn = (equation.d() * centre + equation.b1()) / spread;
    return FastMath.exp(-(equation.d() / 2 * logarithm + turn * angle) / equation.b2());
  }
}
