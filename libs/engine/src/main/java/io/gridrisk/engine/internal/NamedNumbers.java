package io.gridrisk.engine.internal;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;

/** The numbers of a part of a result, under the names that they have in its JSON. */
public final class NamedNumbers {
  private NamedNumbers() {}

  /** The components of a public record that hold a number, in order, each name after a prefix. */
  public static Map<String, Double> of(String prefix, Record part) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (RecordComponent component : part.getClass().getRecordComponents()) {
      try {
        if (component.getAccessor().invoke(part) instanceof Number number) {
          numbers.put(prefix + component.getName(), number.doubleValue());
        }
      } catch (ReflectiveOperationException e) {
        throw new IllegalArgumentException(part.getClass() + " is not public.", e);
      }
    }
    return numbers;
  }
}
