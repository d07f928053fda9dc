package io.gridrisk.engine.internal.history;

import io.gridrisk.engine.internal.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What the reader of a history should know. */
final class Warnings {
  private static final int NAMED = 8;

  final List<String> sentences = new ArrayList<>();

  static String rows(long count) {
    return String.format(Locale.ROOT, "%,d row%s", count, count == 1 ? "" : "s");
  }

  static String list(List<String> names) {
    return names.isEmpty() ? "none" : Listing.first(NAMED, names);
  }

  void add(String sentence) {
    sentences.add(sentence);
  }

  /** Adds the sentence, with the names in place of its %s, if there are any. */
  void about(List<String> names, String sentence) {
    if (!names.isEmpty()) {
      add(sentence.replace("%s", list(names)));
    }
  }
}
