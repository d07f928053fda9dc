package io.gridrisk.optimization.composite;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plans rounds of shards until each case meets the precision or spends its budget. */
final class Rounds {
  private static final int PILOT_SHARDS = 4;

  /** The first round is large enough for its standard error to be trusted. */
  private static final int FIRST_SHARDS = 8;

  private static final int MAX_SHARDS_PER_ROUND = 16;

  /** These four are in units of the smallest shard. */
  private static final int LARGEST_SHARD = 8;

  private static final int DEFAULT_BUDGET = 512;
  private static final int LARGEST_BUDGET = 8_192;
  private static final int BUDGET_WITH_NO_FAILURE = 64;

  private final CompositeSetup setup;

  /** Observations in the smallest shard: from a tenth of a second to a few seconds of work. */
  private final long unit;

  final long budget;

  Rounds(CompositeSetup setup) {
    this.setup = setup;
    double size = setup.system.busOf.length;
    unit =
        setup.options.isSequential()
            ? (long) Math.max(1, Math.min(125, 2e6 / (size * size)))
            : (long) Math.max(Math.min(500, 4e6 / size), Math.min(4_000, 1e6 / size));
    long asked = setup.options.maxSamples();
    budget = asked > 0 ? Math.min(asked, LARGEST_BUDGET * unit) : DEFAULT_BUDGET * unit;
  }

  List<CompositeShard> next(List<CompositePartial> finished) {
    if (setup.options.isGenerationOnly()) {
      return finished.isEmpty()
          ? List.of(new CompositeShard(Case.Treatment.WHOLE, 0, 0, 0, null, null))
          : List.of();
    }
    int round = finished.isEmpty() ? 0 : finished.get(finished.size() - 1).round() + 1;
    boolean pilot = round == 0 && !setup.options.isSequential();
    List<CompositeShard> shards = new ArrayList<>();
    for (Case.Treatment treatment : setup.treatments) {
      long wanted = pilot ? Math.min(PILOT_SHARDS * unit, budget / 2) : wanted(treatment, finished);
      int count = (int) Math.min(MAX_SHARDS_PER_ROUND, (wanted + unit - 1) / unit);
      Lessons lessons = lessons(treatment, finished);
      for (int i = 0; i < count; i++) {
        long observations = wanted * (i + 1) / count - wanted * i / count;
        shards.add(
            new CompositeShard(
                treatment,
                round,
                finished.size() + shards.size(),
                observations,
                pilot ? new CompositeShard.Pilot(i, count) : null,
                lessons));
      }
    }
    return shards;
  }

  /**
   * A round at most triples the observations, so that the estimate can be watched as it settles.
   */
  private long wanted(Case.Treatment treatment, List<CompositePartial> finished) {
    long first = Math.min(budget, Math.max(FIRST_SHARDS * unit, 32));
    if (finished.isEmpty()) {
      return first;
    }
    Estimator estimator = setup.estimator(treatment, finished, false);
    long done = estimator.moments().count();
    if (done == 0) {
      return first;
    }
    double excess =
        setup.hasTooFewYears(estimator)
            ? Double.POSITIVE_INFINITY
            : estimator.relativeError() / setup.options.precision();
    if (excess <= 1 || (Double.isInfinite(excess) && done >= BUDGET_WITH_NO_FAILURE * unit)) {
      return 0;
    }
    double needed = Math.max(2.0 * unit, Math.min(2.0 * done, done * (1.1 * excess * excess - 1)));
    return Math.min(
        (long) needed, Math.min(budget - done, MAX_SHARDS_PER_ROUND * LARGEST_SHARD * unit));
  }

  private static @Nullable Lessons lessons(
      Case.Treatment treatment, List<CompositePartial> finished) {
    List<Lessons> learnt =
        finished.stream()
            .filter(partial -> partial.treatment() == treatment)
            .map(CompositePartial::lessons)
            .filter(Objects::nonNull)
            .toList();
    return learnt.isEmpty() ? null : Lessons.sum(learnt);
  }
}
