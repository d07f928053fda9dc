package io.gridrisk.indices;

import io.gridrisk.events.internal.http.ProblemException;

/** Reads the {@code limit} of a route that lists things. */
final class Counts {
  private Counts() {}

  static int read(String text, int fallback, int most) {
    if (text.isEmpty()) {
      return fallback;
    }
    int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > most) {
      throw new ProblemException(
          400,
          "The limit \"%s\" is not a whole number from 1 to %d. Leave it out for %d."
              .formatted(text, most, fallback));
    }
    return count;
  }
}
