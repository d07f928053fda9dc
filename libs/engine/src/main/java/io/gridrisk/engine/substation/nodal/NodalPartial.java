package io.gridrisk.engine.substation.nodal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one shard found. Exactly one component is present. */
@SuppressWarnings("ArrayRecordComponent")
record NodalPartial(@Nullable Enumerated enumerated, @Nullable Sampled sampled) {

  /**
   * A shard's equivalent states, numbered by position, with the sums laid out as in {@link Tally}.
   *
   * @param unexploredProbability of the failures to open that were not followed
   */
  record Enumerated(
      List<int[]> partitions,
      double[] probabilities,
      int[] flowsFrom,
      int[] flowsTo,
      double[] flowsPerYear,
      double[] probabilityShares,
      double[] frequencyShares,
      double[] sensitivitySums,
      List<List<int[]>> contingencies,
      double unexploredProbability,
      double unexploredFrequencyPerYear) {}

  /** Laid out as in {@link SampleSums}. */
  record Sampled(long samples, double[] sums) {}
}
