package io.gridrisk.formats.internal;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One component of a model or of a row.
 *
 * @param valueClass the enum, the nested record or the class of a table's rows
 * @param nullable whether the record takes null for it
 */
public record Field(
    String name, int index, Type type, Class<?> valueClass, boolean nullable, Method accessor) {

  /** What a field holds. The last three occur only in a model, never in a row. */
  public enum Type {
    TEXT,
    NUMBER,
    INTEGER,
    BOOLEAN,
    CHOICE,
    RECORD,
    TABLE,
    NUMBERS
  }

  static Field of(RecordComponent component, int index) {
    Class<?> value = component.getType();
    Type type;
    if (value == List.class) {
      value =
          (Class<?>) ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0];
      type = value == Double.class ? Type.NUMBERS : Type.TABLE;
    } else if (value == String.class) {
      type = Type.TEXT;
    } else if (value == double.class || value == Double.class) {
      type = Type.NUMBER;
    } else if (value == int.class || value == Integer.class) {
      type = Type.INTEGER;
    } else if (value == boolean.class || value == Boolean.class) {
      type = Type.BOOLEAN;
    } else if (value.isEnum()) {
      type = Type.CHOICE;
    } else if (value.isRecord()) {
      type = Type.RECORD;
    } else {
      throw new IllegalArgumentException("A model cannot hold " + component);
    }
    boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    Method accessor = component.getAccessor();
    accessor.setAccessible(true);
    return new Field(component.getName(), index, type, value, nullable, accessor);
  }

  /** Whether a file must give it. */
  public boolean required() {
    return !nullable && type != Type.BOOLEAN && !isList();
  }

  /** Whether it is a table or a list of numbers. */
  public boolean isList() {
    return type == Type.TABLE || type == Type.NUMBERS;
  }

  /** Whether it fits in a cell. */
  public boolean isScalar() {
    return !isList() && type != Type.RECORD;
  }

  /** The fields of a table's rows or of a nested record. */
  public Shape shape() {
    return Shape.of(valueClass);
  }

  /** The words that a choice takes, in the order of its constants. */
  public List<String> choices() {
    return Arrays.stream(valueClass.getEnumConstants())
        .map(constant -> Words.camelCase((Enum<?>) constant))
        .toList();
  }

  /** Its value in a record. */
  public @Nullable Object get(Object record) {
    try {
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The rows or numbers of a list. */
  public List<?> list(Object record) {
    return get(record) instanceof List<?> list ? list : List.of();
  }

  /** A scalar as files spell it: empty if it is absent or says only what absence says. */
  public Cell cell(Object record) {
    Object value = get(record);
    if (value == null || (value.equals(false) && !nullable)) {
      return Cell.EMPTY;
    }
    return switch (type) {
      case NUMBER, INTEGER -> Cell.number(((Number) value).doubleValue());
      case BOOLEAN -> new Cell(Cell.Form.BOOLEAN, value.toString());
      case CHOICE -> new Cell(Cell.Form.TEXT, Words.camelCase((Enum<?>) value));
      default -> new Cell(Cell.Form.TEXT, value.toString());
    };
  }
}
