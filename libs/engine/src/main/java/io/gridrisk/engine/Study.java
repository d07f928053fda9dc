package io.gridrisk.engine;

import java.util.List;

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
}
