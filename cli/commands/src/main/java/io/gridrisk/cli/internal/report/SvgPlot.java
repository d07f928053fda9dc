package io.gridrisk.cli.internal.report;

import static io.gridrisk.cli.internal.report.HtmlRenderer.escaped;
import static io.gridrisk.cli.internal.report.SvgChart.format;

import io.gridrisk.cli.internal.report.Plot.Look;
import io.gridrisk.cli.internal.report.Plot.Point;
import io.gridrisk.cli.internal.report.Plot.Series;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws a plot, with its legend below it. */
final class SvgPlot {
  static final String STYLE =
      """
      svg line.rule { stroke: #8883; }
      .dots, .line, .outline { color: #3b7fc4; }
      .marked_dots, .marked_line { color: #d9822b; }
      .guide { color: #888; }
      .dots circle { fill-opacity: .5; }
      polyline { fill: none; stroke: currentColor; stroke-width: 2; }
      .guide polyline { stroke-dasharray: 6 4; }
      .legend { display: flex; flex-wrap: wrap; justify-content: center; gap: 0 1rem; font-size: 13px; }
      .legend svg { width: 22px; height: 10px; margin-right: 5px; }
      """;

  private static final int WIDTH = 560;
  private static final int HEIGHT = 302;
  private static final int LEFT = 70;
  private static final int RIGHT = 525;
  private static final int TOP = 12;
  private static final int BOTTOM = 257;
  private static final int MAX_STEPS = 6;
  private static final Column FIGURES = new Column("", "", Column.Style.NUMBER);

  /** Ticks at the multiples of a round step, from the first to the last. */
  private record Scale(BigDecimal step, int first, int last, int from, int to) {
    double at(double value) {
      return from + (to - from) * (value / step.doubleValue() - first) / (last - first);
    }

    String label(int tick) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(tick)).stripTrailingZeros();
      return format("%,." + Math.max(0, value.scale()) + "f", value);
    }
  }

  private SvgPlot() {}

  static String draw(Plot plot) {
    Scale x = scale(plot, plot.x(), Point::x, LEFT, RIGHT);
    Scale y = scale(plot, plot.y(), Point::y, BOTTOM, TOP);
    StringBuilder out = new StringBuilder(SvgChart.head(plot.title(), plot.note(), WIDTH, HEIGHT));
    for (int tick = x.first; tick <= x.last; tick++) {
      out.append(
          format(
              "<line class=\"rule\" x1=\"%.1f\" x2=\"%1$.1f\" y1=\"%d\" y2=\"%d\"/>"
                  + "<text x=\"%1$.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>\n",
              x.at(tick * x.step.doubleValue()), TOP, BOTTOM, BOTTOM + 17, x.label(tick)));
    }
    for (int tick = y.first; tick <= y.last; tick++) {
      out.append(
          format(
              "<line class=\"rule\" y1=\"%.1f\" y2=\"%1$.1f\" x1=\"%d\" x2=\"%d\"/>"
                  + "<text y=\"%1$.1f\" dy=\"4\" x=\"%d\" text-anchor=\"end\">%s</text>\n",
              y.at(tick * y.step.doubleValue()), LEFT, RIGHT, LEFT - 6, y.label(tick)));
    }
    out.append(axisTitles(plot.x().title(), plot.y().title(), HEIGHT, (TOP + BOTTOM) / 2));
    StringBuilder legend = new StringBuilder();
    for (Series series : plot.series()) {
      if (!series.points().isEmpty()) {
        out.append(series(series, x, y));
        legend.append(legendEntry(classes(series), isDots(series), series.name()));
      }
    }
    return out + format("</svg><p class=\"legend\">%s</p></figure>\n", legend);
  }

  static String axisTitles(String x, String y, int height, int middle) {
    return format(
        "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">%s</text>"
            + "<text transform=\"translate(13 %d) rotate(-90)\" text-anchor=\"middle\">%s</text>\n",
        (LEFT + RIGHT) / 2, height - 6, escaped(x), middle, escaped(y));
  }

  static String legendEntry(String classes, boolean dot, String name) {
    return format(
        "<span><svg class=\"%s\" aria-hidden=\"true\">%s</svg>%s</span>",
        classes,
        dot ? "<circle cx=\"16\" cy=\"5\" r=\"4\"/>" : "<polyline points=\"0,5 22,5\"/>",
        escaped(name));
  }

  private static String classes(Series series) {
    Pen pen = series.pen();
    return series.look().name().toLowerCase(Locale.ROOT) + (pen == null ? "" : " " + pen.classes());
  }

  private static boolean isDots(Series series) {
    return series.look() == Look.DOTS || series.look() == Look.MARKED_DOTS;
  }

  private static String series(Series series, Scale x, Scale y) {
    StringBuilder out = new StringBuilder("<g class=\"" + classes(series) + "\">");
    if (!isDots(series)) {
      out.append(
          series.points().stream()
              .map(point -> format("%.1f,%.1f", x.at(point.x()), y.at(point.y())))
              .collect(Collectors.joining(" ", "<polyline points=\"", "\"/>\n")));
    }
    boolean bare =
        series.look() == Look.OUTLINE
            || (series.look() == Look.GUIDE && series.points().size() > 1);
    for (Point point : bare ? List.<Point>of() : series.points()) {
      out.append(
          format(
              "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\"><title>%s: %s</title></circle>\n",
              x.at(point.x()), y.at(point.y()), escaped(point.label()), FIGURES.show(point.y())));
    }
    return out.append("</g>\n").toString();
  }

  private static Scale scale(
      Plot plot, Plot.Axis axis, ToDoubleFunction<Point> value, int from, int to) {
    DoubleSummaryStatistics range =
        plot.series().stream()
            .flatMap(series -> series.points().stream())
            .mapToDouble(value)
            .summaryStatistics();
    double least = axis.counted() ? 1 : Math.min(0, range.getMin());
    double most = Math.max(axis.counted() ? 2 : 0, range.getMax());
    double span = most > least ? most - least : 1;
    int exponent = (int) Math.floor(Math.log10(span)) - 1;
    BigDecimal step =
        Stream.of(2, 5, 10, 20)
            .map(size -> BigDecimal.valueOf(size).scaleByPowerOfTen(exponent))
            .filter(size -> span / size.doubleValue() <= MAX_STEPS)
            .findFirst()
            .orElseThrow()
            .max(axis.counted() ? BigDecimal.ONE : BigDecimal.ZERO);
    int first = (int) Math.floor(least / step.doubleValue());
    int last = (int) Math.ceil(most / step.doubleValue());
    return new Scale(step, first, Math.max(first + 1, last), from, to);
  }
}
