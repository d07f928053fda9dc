package io.gridrisk.cli.internal.report;

/**
 * How one of many lines is told from the others.
 *
 * @param hue from 0, and repeating after a few; or {@link #GREY}
 */
public record Pen(int hue, boolean dashed) {
  /** The hue of something to compare with. */
  public static final int GREY = -1;

  static final String STYLE =
      """
      .hue-grey { color: #888; }
      .hue-0 { color: #3b7fc4; }
      .hue-1 { color: #c98f00; }
      .hue-2 { color: #c2609a; }
      .hue-3 { color: #1a9e77; }
      .hue-4 { color: #7c6fd6; }
      .dashed polyline { stroke-dasharray: 6 4; }
      """;

  private static final int HUES = 5;

  String classes() {
    return "hue-" + (hue == GREY ? "grey" : String.valueOf(hue % HUES)) + (dashed ? " dashed" : "");
  }
}
