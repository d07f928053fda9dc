package io.gridrisk.cli.internal.report;

import static io.gridrisk.cli.internal.report.HtmlRenderer.escaped;
import static io.gridrisk.cli.internal.report.SvgChart.format;

import io.gridrisk.cli.internal.report.LogPlot.Line;
import io.gridrisk.cli.internal.report.LogPlot.Mark;
import io.gridrisk.cli.internal.report.Plot.Point;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Draws a log-log plot, with its legend and its marks' words below it. */
final class SvgLogPlot {
  static final String STYLE =
      """
      svg line.minor { stroke: #8881; }
      .mark polyline { stroke-width: 1.5; }
      .mark text { fill: Canvas; font-size: 11px; font-weight: 700; text-anchor: middle; }
      .upright polyline { stroke-dasharray: 2 3; }
      .alarming { color: #d33; }
      figure:not(:has(ol)) + figure:has(ol) { grid-column-start: 1; }
      figure ol { margin: .3rem 0; font-size: 13px; }
      """;

  private static final int WIDTH = 560;
  private static final int HEIGHT = 400;
  private static final int LEFT = 70;
  private static final int RIGHT = 525;
  private static final int TOP = 12;
  private static final int BOTTOM = 355;
  private static final int NUMBER_SPACING = 17;

  /** From one power of ten to another. */
  private record Scale(int first, int last, int from, int to) {
    static Scale over(DoubleStream values, int from, int to) {
      DoubleSummaryStatistics range = values.map(Math::log10).summaryStatistics();
      int first = (int) Math.floor(range.getMin());
      return new Scale(first, Math.max(first + 1, (int) Math.ceil(range.getMax())), from, to);
    }

    double at(double value) {
      return from + (to - from) * (Math.log10(value) - first) / (last - first);
    }

    /** The patterns take a place, and then a line's class or a power's label. */
    String grid(String line, String label) {
      StringBuilder out = new StringBuilder();
      for (int exponent = first; exponent <= last; exponent++) {
        double power = Math.pow(10, exponent);
        out.append(format(label, at(power), format("%,." + Math.max(0, -exponent) + "f", power)));
        for (int digit = 1; digit < (exponent < last ? 10 : 2); digit++) {
          out.append(format(line, at(digit * power), digit == 1 ? "rule" : "minor"));
        }
      }
      return out.append('\n').toString();
    }
  }

  private final Scale x;
  private final Scale y;

  /** Where the marks' numbers stand, in pixels. */
  private final List<Point> numbers = new ArrayList<>();

  private SvgLogPlot(LogPlot plot) {
    List<Point> points =
        Stream.concat(
                plot.lines().stream().map(Line::points), plot.marks().stream().map(Mark::points))
            .flatMap(List::stream)
            .toList();
    DoubleStream uprights = plot.marks().stream().mapToDouble(Mark::x);
    x =
        Scale.over(
            DoubleStream.concat(points.stream().mapToDouble(Point::x), uprights), LEFT, RIGHT);
    y = Scale.over(points.stream().mapToDouble(Point::y), BOTTOM, TOP);
  }

  static String draw(LogPlot plot) {
    return new SvgLogPlot(plot).figure(plot);
  }

  private String figure(LogPlot plot) {
    StringBuilder out = new StringBuilder(SvgChart.head(plot.title(), plot.note(), WIDTH, HEIGHT));
    out.append(
        x.grid(
            "<line x1=\"%.1f\" x2=\"%1$.1f\" class=\"%s\" y1=\""
                + TOP
                + "\" y2=\""
                + BOTTOM
                + "\"/>",
            "<text x=\"%.1f\" y=\"" + (BOTTOM + 17) + "\" text-anchor=\"middle\">%s</text>"));
    out.append(
        y.grid(
            "<line y1=\"%.1f\" y2=\"%1$.1f\" class=\"%s\" x1=\""
                + LEFT
                + "\" x2=\""
                + RIGHT
                + "\"/>",
            "<text y=\"%.1f\" dy=\"4\" x=\"" + (LEFT - 6) + "\" text-anchor=\"end\">%s</text>"));
    out.append(SvgPlot.axisTitles(plot.xTitle(), plot.yTitle(), HEIGHT, (TOP + BOTTOM) / 2));
    StringBuilder legend = new StringBuilder();
    for (Line line : plot.lines()) {
      out.append(
          format("<g class=\"%s\">%s</g>\n", line.pen().classes(), joined(placed(line.points()))));
      legend.append(SvgPlot.legendEntry(line.pen().classes(), false, line.name()));
    }
    StringBuilder words = new StringBuilder();
    for (Mark mark : plot.marks()) {
      out.append(mark(mark));
      words.append(
          format(
              "<li class=\"%s\">%s</li>",
              mark.alarming() ? "alarming" : "", escaped(mark.words())));
    }
    return out + format("</svg><p class=\"legend\">%s</p><ol>%s</ol></figure>\n", legend, words);
  }

  private String mark(Mark mark) {
    List<Point> dots = placed(mark.points());
    List<Point> line =
        dots.isEmpty()
            ? List.of(new Point("", x.at(mark.x()), BOTTOM), new Point("", x.at(mark.x()), TOP + 8))
            : dots;
    Point number = freePlaceBeside(line.get(line.size() - 1));
    numbers.add(number);
    return format(
        "<g class=\"mark%s%s\">%s%s<circle cx=\"%.1f\" cy=\"%.1f\" r=\"7.5\"/>"
            + "<text x=\"%5$.1f\" y=\"%6$.1f\" dy=\"4\">%7$d</text></g>\n",
        mark.alarming() ? " alarming" : "",
        dots.isEmpty() ? " upright" : "",
        joined(line),
        dots.stream()
            .map(dot -> format("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\"/>", dot.x(), dot.y()))
            .collect(Collectors.joining()),
        number.x(),
        number.y(),
        numbers.size());
  }

  private Point freePlaceBeside(Point end) {
    return Stream.iterate(end.x() + 12, across -> across + NUMBER_SPACING)
        .filter(
            across ->
                numbers.stream()
                    .allMatch(
                        taken ->
                            Math.hypot(taken.x() - across, taken.y() - end.y())
                                > NUMBER_SPACING - 2))
        .map(across -> new Point("", across, end.y()))
        .findFirst()
        .orElseThrow();
  }

  private List<Point> placed(List<Point> points) {
    return points.stream().map(point -> new Point("", x.at(point.x()), y.at(point.y()))).toList();
  }

  private static String joined(List<Point> places) {
    return places.stream()
        .map(place -> format("%.1f,%.1f", place.x(), place.y()))
        .collect(Collectors.joining(" ", "<polyline points=\"", "\"/>"));
  }
}
