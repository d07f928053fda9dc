package io.gridrisk.cli.internal.report;

import io.gridrisk.cli.internal.report.Plot.Point;
import java.util.List;

/**
 * Curves on two logarithmic axes, with numbered marks that are explained below them.
 *
 * @param lines at least one; every coordinate is above zero
 */
public record LogPlot(
    String title, String note, String xTitle, String yTitle, List<Line> lines, List<Mark> marks)
    implements Figure {
  /** Points joined straight. */
  public record Line(String name, Pen pen, List<Point> points) {}

  /**
   * A gap between two points, or one point; or, with no points, an upright line.
   *
   * @param x of the upright line
   * @param alarming whether it shows something wrong
   */
  public record Mark(String words, boolean alarming, double x, List<Point> points) {}
}
