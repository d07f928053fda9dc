package io.gridrisk.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs a study's shards on threads of this process. */
public final class StudyRunner {
  private StudyRunner() {}

  /** Hears of progress, on the thread that called the runner. */
  @FunctionalInterface
  public interface Progress {
    /** {@code planned} grows when a study starts another round. */
    void shardsDone(int done, int planned);
  }

  /** Runs a study on all processors. */
  public static <S, P, R extends StudyResult> R run(Study<S, P, R> study) {
    return run(study, Runtime.getRuntime().availableProcessors(), (done, planned) -> {});
  }

  /**
   * Runs a study on at most {@code threads} threads. The result does not depend on how many. If the
   * caller is interrupted it stays so, and gets {@link Study#soFar}.
   *
   * @throws CancellationException if it is interrupted and the study has nothing to show
   */
  public static <S, P, R extends StudyResult> R run(
      Study<S, P, R> study, int threads, Progress progress) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    List<P> partials = new ArrayList<>();
    int inWholeRounds = 0;
    try {
      for (List<S> round = study.plan(partials); !round.isEmpty(); round = study.plan(partials)) {
        int planned = Math.max(partials.size() + round.size(), study.expectedShards());
        progress.shardsDone(partials.size(), planned);
        List<Future<P>> running = new ArrayList<>();
        for (S shard : round) {
          running.add(pool.submit(() -> study.run(shard)));
        }
        for (Future<P> future : running) {
          partials.add(await(future));
          progress.shardsDone(partials.size(), planned);
        }
        inWholeRounds = partials.size();
      }
      return study.merge(partials);
    } catch (CancellationException e) {
      return study.soFar(partials.subList(0, inWholeRounds)).orElseThrow(() -> e);
    } finally {
      pool.shutdownNow();
    }
  }

  private static <P> P await(Future<P> future) {
    try {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The study was interrupted.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }
}
