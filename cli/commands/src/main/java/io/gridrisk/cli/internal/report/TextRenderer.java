package io.gridrisk.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reports as aligned text. */
public final class TextRenderer {
  private static final int LINE_WIDTH = 100;
  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

  private TextRenderer() {}

  /** A brief report has only the first rows of long tables. */
  public static byte[] render(List<Report> reports, boolean brief) {
    List<String> lines = new ArrayList<>();
    for (Report report : reports) {
      if (!lines.isEmpty()) {
        lines.addAll(List.of("", ""));
      }
      lines.add(report.title());
      lines.add("=".repeat(Math.min(LINE_WIDTH, report.title().length())));
      report.notes().forEach(note -> wrap(note, lines));
      report.warnings().forEach(warning -> wrap("Warning: " + warning, lines));
      List<String> hidden = new ArrayList<>();
      for (Table table : report.tables()) {
        if (brief && table.briefRows() == 0) {
          hidden.add(table.id());
        } else {
          table(table, brief ? table.briefRows() : Table.ALL_ROWS, lines);
        }
      }
      if (!hidden.isEmpty()) {
        lines.add("");
        wrap("More with --table: " + String.join(", ", hidden) + ".", lines);
      }
    }
    return lines.stream()
        .map(line -> printable(line).stripTrailing() + "\n")
        .collect(Collectors.joining())
        .getBytes(UTF_8);
  }

  /** Text that cannot steer a terminal. */
  public static String printable(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }

  private static void table(Table table, int limit, List<String> lines) {
    lines.add("");
    lines.add(table.title() + " [" + table.id() + "]");
    List<Column> columns = table.columns();
    List<List<String>> cells = new ArrayList<>();
    cells.add(columns.stream().map(Column::heading).toList());
    for (List<@Nullable Object> row :
        table.rows().subList(0, Math.min(limit, table.rows().size()))) {
      cells.add(
          IntStream.range(0, row.size()).mapToObj(i -> columns.get(i).show(row.get(i))).toList());
    }
    int[] widths = new int[columns.size()];
    cells.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    cells.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    for (List<String> row : cells) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.append("  ")
            .append(
                columns.get(i).style() == Column.Style.TEXT
                    ? row.get(i) + padding
                    : padding + row.get(i));
      }
      lines.add(line.toString());
    }
    if (table.rows().isEmpty()) {
      lines.add("  (none)");
    } else if (table.rows().size() > limit) {
      lines.add("  ... and " + (table.rows().size() - limit) + " more, with --table " + table.id());
    }
    wrap(table.note(), lines);
  }

  private static void wrap(String text, List<String> lines) {
    String rest = text;
    while (rest.length() > LINE_WIDTH && rest.lastIndexOf(' ', LINE_WIDTH) > 0) {
      int space = rest.lastIndexOf(' ', LINE_WIDTH);
      lines.add(rest.substring(0, space));
      rest = rest.substring(space + 1);
    }
    if (!rest.isEmpty()) {
      lines.add(rest);
    }
  }
}
