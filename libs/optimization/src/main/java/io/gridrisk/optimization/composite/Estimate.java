package io.gridrisk.optimization.composite;

/** A function of the means in {@link Moments}, with its gradient by them. */
@SuppressWarnings("ArrayRecordComponent")
record Estimate(double value, double[] gradient) {
  static Estimate exact(double value) {
    return new Estimate(value, new double[Moments.VARIABLES]);
  }

  static Estimate variable(int variable, double mean) {
    Estimate estimate = exact(mean);
    estimate.gradient[variable] = 1;
    return estimate;
  }

  Estimate withValue(double other) {
    return new Estimate(other, gradient);
  }

  Estimate times(Estimate other) {
    return combine(value * other.value, other.value, other, value);
  }

  Estimate over(Estimate other) {
    return combine(value / other.value, 1 / other.value, other, -value / other.value / other.value);
  }

  private Estimate combine(double result, double byThis, Estimate other, double byOther) {
    Estimate combined = exact(result);
    for (int v = 0; v < gradient.length; v++) {
      combined.gradient[v] = byThis * gradient[v] + byOther * other.gradient[v];
    }
    return combined;
  }
}
