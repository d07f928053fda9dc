package io.gridrisk.optimization.composite;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where pilot samples found energy not supplied, as weighted sums.
 *
 * @param shedByStrategy all of it, by the {@link Proposal} strategy likeliest to have drawn it
 * @param excessByStrategy the part that generation alone does not explain
 * @param excessByOutage that part, by the outage to blame, numbered as in {@link Outages}
 */
@SuppressWarnings("ArrayRecordComponent")
record Lessons(
    double[] shedByStrategy, double[] excessByStrategy, Map<Integer, Double> excessByOutage) {

  static Lessons none() {
    return new Lessons(
        new double[Proposal.STRATEGIES], new double[Proposal.STRATEGIES], new TreeMap<>());
  }

  static Lessons sum(List<Lessons> all) {
    Lessons sum = none();
    for (Lessons lessons : all) {
      for (int s = 0; s < Proposal.STRATEGIES; s++) {
        sum.shedByStrategy[s] += lessons.shedByStrategy[s];
        sum.excessByStrategy[s] += lessons.excessByStrategy[s];
      }
      lessons.excessByOutage.forEach(
          (outage, mw) -> sum.excessByOutage.merge(outage, mw, Double::sum));
    }
    return sum;
  }
}
