package io.gridrisk.formats.internal.json;

import static java.util.Objects.requireNonNull;

import io.gridrisk.engine.Model;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A row in which two models of one kind differ, or a field of theirs that is no table.
 *
 * @param id null unless the field is a table
 * @param before null if it was added
 * @param after null if it was removed
 */
public record ModelDifference(
    Field field, @Nullable String id, @Nullable Object before, @Nullable Object after) {

  /** All differences but the models' ids and the order of their rows, table by table. */
  public static List<ModelDifference> between(Model before, Model after) {
    List<ModelDifference> found = new ArrayList<>();
    for (Field field : Kind.of(after).shape().fields()) {
      if (field.type() == Field.Type.TABLE) {
        addRows(field, field.list(before), field.list(after), found);
      } else if (!field.name().equals("id")) {
        Object earlier = valueOf(field, before);
        Object later = valueOf(field, after);
        if (!Objects.equals(earlier, later)) {
          found.add(new ModelDifference(field, null, earlier, later));
        }
      }
    }
    return found;
  }

  /** Whether an upsert or a delete can make it. */
  public boolean isChange() {
    return field.type() == Field.Type.TABLE || (field.type() == Field.Type.RECORD && after != null);
  }

  /** {@link #before} or {@link #after} as a model's JSON has it. */
  public String json(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    if (value instanceof Cell cell) {
      return JsonModelWriter.json(cell);
    }
    if (value instanceof List<?> numbers) {
      return numbers.stream()
          .map(number -> Cell.number((Double) number).text())
          .collect(Collectors.joining(",", "[", "]"));
    }
    return JsonModelWriter.row(Shape.of(field.valueClass()), value);
  }

  private static @Nullable Object valueOf(Field field, Model model) {
    if (field.isScalar()) {
      return field.cell(model).isEmpty() ? null : field.cell(model);
    }
    return field.isList() && field.list(model).isEmpty() ? null : field.get(model);
  }

  private static void addRows(
      Field table, List<?> before, List<?> after, List<ModelDifference> found) {
    if (before.equals(after)) {
      return;
    }
    Field idField = requireNonNull(table.shape().field("id"));
    Map<String, Object> unmatched = new LinkedHashMap<>();
    before.forEach(row -> unmatched.put(idField.cell(row).text(), row));
    for (Object row : after) {
      String id = idField.cell(row).text();
      Object earlier = unmatched.remove(id);
      if (!row.equals(earlier)) {
        found.add(new ModelDifference(table, id, earlier, row));
      }
    }
    unmatched.forEach((id, row) -> found.add(new ModelDifference(table, id, row, null)));
  }
}
