package io.gridrisk.importers.internal.gis;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All that a feed remembers, as named texts, and which of them are still to be saved. */
final class Ledger {
  private final TreeMap<String, String> entries;
  private final Map<String, @Nullable String> unsaved = new HashMap<>();

  Ledger(Map<String, String> saved) {
    entries = new TreeMap<>(saved);
  }

  @Nullable String get(String name) {
    return entries.get(name);
  }

  long number(String name) {
    return Long.parseLong(entries.getOrDefault(name, "0"));
  }

  /** Null removes the entry. */
  void put(String name, @Nullable String text) {
    if (!Objects.equals(text, text == null ? entries.remove(name) : entries.put(name, text))) {
      unsaved.put(name, text);
    }
  }

  /** A copy of the entries that begin with a prefix, by the rest of their names. */
  Map<String, String> under(String prefix) {
    Map<String, String> found = new LinkedHashMap<>();
    view(prefix).forEach((name, text) -> found.put(name.substring(prefix.length()), text));
    return found;
  }

  boolean hasAny(String prefix) {
    return !view(prefix).isEmpty();
  }

  int count(String prefix) {
    return view(prefix).size();
  }

  void clear(String prefix) {
    List.copyOf(view(prefix).keySet()).forEach(name -> put(name, null));
  }

  Map<String, @Nullable String> unsaved() {
    return unsaved;
  }

  private Map<String, String> view(String prefix) {
    return entries.subMap(prefix, prefix + Character.MAX_VALUE);
  }
}
