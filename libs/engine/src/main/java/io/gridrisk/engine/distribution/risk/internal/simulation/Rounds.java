package io.gridrisk.engine.distribution.risk.internal.simulation;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.internal.Complaints;
import io.gridrisk.engine.distribution.risk.internal.FailureEvents;
import io.gridrisk.engine.distribution.risk.internal.RiskOptions;
import io.gridrisk.engine.distribution.risk.internal.Weather;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts the years into rounds, each of which at most doubles them, and the rounds into shards. So
 * there are few shards however many years there are. The cost of a year is estimated from the
 * network, never timed, so the plan is the same on every machine.
 */
final class Rounds {
  private static final long FIRST_YEARS = 1_000;
  private static final int FIRST_PART_OF_ALL = 32;
  private static final int LEAST_SHARDS = 2;
  private static final int MOST_SHARDS = 32;
  private static final double NANOS_PER_SHARD = 1e9;

  /** For the draws, under the slowest law of times. */
  private static final double NANOS_PER_FAULT = 200;

  private static final double MOST_NANOS = 3_600e9;
  private static final double MOST_FAULTS_PER_YEAR = 2e6;
  private static final int MOST_BLOCKS = 20_000;

  private final RiskOptions options;
  private final double nanosPerYear;
  private final long mostYears;

  Rounds(Layout layout) {
    options = layout.setup.options;
    check(layout);
    nanosPerYear = nanosPerYear(layout);
    long affordable = Math.max(2, (long) (MOST_NANOS / nanosPerYear));
    if (options.years() > affordable && options.precision() == 0) {
      throw new InvalidInputException(
          "Simulating "
              + options.years()
              + " years of this network would take over an hour of one processor.",
          "Ask for at most "
              + affordable
              + " years, or set detail=system, or use the method exact.");
    }
    mostYears = Math.min(options.years(), affordable);
  }

  /** The next round, or none at the end. */
  List<Shard> after(Estimate soFar) {
    long years = Math.min(wanted(soFar), mostYears - soFar.years);
    long byCost = (long) Math.ceil((double) years * nanosPerYear / NANOS_PER_SHARD);
    int shards = (int) Math.min(years, Math.max(LEAST_SHARDS, Math.min(MOST_SHARDS, byCost)));
    return IntStream.range(0, shards)
        .mapToObj(i -> new Shard(soFar.shards + i, years * (i + 1) / shards - years * i / shards))
        .toList();
  }

  private long wanted(Estimate soFar) {
    if (options.precision() == 0) {
      return Math.max(soFar.years, Math.max(FIRST_YEARS, mostYears / FIRST_PART_OF_ALL + 1));
    }
    if (soFar.years == 0) {
      return FIRST_YEARS;
    }
    double excess = soFar.relativeError() / options.precision();
    // The error falls with the root of the years. A tenth more spares a string of small rounds.
    return excess <= 1 ? 0 : (long) ((double) soFar.years * Math.min(1, 1.1 * excess * excess - 1));
  }

  private static void check(Layout layout) {
    Weather weather = layout.setup.options.weather();
    double faults = 0;
    for (double perYear : layout.setup.events.perYear) {
      faults += perYear;
    }
    faults *= weather.hasStorms() ? 1 + weather.stormShare() / weather.stormDaysPerYear() : 1;
    if (faults > MOST_FAULTS_PER_YEAR) {
      throw new InvalidInputException(
          "A simulated year would have "
              + Complaints.number(faults)
              + " faults, and the limit is 2,000,000.",
          "Check the failure rates and their units, and any stormDaysPerYear.");
    }
    if (layout.setup.options.perLoad() && layout.setup.loadedBlocks.length > MOST_BLOCKS) {
      throw new InvalidInputException(
          "The network has "
              + layout.setup.loadedBlocks.length
              + " blocks with loads, and the distributions of at most 20,000 are kept.",
          "Set detail=system, which still gives the sets and the money, or study fewer feeders.");
    }
  }

  private static double nanosPerYear(Layout layout) {
    FailureEvents events = layout.setup.events;
    int rules = layout.curves.size() + layout.claims.size();
    double nanos =
        30.0 * layout.setup.populations.size() * (1 + rules)
            + 10 * layout.setup.options.weather().stormDaysPerYear();
    double blocksOff = 0;
    for (int event = 0; event < events.count; event++) {
      int entries = layout.impacts.first[event + 1] - layout.impacts.first[event];
      nanos += events.perYear[event] * (NANOS_PER_FAULT + 10.0 * entries * (1 + rules));
      for (int span = events.firstSpan[event]; span < events.firstSpan[event + 1]; span++) {
        blocksOff +=
            events.perYear[event]
                * (layout.loadedBefore[events.to[span]] - layout.loadedBefore[events.from[span]]);
      }
    }
    if (layout.followsBlocks()) {
      int blocks = layout.setup.loadedBlocks.length;
      long claims =
          layout.claims.stream()
              .flatMap(c -> c.groups.stream())
              .mapToLong(group -> group.claims().size())
              .sum();
      double partOff = Math.min(1, blocksOff / Math.max(1, blocks));
      nanos +=
          5 * (blocks + blocksOff) * (1 + layout.claims.size())
              + 100 * partOff * (double) (blocks + claims);
    }
    return nanos;
  }
}
