package io.gridrisk.formats.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a record class, found once by reflection. */
public final class Shape {
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return new Shape(type);
        }
      };

  private final List<Field> fields;
  private final Map<String, Field> byName = new LinkedHashMap<>();
  private final Constructor<?> constructor;

  private Shape(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] parameters = new Class<?>[components.length];
    for (int i = 0; i < components.length; i++) {
      byName.put(components[i].getName(), Field.of(components[i], i));
      parameters[i] = components[i].getType();
    }
    fields = List.copyOf(byName.values());
    try {
      constructor = type.getDeclaredConstructor(parameters);
      constructor.setAccessible(true);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The shape of a record class. */
  public static Shape of(Class<?> type) {
    return SHAPES.get(type);
  }

  /** The fields in the record's order. */
  public List<Field> fields() {
    return fields;
  }

  /** Their names. */
  public Collection<String> names() {
    return byName.keySet();
  }

  /** The field of exactly this name. */
  public @Nullable Field field(@Nullable String name) {
    return byName.get(name);
  }

  /** The field that a heading names, in whatever letter case and spacing. */
  public @Nullable Field heading(String text) {
    String key = Words.key(text);
    return fields.stream().filter(f -> Words.key(f.name()).equals(key)).findFirst().orElse(null);
  }

  Object create(@Nullable Object[] values) {
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A copy of a record with another value in one field. */
  public Object with(Object record, String name, @Nullable Object value) {
    @Nullable Object[] values = new Object[fields.size()];
    for (Field field : fields) {
      values[field.index()] = field.name().equals(name) ? value : field.get(record);
    }
    return create(values);
  }
}
