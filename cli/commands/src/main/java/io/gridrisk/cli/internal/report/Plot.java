package io.gridrisk.cli.internal.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Points and lines on two axes.
 *
 * @param note a sentence that says how to read it
 * @param series drawn in order, so that the last is on top
 */
public record Plot(String title, String note, Axis x, Axis y, List<Series> series)
    implements Figure {
  /**
   * An axis that takes in zero.
   *
   * @param counted whether it counts from 1 instead, as years do
   */
  public record Axis(String title, boolean counted) {
    /** An axis of a quantity. */
    public static Axis of(String title) {
      return new Axis(title, false);
    }
  }

  /** How a series is drawn. */
  public enum Look {
    DOTS,
    MARKED_DOTS,
    LINE,
    MARKED_LINE,
    /** A line with no dots on it. */
    OUTLINE,
    /** Something to compare with, such as a limit. */
    GUIDE
  }

  /**
   * Points with one name in the legend.
   *
   * @param pen in place of the look's colour, where several series share a look
   */
  public record Series(String name, Look look, @Nullable Pen pen, List<Point> points) {
    /** In the look's own colour. */
    public Series(String name, Look look, List<Point> points) {
      this(name, look, null, points);
    }
  }

  /** The label shows under the pointer. */
  public record Point(String label, double x, double y) {}
}
