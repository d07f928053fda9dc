package io.gridrisk.cli.internal.report;

import java.util.List;

/**
 * A bar chart.
 *
 * @param axis what the bars' lengths are, with the unit
 */
public record Chart(String title, String axis, Column.Style style, List<Bar> bars)
    implements Figure {
  /**
   * One bar, of a value that is not negative.
   *
   * @param marked whether it is of another sort than the rest, such as their mean
   */
  public record Bar(String label, double value, boolean marked) {}
}
