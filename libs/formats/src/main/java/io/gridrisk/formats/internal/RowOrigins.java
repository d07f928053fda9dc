package io.gridrisk.formats.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Where a table's rows came from. A row from the same place as the first costs only its line. */
final class RowOrigins {
  private final Map<Integer, Origin> others = new HashMap<>();
  private Origin first = Origin.NOWHERE;
  private int[] lines = new int[16];
  private int size;

  void add(Origin origin) {
    if (size == 0) {
      first = origin;
    } else if (size == lines.length) {
      lines = Arrays.copyOf(lines, 2 * size);
    }
    if (origin.index() != index(size)
        || !Objects.equals(origin.file(), first.file())
        || !Objects.equals(origin.part(), first.part())) {
      others.put(size, origin);
    }
    lines[size++] = origin.line();
  }

  Origin get(int row) {
    return others.getOrDefault(row, new Origin(first.file(), lines[row], first.part(), index(row)));
  }

  private int index(int row) {
    return first.index() < 0 ? -1 : row;
  }
}
