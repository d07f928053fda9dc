package io.gridrisk.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reports as one page that needs no other file and runs no script. */
public final class HtmlRenderer {
  private static final int OPEN_ROWS = 30;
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
      </style>
      """;

  private HtmlRenderer() {}

  /** Long tables start folded. */
  public static byte[] render(List<Report> reports) {
    StringBuilder out = new StringBuilder(HEAD);
    element("title", "", reports.size() == 1 ? reports.get(0).title() : "GridRisk results", out);
    out.append("</head>\n<body>\n");
    for (Report report : reports) {
      element("h1", "", report.title(), out);
      report.notes().forEach(note -> element("p", "", note, out));
      report.warnings().forEach(warning -> element("p", "warning", "Warning: " + warning, out));
      report.tables().forEach(table -> table(table, out));
    }
    return out.append("</body>\n</html>\n").toString().getBytes(UTF_8);
  }

  private static void table(Table table, StringBuilder out) {
    boolean open = table.briefRows() == Table.ALL_ROWS || table.rows().size() <= OPEN_ROWS;
    out.append(open ? "<details open>" : "<details>");
    element(
        "summary", "", table.title() + (open ? "" : " (" + table.rows().size() + " rows)"), out);
    element("p", "", table.note(), out);
    out.append("<table>\n<thead><tr>");
    table.columns().forEach(column -> element("th", classOf(column), column.heading(), out));
    out.append("</tr></thead>\n<tbody>\n");
    for (List<@Nullable Object> row : table.rows()) {
      out.append("<tr>");
      for (int i = 0; i < row.size(); i++) {
        Column column = table.columns().get(i);
        boolean best = row.get(i) instanceof Table.Marked marked && marked.best();
        element("td", classOf(column) + (best ? " best" : ""), column.show(row.get(i)), out);
      }
      out.append("</tr>\n");
    }
    out.append("</tbody></table>")
        .append(table.rows().isEmpty() ? "<p>None.</p>" : "")
        .append("</details>\n");
  }

  private static String classOf(Column column) {
    return column.style() == Column.Style.TEXT ? "" : "number";
  }

  private static void element(String tag, String classes, String text, StringBuilder out) {
    out.append('<')
        .append(tag)
        .append(classes.isEmpty() ? "" : " class=\"" + classes + "\"")
        .append('>');
    out.append(
        TextRenderer.printable(text)
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;"));
    out.append("</").append(tag).append('>');
  }
}
