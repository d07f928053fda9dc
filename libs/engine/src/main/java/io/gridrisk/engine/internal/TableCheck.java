package io.gridrisk.engine.internal;

import io.gridrisk.engine.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Checks that hold for every table of every model. */
public final class TableCheck {
  private TableCheck() {}

  /**
   * Reports blank and repeated ids, and gives the first row of each id.
   *
   * @param noun what a row is called at the start of a sentence
   */
  public static <T> Map<String, Integer> rowsById(
      String table, String noun, List<T> rows, Function<T, String> idOf, List<Problem> problems) {
    Map<String, Integer> byId = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      String id = idOf.apply(rows.get(row));
      if (id.isBlank()) {
        problems.add(
            Problem.error(
                table, row, noun + " number " + (row + 1) + " has a blank id.", "Give it an id."));
      } else if (byId.putIfAbsent(id, row) != null) {
        problems.add(
            Problem.error(
                table,
                row,
                noun + " " + id + " has a duplicate id.",
                "Give it an id of its own, or remove the repeated row."));
      }
    }
    return byId;
  }
}
