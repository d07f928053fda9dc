package io.gridrisk.cli.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A titled table. A value is a string, a number, a {@link Marked} number or null.
 *
 * @param id the same in every report of its type of study, and a valid name for a sheet
 * @param note a sentence that says how to read it, or nothing
 * @param briefRows how many rows the screen shows unless asked; 0 for a table it only names
 */
public record Table(
    String id,
    String title,
    String note,
    int briefRows,
    List<Column> columns,
    List<List<@Nullable Object>> rows) {
  /** For {@link #briefRows}. */
  public static final int ALL_ROWS = Integer.MAX_VALUE;

  /** A number that may be the best of its row. */
  public record Marked(@Nullable Double value, boolean best) {}

  /** A table with no rows yet. */
  public static Table of(String id, String title, String note, int briefRows, Column... columns) {
    return new Table(id, title, note, briefRows, List.of(columns), new ArrayList<>());
  }

  /** Adds a row. */
  public void add(@Nullable Object... values) {
    if (values.length != columns.size()) {
      throw new IllegalArgumentException("A row of " + id + " needs " + columns.size() + " values");
    }
    rows.add(Arrays.asList(values));
  }

  /**
   * The tables of all reports with those of one id and layout stacked, each row led by its model,
   * and with plain numbers.
   */
  static List<Table> stacked(List<Report> reports) {
    Map<String, Table> stacks = new LinkedHashMap<>();
    for (Report report : reports) {
      for (Table table : report.tables()) {
        List<Column> columns = new ArrayList<>(table.columns);
        if (!report.id().isEmpty()) {
          columns.add(0, Column.text("model", "Model"));
        }
        String id = table.id;
        for (int n = 2; stacks.containsKey(id) && !stacks.get(id).columns.equals(columns); n++) {
          id = table.id + n;
        }
        Table stack =
            stacks.computeIfAbsent(
                id,
                key ->
                    new Table(key, table.title, table.note, ALL_ROWS, columns, new ArrayList<>()));
        for (List<@Nullable Object> row : table.rows) {
          List<@Nullable Object> values = new ArrayList<>();
          if (!report.id().isEmpty()) {
            values.add(report.id());
          }
          row.forEach(value -> values.add(plain(value)));
          stack.rows.add(values);
        }
      }
    }
    return List.copyOf(stacks.values());
  }

  private static @Nullable Object plain(@Nullable Object value) {
    Object plain = value instanceof Marked marked ? marked.value : value;
    return plain instanceof Double number && !Double.isFinite(number) ? null : plain;
  }
}
