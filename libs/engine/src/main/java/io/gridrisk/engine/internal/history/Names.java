package io.gridrisk.engine.internal.history;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a model's id from the way that records spell it. */
final class Names {
  private final Set<String> ids = new HashSet<>();
  private final Map<String, Set<String>> byLooseId = new HashMap<>();
  private final Map<String, Set<String>> byName = new HashMap<>();

  void add(String id, @Nullable String name) {
    ids.add(id);
    byLooseId.computeIfAbsent(loose(id), key -> new HashSet<>()).add(id);
    if (name != null) {
      byName.computeIfAbsent(loose(name), key -> new HashSet<>()).add(id);
    }
  }

  /** The very id; else the only one that differs just in case or leading zeros; else by name. */
  @Nullable String find(String text) {
    if (ids.contains(text)) {
      return text;
    }
    Set<String> found =
        byLooseId.getOrDefault(loose(text), byName.getOrDefault(loose(text), Set.of()));
    return found.size() == 1 ? found.iterator().next() : null;
  }

  /** Spreadsheets drop the leading zeros of a number, and data frames add a decimal. */
  private static String loose(String text) {
    return text.toLowerCase(Locale.ROOT).replaceFirst("^0*(\\d+)(?:\\.0)?$", "$1");
  }
}
