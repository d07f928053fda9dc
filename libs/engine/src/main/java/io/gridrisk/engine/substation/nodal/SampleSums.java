package io.gridrisk.engine.substation.nodal;

/** For each event, the sums and the sums of squares of the weighted samples. */
final class SampleSums {
  private static final int INSIDE = 0;
  private static final int OUTSIDE = 2;
  private static final int FLOW = 4;
  private static final int COLUMNS = 6;

  final double[] sums;

  SampleSums(int eventCount) {
    sums = new double[COLUMNS * eventCount];
  }

  void add(int event, boolean holds, double ratio, double flow) {
    add(COLUMNS * event + (holds ? INSIDE : OUTSIDE), ratio);
    add(COLUMNS * event + FLOW, flow);
  }

  private void add(int column, double value) {
    sums[column] += value;
    sums[column + 1] += value * value;
  }

  /** Adds the sampled orders to the enumerated figures of an event, or of its complement. */
  EventIndices.Sampled estimate(
      int event, boolean complement, long samples, double probability, double frequencyPerYear) {
    int column = COLUMNS * event + (complement ? OUTSIDE : INSIDE);
    int flow = COLUMNS * event + FLOW;
    return new EventIndices.Sampled(
        Math.min(1, probability + sums[column] / samples),
        standardError(column, samples),
        frequencyPerYear + sums[flow] / samples,
        standardError(flow, samples));
  }

  private double standardError(int column, long samples) {
    double mean = sums[column] / samples;
    return Math.sqrt(Math.max(0, sums[column + 1] / samples - mean * mean) / (samples - 1));
  }
}
