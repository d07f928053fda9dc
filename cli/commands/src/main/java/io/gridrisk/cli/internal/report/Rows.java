package io.gridrisk.cli.internal.report;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Rows that are made as they are read, so that a table of a million costs no memory. */
final class Rows extends AbstractList<List<@Nullable Object>> {
  private final int size;
  private final IntFunction<List<@Nullable Object>> row;

  Rows(int size, IntFunction<List<@Nullable Object>> row) {
    this.size = size;
    this.row = row;
  }

  /** Some lists of rows, one after another. */
  static Rows joined(List<Rows> parts) {
    return new Rows(
        parts.stream().mapToInt(Rows::size).sum(),
        index -> {
          int part = 0;
          int within = index;
          while (within >= parts.get(part).size) {
            within -= parts.get(part++).size;
          }
          return parts.get(part).get(within);
        });
  }

  @Override
  public List<@Nullable Object> get(int index) {
    return row.apply(index);
  }

  @Override
  public int size() {
    return size;
  }
}
