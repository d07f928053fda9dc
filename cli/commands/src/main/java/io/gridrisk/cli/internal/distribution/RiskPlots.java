package io.gridrisk.cli.internal.distribution;

import io.gridrisk.cli.internal.report.Plot;
import io.gridrisk.cli.internal.report.Plot.Axis;
import io.gridrisk.cli.internal.report.Plot.Look;
import io.gridrisk.cli.internal.report.Plot.Point;
import io.gridrisk.cli.internal.report.Plot.Series;
import io.gridrisk.engine.distribution.risk.Payment;
import io.gridrisk.engine.distribution.risk.RiskResult;
import io.gridrisk.engine.distribution.risk.Spread;
import java.util.ArrayList;
import java.util.List;

/** The plots of a risk study. */
final class RiskPlots {
  private static final int MAX_CURVES = 6;

  private RiskPlots() {}

  static List<Plot> of(RiskResult result) {
    List<Plot> plots = new ArrayList<>();
    RiskIndex.ofSystem(result).forEach(index -> plots.add(histogram(index)));
    result.payments().stream()
        .filter(payment -> !payment.curve().isEmpty())
        .limit(MAX_CURVES)
        .forEach(payment -> plots.add(curve(payment)));
    return plots;
  }

  private static Plot histogram(RiskIndex index) {
    Spread.Histogram histogram = index.spread().histogram();
    List<Point> steps = new ArrayList<>();
    double highest = 0;
    for (int bin = 0; bin < histogram.probabilities().size(); bin++) {
      double percent = 100 * histogram.probabilities().get(bin);
      steps.add(new Point("", histogram.from() + bin * histogram.width(), percent));
      steps.add(new Point("", histogram.from() + (bin + 1) * histogram.width(), percent));
      highest = Math.max(highest, percent);
    }
    Double limit = index.spread().limit();
    return new Plot(
        "Distribution of " + index.title(),
        "",
        Axis.of(index.title()),
        Axis.of("Per cent of years"),
        List.of(
            new Series("Years in each bin", Look.OUTLINE, steps),
            new Series(
                "Limit",
                Look.GUIDE,
                limit == null
                    ? List.of()
                    : List.of(new Point("", limit, 0), new Point("", limit, highest)))));
  }

  private static Plot curve(Payment payment) {
    List<Point> points = new ArrayList<>();
    Payment.Point first = payment.curve().get(0);
    if (first.index() > 0) {
      points.add(new Point("", 0, first.amount()));
    }
    for (int i = 0; i < payment.curve().size(); i++) {
      Payment.Point corner = payment.curve().get(i);
      boolean isLast = i + 1 == payment.curve().size();
      // A cap on the reward may lie below zero, where no year does.
      if (corner.index() >= 0) {
        points.add(along(corner, corner.index()));
      } else if (!isLast && payment.curve().get(i + 1).index() > 0) {
        points.add(along(corner, 0));
      }
      if (isLast) {
        points.add(along(corner, 1.5 * corner.index()));
      }
    }
    return new Plot(
        PaymentTables.title(payment) + (payment.set() == null ? "" : " of set " + payment.set()),
        "",
        Axis.of(payment.rule().equals("saifiPenalty") ? RiskIndex.SAIFI : RiskIndex.SAIDI),
        Axis.of("Amount"),
        List.of(new Series("Paid for the year", Look.OUTLINE, points)));
  }

  private static Point along(Payment.Point corner, double index) {
    return new Point("", index, corner.amount() + (index - corner.index()) * corner.slope());
  }
}
