package io.gridrisk.engine.internal;

import java.util.Comparator;

/** Orders ids as people do, with runs of digits by value: Q2 comes before Q10. */
public final class NaturalOrder {
  /** Ids that differ only in leading zeros fall back on the order of their characters. */
  public static final Comparator<String> IDS =
      ((Comparator<String>) NaturalOrder::compare).thenComparing(Comparator.naturalOrder());

  private NaturalOrder() {}

  private static int compare(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int difference;
      if (isDigit(a, i) && isDigit(b, j)) {
        int startA = skipZeros(a, i);
        int startB = skipZeros(b, j);
        i = skipDigits(a, startA);
        j = skipDigits(b, startB);
        difference = (i - startA) - (j - startB);
        if (difference == 0) {
          difference = a.substring(startA, i).compareTo(b.substring(startB, j));
        }
      } else {
        difference = a.charAt(i++) - b.charAt(j++);
      }
      if (difference != 0) {
        return difference;
      }
    }
    return (a.length() - i) - (b.length() - j);
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private static int skipZeros(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) == '0') {
      at++;
    }
    return at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (isDigit(text, at)) {
      at++;
    }
    return at;
  }
}
