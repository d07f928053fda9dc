package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.Spread.Fit;

/** One distribution, known more finely below a cut than above it. */
record Zoomed(Variate fine, double cut, Variate coarse) implements Variate {
  @Override
  public Fit fit() {
    return coarse.fit();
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
