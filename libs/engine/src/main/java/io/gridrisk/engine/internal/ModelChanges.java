package io.gridrisk.engine.internal;

import io.gridrisk.engine.Model;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The upserts and deletes that turn one model into another of its kind. */
public final class ModelChanges {
  private ModelChanges() {}

  /**
   * Of the tables and the nested records, such as the defaults. The model's own fields have no
   * changes.
   */
  public static List<Map<String, Object>> between(Model before, Model after) {
    List<Map<String, Object>> changes = new ArrayList<>();
    for (RecordComponent table : after.getClass().getRecordComponents()) {
      Object old = value(table, before);
      Object now = value(table, after);
      if (now instanceof Record row && !row.equals(old)) {
        changes.add(change("upsert", table, "row", fields(row)));
      } else if (now instanceof List<?> rows
          && old instanceof List<?> oldRows
          && !rows.equals(oldRows)) {
        Map<String, Record> gone = byId(oldRows);
        byId(rows)
            .forEach(
                (id, row) -> {
                  if (!row.equals(gone.remove(id))) {
                    changes.add(change("upsert", table, "row", fields(row)));
                  }
                });
        gone.keySet().forEach(id -> changes.add(change("delete", table, "id", id)));
      }
    }
    return changes;
  }

  private static Map<String, Object> change(
      String op, RecordComponent table, String key, Object value) {
    Map<String, Object> change = new LinkedHashMap<>();
    change.put("op", op);
    change.put("table", table.getName());
    change.put(key, value);
    return change;
  }

  private static Map<String, Record> byId(List<?> rows) {
    Map<String, Record> byId = new LinkedHashMap<>();
    RecordComponent id = null;
    for (Object item : rows) {
      if (item instanceof Record row) {
        id = id == null ? row.getClass().getRecordComponents()[0] : id;
        byId.put(String.valueOf(value(id, row)), row);
      }
    }
    return byId;
  }

  /** As files spell them. */
  private static Map<String, Object> fields(Record row) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (RecordComponent field : row.getClass().getRecordComponents()) {
      Object value = value(field, row);
      if (value instanceof Enum<?> constant) {
        fields.put(
            field.getName(),
            Pattern.compile("_(.)")
                .matcher(constant.name().toLowerCase(Locale.ROOT))
                .replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT)));
      } else if (value != null && !(value.equals(false) && field.getType() == boolean.class)) {
        fields.put(field.getName(), value);
      }
    }
    return fields;
  }

  private static @Nullable Object value(RecordComponent field, Object record) {
    try {
      return field.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
