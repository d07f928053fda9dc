package io.gridrisk.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reports as one page that needs no other file and runs no script. */
public final class HtmlRenderer {
  private static final int OPEN_ROWS = 30;
  private static final int MAX_ROWS = 5_000;
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      :root { color-scheme: light dark; }
      body { font: 15px/1.45 system-ui, sans-serif; max-width: 75rem; margin: 2rem auto; padding: 0 1rem; }
      h1 { font-size: 1.6rem; margin: 2.5rem 0 .5rem; }
      summary { font-size: 1.1rem; font-weight: 600; margin: 1.4rem 0 .4rem; cursor: pointer; }
      details { overflow-x: auto; }
      p { margin: .3rem 0; }
      table { border-collapse: collapse; }
      th, td { padding: .2rem .7rem; text-align: left; border-bottom: 1px solid #8884; }
      th { border-bottom-width: 2px; }
      .number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
      .best { font-weight: 700; background: #2a83; }
      .warning { border-left: 4px solid #d80; padding: .2rem .7rem; background: #d802; }
      .letter { text-align: center; padding: .2rem .5rem; }
      .letter-I { background: #d335; }
      .letter-R { background: #2a84; }
      .letter-T { background: #38d5; }
      """;

  private HtmlRenderer() {}

  /** Long tables start folded. A brief page cuts those that would stall a browser, and says so. */
  public static void render(List<Report> reports, boolean brief, OutputStream bytes)
      throws IOException {
    Writer out = new OutputStreamWriter(bytes, UTF_8);
    out.append(HEAD).append(SvgChart.STYLE).append(SvgPlot.STYLE);
    out.append(SvgLogPlot.STYLE).append(Pen.STYLE).append("</style>\n");
    out.append(
        element("title", "", reports.size() == 1 ? reports.get(0).title() : "GridRisk results"));
    out.append("</head>\n<body>\n");
    for (Report report : reports) {
      out.append(element("h1", "", report.title()));
      for (String note : report.notes()) {
        out.append(element("p", "", note));
      }
      for (String warning : report.warnings()) {
        out.append(element("p", "warning", "Warning: " + warning));
      }
      for (Table table : report.tables()) {
        table(table, brief ? MAX_ROWS : Table.ALL_ROWS, out);
        if (table.id().equals(report.mainTable()) && !report.charts().isEmpty()) {
          out.append("<div class=\"charts\">\n");
          for (Figure figure : report.charts()) {
            out.append(drawn(figure));
          }
          out.append("</div>\n");
        }
      }
    }
    out.append("</body>\n</html>\n").flush();
  }

  private static String drawn(Figure figure) {
    if (figure instanceof LogPlot plot) {
      return SvgLogPlot.draw(plot);
    }
    return figure instanceof Plot plot ? SvgPlot.draw(plot) : SvgChart.draw((Chart) figure);
  }

  private static void table(Table table, int limit, Writer out) throws IOException {
    int rows = table.rows().size();
    boolean open = table.briefRows() == Table.ALL_ROWS || rows <= OPEN_ROWS;
    out.append(open ? "<details open>" : "<details>");
    out.append(element("summary", "", table.title() + (open ? "" : " (" + rows + " rows)")));
    out.append(element("p", "", table.note()));
    if (rows > limit) {
      String cut = String.format(Locale.ROOT, "These are the first %,d of %,d rows.", limit, rows);
      out.append(element("p", "warning", cut + " The workbook has them all."));
    }
    out.append("<table>\n<thead><tr>");
    for (Column column : table.columns()) {
      out.append(element("th", classOf(column, null), column.heading()));
    }
    out.append("</tr></thead>\n<tbody>\n");
    for (List<@Nullable Object> row : table.rows().subList(0, Math.min(rows, limit))) {
      out.append("<tr>");
      for (int i = 0; i < row.size(); i++) {
        Column column = table.columns().get(i);
        out.append(element("td", classOf(column, row.get(i)), column.show(row.get(i))));
      }
      out.append("</tr>\n");
    }
    out.append("</tbody></table>").append(rows == 0 ? "<p>None.</p>" : "").append("</details>\n");
  }

  private static String classOf(Column column, @Nullable Object value) {
    return switch (column.style()) {
      case TEXT -> "";
      case LETTER ->
          value instanceof String text && text.matches("[A-Z]")
              ? "letter letter-" + text
              : "letter";
      default -> value instanceof Table.Marked marked && marked.best() ? "number best" : "number";
    };
  }

  private static String element(String tag, String classes, String text) {
    String attribute = classes.isEmpty() ? "" : " class=\"" + classes + "\"";
    return "<" + tag + attribute + ">" + escaped(text) + "</" + tag + ">";
  }

  /** Safe between tags, but not in an attribute. */
  static String escaped(String text) {
    return TextRenderer.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
