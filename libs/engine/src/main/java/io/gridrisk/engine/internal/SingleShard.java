package io.gridrisk.engine.internal;

import io.gridrisk.engine.Study;
import io.gridrisk.engine.StudyResult;
import java.util.List;
import java.util.function.Supplier;

/** A study that is quick enough to run in one piece. */
public record SingleShard<R extends StudyResult>(Supplier<R> work) implements Study<Integer, R, R> {
  @Override
  public List<Integer> plan(List<R> finished) {
    return finished.isEmpty() ? List.of(0) : List.of();
  }

  @Override
  public R run(Integer shard) {
    return work.get();
  }

  @Override
  public R merge(List<R> partials) {
    return partials.get(0);
  }
}
