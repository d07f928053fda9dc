package io.gridrisk.cli.internal.distribution;

import static io.gridrisk.cli.internal.report.Column.Style.COUNT;
import static io.gridrisk.cli.internal.report.Column.Style.NUMBER;

import io.gridrisk.cli.internal.report.Chart;
import io.gridrisk.cli.internal.report.Chart.Bar;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederResult.Indices;
import io.gridrisk.engine.distribution.feeder.FeederResult.LoadIndices;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The charts of a feeder study. */
final class FeederCharts {
  private static final int BARS = 10;

  private FeederCharts() {}

  static List<Chart> of(FeederResult result, List<LoadIndices> loadsByDic) {
    List<Chart> charts = new ArrayList<>();
    charts.add(feeders(result, "SAIDI (DEC)", "Hours a year", Indices::saidiHours));
    charts.add(feeders(result, "SAIFI (FEC)", "Interruptions a year", Indices::saifi));
    if (!result.sections().isEmpty()) {
      charts.add(
          causes(
              result,
              "Sections",
              result.sections().stream().map(s -> new Bar(s.id(), s.share().saidiHours(), false))));
      charts.add(
          causes(
              result,
              "Blocks",
              result.blocks().stream().map(b -> new Bar(b.id(), b.share().saidiHours(), false))));
    }
    charts.add(
        new Chart(
            "Loads with the longest DIC",
            "Hours a year" + ofAll(loadsByDic.size()),
            NUMBER,
            loadsByDic.stream()
                .limit(BARS)
                .map(load -> new Bar(load.id(), load.outageHoursPerYear(), false))
                .toList()));
    if (loadsByDic.get(0).outageHoursPerYear() > 0) {
      charts.add(spread(loadsByDic));
    }
    return charts.stream().filter(chart -> !chart.bars().isEmpty()).toList();
  }

  private static Chart feeders(
      FeederResult result, String name, String unit, ToDoubleFunction<Indices> index) {
    Stream<Bar> worst =
        largest(result.feeders().stream().map(f -> new Bar(f.id(), index.applyAsDouble(f), false)));
    Bar system = new Bar("Whole system", index.applyAsDouble(result.system()), true);
    return new Chart(
        name + " by feeder",
        unit + ofAll(result.feeders().size()),
        NUMBER,
        Stream.concat(Stream.of(system), worst).toList());
  }

  /** The sources rank among the parts of the network, which come largest first. */
  private static Chart causes(FeederResult result, String parts, Stream<Bar> ranked) {
    Stream<Bar> sources =
        result.sources().stream()
            .map(s -> new Bar("Source " + s.id(), s.share().saidiHours(), true));
    return new Chart(
        parts
            + (result.sources().isEmpty() ? "" : " and sources")
            + " that add most to SAIDI (DEC)",
        "Hours a year",
        NUMBER,
        largest(Stream.concat(sources, ranked.limit(BARS))).filter(b -> b.value() > 0).toList());
  }

  /** At most {@link #BARS} classes, of a round width. */
  private static Chart spread(List<LoadIndices> loadsByDic) {
    double most = loadsByDic.get(0).outageHoursPerYear();
    int exponent = (int) Math.floor(Math.log10(most)) - 1;
    BigDecimal width =
        Stream.of(2, 5, 10, 20)
            .map(step -> BigDecimal.valueOf(step).scaleByPowerOfTen(exponent))
            .filter(step -> most / step.doubleValue() < BARS)
            .findFirst()
            .orElseThrow();
    double hours = width.doubleValue();
    long[] customers = new long[(int) (most / hours) + 1];
    loadsByDic.forEach(
        load -> customers[(int) (load.outageHoursPerYear() / hours)] += load.customers());
    List<Bar> bars = new ArrayList<>();
    for (int i = 0; i < customers.length; i++) {
      String label = times(width, i) + " to " + times(width, i + 1) + " h";
      bars.add(new Bar(label, (double) customers[i], false));
    }
    return new Chart("Customers by their DIC", "Customers", COUNT, bars);
  }

  private static String times(BigDecimal width, int count) {
    return width.multiply(BigDecimal.valueOf(count)).stripTrailingZeros().toPlainString();
  }

  private static Stream<Bar> largest(Stream<Bar> bars) {
    return bars.sorted(Comparator.comparingDouble(Bar::value).reversed()).limit(BARS);
  }

  private static String ofAll(int count) {
    return count > BARS ? String.format(Locale.ROOT, "; the worst %d of %,d", BARS, count) : "";
  }
}
