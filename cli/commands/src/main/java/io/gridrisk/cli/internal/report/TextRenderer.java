package io.gridrisk.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reports as aligned text. */
public final class TextRenderer {
  private static final int LINE_WIDTH = 100;
  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

  private final Writer out;

  private TextRenderer(Writer out) {
    this.out = out;
  }

  /** A brief report has only the first rows of long tables. */
  public static void render(List<Report> reports, boolean brief, OutputStream out)
      throws IOException {
    TextRenderer text = new TextRenderer(new OutputStreamWriter(out, UTF_8));
    for (int i = 0; i < reports.size(); i++) {
      text.out.write(i == 0 ? "" : "\n\n");
      text.report(reports.get(i), brief);
    }
    text.out.flush();
  }

  /** Text that cannot steer a terminal. */
  public static String printable(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }

  private void report(Report report, boolean brief) throws IOException {
    line(report.title());
    line("=".repeat(Math.min(LINE_WIDTH, report.title().length())));
    for (String note : report.notes()) {
      wrap(note);
    }
    for (String warning : report.warnings()) {
      wrap("Warning: " + warning);
    }
    List<String> hidden = new ArrayList<>();
    for (Table table : report.tables()) {
      if (brief && table.briefRows() == 0) {
        hidden.add(table.id());
      } else {
        table(table, brief ? table.briefRows() : Table.ALL_ROWS);
      }
    }
    if (!hidden.isEmpty()) {
      line("");
      wrap("More with --table: " + String.join(", ", hidden) + ".");
    }
  }

  /** Each row is formatted twice, first for the widths, so that a long table is never held. */
  private void table(Table table, int limit) throws IOException {
    line("");
    line(table.title() + " [" + table.id() + "]");
    List<Column> columns = table.columns();
    List<String> headings = columns.stream().map(Column::heading).toList();
    List<List<@Nullable Object>> rows =
        table.rows().subList(0, Math.min(limit, table.rows().size()));
    int[] widths = headings.stream().mapToInt(String::length).toArray();
    for (List<@Nullable Object> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], columns.get(i).show(row.get(i)).length()));
    }
    row(headings, columns, widths);
    row(Arrays.stream(widths).mapToObj("-"::repeat).toList(), columns, widths);
    for (List<@Nullable Object> row : rows) {
      row(
          IntStream.range(0, row.size()).mapToObj(i -> columns.get(i).show(row.get(i))).toList(),
          columns,
          widths);
    }
    if (table.rows().isEmpty()) {
      line("  (none)");
    } else if (table.rows().size() > limit) {
      line("  ... and " + (table.rows().size() - limit) + " more, with --table " + table.id());
    }
    wrap(table.note());
  }

  private void row(List<String> cells, List<Column> columns, int[] widths) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      String padding = " ".repeat(widths[i] - cells.get(i).length());
      line.append("  ")
          .append(
              columns.get(i).style() == Column.Style.TEXT
                  ? cells.get(i) + padding
                  : padding + cells.get(i));
    }
    line(line.toString());
  }

  private void wrap(String text) throws IOException {
    String rest = text;
    while (rest.length() > LINE_WIDTH && rest.lastIndexOf(' ', LINE_WIDTH) > 0) {
      int space = rest.lastIndexOf(' ', LINE_WIDTH);
      line(rest.substring(0, space));
      rest = rest.substring(space + 1);
    }
    if (!rest.isEmpty()) {
      line(rest);
    }
  }

  private void line(String text) throws IOException {
    out.write(printable(text).stripTrailing() + "\n");
  }
}
