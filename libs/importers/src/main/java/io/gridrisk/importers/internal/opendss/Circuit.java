package io.gridrisk.importers.internal.opendss;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.internal.Heap;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Words;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The objects that a script has made so far. */
final class Circuit {
  private static final int MAX_OBJECTS = 2_000_000;
  private static final int MAX_NAME = 255;

  /** With its properties, and the rows that it becomes. */
  private static final int BYTES_PER_OBJECT = 4000;

  /** Empty until New Circuit. */
  String name = "";

  double frequencyHz = 60;
  final Coordinates coordinates = new Coordinates();

  private final Map<DssClass, Map<String, DssObject>> objects = new EnumMap<>(DssClass.class);
  private int count;

  Collection<DssObject> all(DssClass type) {
    return of(type).values();
  }

  @Nullable DssObject find(DssClass type, String objectName) {
    return of(type).get(objectName.toLowerCase(Locale.ROOT));
  }

  DssObject get(DssClass type, String objectName) {
    DssObject object = find(type, objectName);
    if (object == null) {
      throw new Mistake(
          Words.quote(type.label + "." + objectName) + " has not been defined.",
          "Correct the name, or define it with New before this line.");
    }
    return object;
  }

  DssObject add(DssClass type, String objectName, Origin origin) {
    if (++count > MAX_OBJECTS) {
      throw new BadInputException(
          origin.file(),
          "The circuit has more than " + MAX_OBJECTS + " objects.",
          "Split it into several circuits.");
    }
    Heap.require((long) count * BYTES_PER_OBJECT, origin.file(), "The circuit");
    DssObject object = new DssObject(type, checked(objectName), origin);
    of(type).put(objectName.toLowerCase(Locale.ROOT), object);
    return object;
  }

  static String checked(String name) {
    if (name.isEmpty() || name.length() > MAX_NAME) {
      throw new Mistake(
          Words.quote(name) + " cannot be a name.", "Use 1 to " + MAX_NAME + " characters.");
    }
    return name;
  }

  private Map<String, DssObject> of(DssClass type) {
    return objects.computeIfAbsent(type, key -> new LinkedHashMap<>());
  }
}
