package io.gridrisk.cli.internal.report;

import java.util.Locale;

/** Draws a chart as horizontal bars from zero, each with its label and its value. */
final class SvgChart {
  static final String STYLE =
      """
      .charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(28rem, 100%), 1fr)); gap: 1.5rem 2.5rem; margin: 2rem 0; }
      figure { margin: 0; break-inside: avoid; }
      figcaption { font-weight: 600; }
      svg { width: 100%; font-size: 13px; fill: currentColor; }
      svg rect { fill: #3b7fc4; }
      svg rect.marked { fill: #d9822b; }
      svg line { stroke: #888; }
      """;

  private static final int WIDTH = 560;
  private static final int LABEL_WIDTH = 150;
  private static final int LONGEST_BAR = 330;
  private static final int ROW_HEIGHT = 21;
  private static final int LABEL_CHARACTERS = 20;

  private SvgChart() {}

  static String draw(Chart chart) {
    int height = chart.bars().size() * ROW_HEIGHT;
    double most = chart.bars().stream().mapToDouble(Chart.Bar::value).max().orElse(0);
    Column values = new Column("", "", chart.style());
    StringBuilder out = new StringBuilder(head(chart.title(), chart.axis(), WIDTH, height));
    int top = 0;
    for (Chart.Bar bar : chart.bars()) {
      double length = most > 0 ? LONGEST_BAR * bar.value() / most : 0;
      out.append(
          format(
              "<g transform=\"translate(%d %d)\"><title>%s</title>"
                  + "<text x=\"-8\" y=\"15\" text-anchor=\"end\">%s</text>"
                  + "<rect%s y=\"3\" width=\"%.1f\" height=\"15\"/>"
                  + "<text x=\"%.1f\" y=\"15\">%s</text></g>\n",
              LABEL_WIDTH,
              top,
              HtmlRenderer.escaped(bar.label()),
              HtmlRenderer.escaped(shortened(bar.label())),
              bar.marked() ? " class=\"marked\"" : "",
              length,
              length + 6,
              values.show(bar.value())));
      top += ROW_HEIGHT;
    }
    return out.append(format("<line x1=\"%d\" x2=\"%1$d\" y2=\"%d\"/>", LABEL_WIDTH, height))
        .append("</svg></figure>\n")
        .toString();
  }

  /** Opens a figure and its drawing. */
  static String head(String title, String note, int width, int height) {
    return format(
        "<figure><figcaption>%s</figcaption><p>%s</p>\n<svg role=\"img\" viewBox=\"0 0 %d %d\"><title>%1$s</title>\n",
        HtmlRenderer.escaped(title), HtmlRenderer.escaped(note), width, height);
  }

  /** Long ids tend to differ at their ends, so the middle goes. */
  private static String shortened(String label) {
    int[] letters = label.codePoints().toArray();
    int half = LABEL_CHARACTERS / 2;
    return letters.length <= LABEL_CHARACTERS
        ? label
        : new String(letters, 0, half - 1) + "…" + new String(letters, letters.length - half, half);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
