package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.Spread.Fit;
import java.util.Objects;

/** One distribution, known more finely below a cut than above it. */
record Zoomed(Variate fine, double cut, Tabulated coarse) implements Variate {
  /** Each of a jump's three parts adds at most a quarter of a step squared. */
  private static final double JUMP_VARIANCE_STEPS = 0.75;

  /**
   * The coarse lattice moves only the years above the cut. A jump lies in such a year only if it
   * passes half the cut, or the year's other jumps do, and Mecke's formula bounds both.
   */
  @Override
  public Fit fit() {
    double chance = above(cut / 2);
    double largeJumpsPerYear = -StrictMath.log1p(-chance);
    double step = coarse.lattice.step();
    double below = Objects.requireNonNull(fine.fit().error());
    double square =
        below * below
            + chance * coarse.error * coarse.error
            + largeJumpsPerYear * JUMP_VARIANCE_STEPS * step * step;
    return new Fit(coarse.fit().family(), Math.min(coarse.error, Math.sqrt(square)));
  }

  @Override
  public double mean() {
    return fine.mean();
  }

  @Override
  public double standardDeviation() {
    return fine.standardDeviation();
  }

  @Override
  public double above(double x) {
    return at(x).above(x);
  }

  @Override
  public double atLeast(double x) {
    return at(x).atLeast(x);
  }

  @Override
  public double excess(double x) {
    return at(x).excess(x);
  }

  @Override
  public double quantile(double probability) {
    return fine.above(cut) <= 1 - probability
        ? fine.quantile(probability)
        : Math.max(cut, coarse.quantile(probability));
  }

  private Variate at(double x) {
    return x <= cut ? fine : coarse;
  }
}
