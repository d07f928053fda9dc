package io.gridrisk.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One question about one model, in three steps. Each is a pure function and safe to call from any
 * thread or process, so the result is the same to the last bit however the shards are spread.
 *
 * @param <S> a shard
 * @param <P> a shard's partial result
 * @param <R> the result
 */
public interface Study<S, P, R extends StudyResult> {
  /**
   * The next round of shards, or none when the study is complete. The first round is never empty.
   *
   * @param finished the partials of all earlier rounds, in shard order
   */
  List<S> plan(List<P> finished);

  /** Runs one shard, which takes seconds rather than minutes. */
  P run(S shard);

  /** Merges the partials of all rounds, given in shard order. */
  R merge(List<P> partials);

  /**
   * How the estimates stood after each round so far, for a study that runs until a precision is
   * met. Each entry holds named figures.
   *
   * @param finished the partials of whole rounds, in shard order
   */
  default List<Map<String, Double>> convergence(List<P> finished) {
    return List.of();
  }

  /**
   * The best answer so far, if that is worth having while the study runs or once it is cancelled.
   *
   * @param finished the partials of whole rounds, in shard order
   */
  default Optional<R> soFar(List<P> finished) {
    return Optional.empty();
  }

  /** About how many shards all rounds will have, for showing progress; 0 if it is not known. */
  default int expectedShards() {
    return 0;
  }
}
