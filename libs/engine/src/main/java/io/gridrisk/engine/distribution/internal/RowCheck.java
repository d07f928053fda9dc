package io.gridrisk.engine.distribution.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Goes through the rows of a table, and complains in the name of the one in hand. */
final class RowCheck {
  private final Complaints complaints;
  private String table = "";
  private String noun = "";
  private String id = "";
  private int row;

  RowCheck(Complaints complaints) {
    this.complaints = complaints;
  }

  <T> void each(
      String name, String rowNoun, List<T> rows, Function<T, String> idOf, Consumer<T> check) {
    table = name;
    noun = rowNoun;
    for (row = 0; row < rows.size(); row++) {
      id = idOf.apply(rows.get(row));
      check.accept(rows.get(row));
    }
  }

  void between(String field, @Nullable Double value, double least, double most) {
    if (value != null && !(value >= least && value <= most)) {
      complaints.error(
          "values out of range",
          table,
          row,
          () -> noun + " " + id + " has " + field + " " + Complaints.number(value) + ".",
          "Give a number from "
              + Complaints.number(least)
              + " to "
              + Complaints.number(most)
              + ".");
    }
  }

  void together(String fields, @Nullable Double... values) {
    if (given(values) % values.length != 0) {
      refuse("has only part of " + fields, "Give all of them, or none.");
    }
  }

  static int given(@Nullable Double... values) {
    int count = 0;
    for (Double value : values) {
      count += value == null ? 0 : 1;
    }
    return count;
  }

  void refuse(String fault, String remedy) {
    complaints.error(
        table + " that contradict themselves",
        table,
        row,
        () -> noun + " " + id + " " + fault + ".",
        remedy);
  }

  /** {@code sort} names such rows in the plural, and {@code doubt} is built only if shown. */
  void warn(String sort, Supplier<String> doubt, String remedy) {
    complaints.warning(sort, table, row, () -> noun + " " + id + " " + doubt.get() + ".", remedy);
  }
}
