package io.gridrisk.engine.distribution.risk.internal.simulation;

import io.gridrisk.engine.distribution.risk.Spread;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The system's three indices after the shards so far. */
final class Estimate {
  private static final List<String> NAMES = List.of("saifi", "saidiHours", "ensMwh");

  long years;
  int shards;

  private final List<Sample> samples =
      Stream.generate(() -> new Sample(Tally.FINE_BITS, null)).limit(NAMES.size()).toList();
  private final boolean hasFaults;

  Estimate(Layout layout) {
    hasFaults = layout.setup.events.count > 0;
  }

  void add(Partial partial) {
    years += partial.years();
    shards++;
    Tally.addAll(samples, partial.indices());
  }

  /** The largest standard error over its mean. It is 1 until a first fault has been seen. */
  double relativeError() {
    return samples.stream()
        .map(sample -> new Empirical(sample, years))
        .filter(index -> index.mean() > 0)
        .mapToDouble(index -> index.standardError() / index.mean())
        .max()
        .orElse(hasFaults ? 1 : 0);
  }

  Map<String, Double> figures(boolean withHistograms) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("years", (double) years);
    figures.put("relativeError", relativeError());
    for (int i = 0; i < NAMES.size(); i++) {
      String name = NAMES.get(i);
      Empirical index = new Empirical(samples.get(i), years);
      figures.put(name, index.mean());
      figures.put(name + ".standardError", index.standardError());
      figures.put(name + ".standardDeviation", index.standardDeviation());
      if (withHistograms) {
        Spread.Histogram histogram = index.histogram(false);
        figures.put(name + ".from", histogram.from());
        figures.put(name + ".width", histogram.width());
        figures.put(name + ".bins", (double) histogram.probabilities().size());
        for (int bin = 0; bin < histogram.probabilities().size(); bin++) {
          figures.put(name + "." + bin, histogram.probabilities().get(bin));
        }
      }
    }
    return figures;
  }
}
