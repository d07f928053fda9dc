package io.gridrisk.engine.internal;

import java.util.Collection;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Names in a message, which must stay short however many there are. */
public final class Listing {
  private Listing() {}

  /** Such as "A, B and 3 more". */
  public static String first(int most, Collection<String> names) {
    return first(most, names, name -> name);
  }

  /** The same, naming only the items that are shown. */
  public static <T> String first(int most, Collection<T> items, Function<T, String> name) {
    return items.stream().limit(most).map(name).collect(Collectors.joining(", "))
        + rest(most, items, " and ");
  }

  /** For phrases that may hold commas: "A; B; and 3 more". */
  public static String firstPhrases(int most, Collection<String> phrases) {
    return phrases.stream().limit(most).collect(Collectors.joining("; "))
        + rest(most, phrases, "; and ");
  }

  private static String rest(int most, Collection<?> items, String and) {
    return items.size() > most ? and + (items.size() - most) + " more" : "";
  }
}
