package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.Spread.Fit;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The Pearson surrogate: it has the right first four cumulants. Some of its curves begin below
 * zero; a quantile there is given as zero.
 */
final class Pearson implements Variate {
  private final Cumulants cumulants;
  private final PearsonEquation equation;
  private final PearsonCurve curve;

  /** For a skewness of 0 or more, as every sum of interruptions has. */
  Pearson(Cumulants cumulants) {
    this.cumulants = cumulants;
    equation = PearsonEquation.of(cumulants.skewness(), cumulants.excessKurtosis());
    curve = equation.solve();
  }

  @Override
  public Fit fit() {
    PearsonEquation.Type type = equation.type();
    return new Fit(type == PearsonEquation.Type.NORMAL ? "normal" : "Pearson " + type, null);
  }

  @Override
  public double mean() {
    return cumulants.mean();
  }

  @Override
  public double standardDeviation() {
    return cumulants.standardDeviation();
  }

  @Override
  public double above(double x) {
    return curve.above(score(x));
  }

  /** The equation makes -z f(z) the derivative of Q(z) f(z) / (d - 2 b2). */
  @Override
  public double excess(double x) {
    double z = score(x);
    double upperMean =
        equation.quadratic(z) * curve.density(z) / (equation.d() - 2 * equation.b2());
    return standardDeviation() * Math.max(0, upperMean - z * curve.above(z));
  }

  @Override
  public double quantile(double probability) {
    if (above(0) <= 1 - probability) {
      return 0;
    }
    // Cantelli's inequality brackets the root.
    double reach = Math.sqrt(probability / (1 - probability));
    double z =
        new BrentSolver(1e-11)
            .solve(1_000, t -> 1 - probability - curve.above(t), -1 / reach - 0.1, reach + 0.1);
    return Math.max(0, mean() + standardDeviation() * z);
  }

  private double score(double x) {
    return (x - mean()) / standardDeviation();
  }
}
