package io.gridrisk.formats.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spelling: of names in files, and of the messages about them. */
public final class Words {
  private static final int QUOTED_CHARACTERS = 60;
  private static final Pattern MARKS = Pattern.compile("\\p{M}");
  private static final Pattern LONG_WORD = Pattern.compile("(\\S{60})\\S{200,}+");

  private Words() {}

  /** A user's text in quotes, cut short and with no control characters. */
  public static String quote(String text) {
    String shown =
        text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** A message with its overlong words cut short, for checks that name an id whole. */
  public static String brief(String message) {
    return LONG_WORD.matcher(message).replaceAll("$1...");
  }

  /** An enum constant as files spell it. */
  public static String camelCase(Enum<?> constant) {
    StringBuilder out = new StringBuilder();
    String name = constant.name();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '_') {
        out.append(i > 0 && name.charAt(i - 1) == '_' ? c : Character.toLowerCase(c));
      }
    }
    return out.toString();
  }

  /** Only the letters and digits, in lower case, for names that people type. */
  public static String key(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetterOrDigit(text.charAt(i))) {
        out.append(Character.toLowerCase(text.charAt(i)));
      }
    }
    return out.toString();
  }

  /** The text with the accents taken off its letters. */
  public static String unaccented(String text) {
    return MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
  }

  /** A remedy for an unknown word: the one that was probably meant, or else all of them. */
  public static String choose(String word, Collection<String> known) {
    String nearest = nearest(word, known);
    return nearest != null
        ? "Did you mean " + quote(nearest) + "?"
        : "Use one of: " + String.join(", ", known) + ".";
  }

  /** The known word that this one is a slip for, if any. */
  public static @Nullable String nearest(String word, Collection<String> known) {
    String key = key(word);
    String nearest = null;
    int least = Math.min(3, (key.length() + 1) / 4) + 1;
    for (String candidate : known) {
      String other = key(candidate);
      if (Math.abs(other.length() - key.length()) < least) {
        int distance = distance(key, other);
        if (distance < least) {
          least = distance;
          nearest = candidate;
        }
      }
    }
    return nearest;
  }

  /** Edits between two words, a swap of neighbours counting as one. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
