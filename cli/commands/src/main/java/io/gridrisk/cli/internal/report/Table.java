package io.gridrisk.cli.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A titled table. A value is a string, a number, a {@link Marked} or {@link Styled} number, or
 * null.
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

  /** A number that is not shown in its column's style. */
  public record Styled(Number value, Column.Style style) {}

  /** A table with no rows yet. */
  public static Table of(String id, String title, String note, int briefRows, Column... columns) {
    return new Table(id, title, note, briefRows, List.of(columns), new ArrayList<>());
  }

  /** Those that have rows, in the order given. */
  public static List<Table> nonEmpty(Table... tables) {
    return Arrays.stream(tables).filter(table -> !table.rows.isEmpty()).toList();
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
    Map<String, List<Rows>> parts = new HashMap<>();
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
        stacks.putIfAbsent(
            id, new Table(id, table.title, table.note, ALL_ROWS, columns, List.of()));
        parts
            .computeIfAbsent(id, key -> new ArrayList<>())
            .add(new Rows(table.rows.size(), row -> plainRow(report.id(), table.rows.get(row))));
      }
    }
    return stacks.values().stream()
        .map(t -> t.withRows(Rows.joined(parts.getOrDefault(t.id, List.of()))))
        .toList();
  }

  private Table withRows(List<List<@Nullable Object>> others) {
    return new Table(id, title, note, briefRows, columns, others);
  }

  private static List<@Nullable Object> plainRow(String model, List<@Nullable Object> row) {
    List<@Nullable Object> values = new ArrayList<>(row.size() + 1);
    if (!model.isEmpty()) {
      values.add(model);
    }
    row.forEach(value -> values.add(plain(value)));
    return values;
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Styled styled) {
      return plain(styled.value);
    }
    Object plain = value instanceof Marked marked ? marked.value : value;
    return plain instanceof Double number && !Double.isFinite(number) ? null : plain;
  }
}
