package io.gridrisk.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds a table, column by column, as a view of a list with a row for each item. */
public final class TableOf<T> {
  private final List<T> items;
  private final List<Column> columns = new ArrayList<>();
  private final List<Function<T, @Nullable Object>> values = new ArrayList<>();

  /** The list is not copied. */
  public TableOf(List<T> items) {
    this.items = items;
  }

  /** Adds a column. */
  public TableOf<T> with(
      String key, String heading, Column.Style style, Function<T, @Nullable Object> value) {
    columns.add(new Column(key, heading, style));
    values.add(value);
    return this;
  }

  /** The table, with the arguments of {@link Table}. */
  public Table titled(String id, String title, String note, int briefRows) {
    return new Table(id, title, note, briefRows, columns, new Rows(items.size(), this::row));
  }

  private List<@Nullable Object> row(int index) {
    List<@Nullable Object> row = new ArrayList<>(values.size());
    values.forEach(value -> row.add(value.apply(items.get(index))));
    return row;
  }
}
