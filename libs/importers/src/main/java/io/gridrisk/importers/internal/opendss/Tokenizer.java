package io.gridrisk.importers.internal.opendss;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits one line of a script into its arguments, up to any comment. */
final class Tokenizer {
  private static final String OPENERS = "\"'([{\u201c\u2018";
  private static final String CLOSERS = "\"')]}\u201d\u2019";
  private static final int MAX_ARGUMENTS = 10_000;

  private final String line;
  private int at;

  private Tokenizer(String line) {
    this.line = line;
  }

  static List<Argument> arguments(String line) {
    return new Tokenizer(line).all();
  }

  private List<Argument> all() {
    List<Argument> arguments = new ArrayList<>();
    skipBlanks();
    if (sees('~')) {
      at++;
      arguments.add(Argument.of("~"));
    }
    while (skipBlanks()) {
      if (arguments.size() == MAX_ARGUMENTS) {
        throw new Mistake(
            "The line has more than " + MAX_ARGUMENTS + " words.", "Put one command on each line.");
      }
      String name = "";
      String text = word();
      if (skipBlanks() && sees('=')) {
        at++;
        name = text.toLowerCase(Locale.ROOT);
        text = skipBlanks() ? word() : "";
      }
      boolean runsOn =
          sees(',')
              && at + 1 < line.length()
              && Character.isDigit(line.charAt(at + 1))
              && Character.isDigit(line.charAt(Math.max(0, at - 1)))
              && text.matches("[-+]?\\d+");
      if (skipBlanks() && sees(',')) {
        at++;
      }
      if (!name.isEmpty() || !text.isEmpty()) {
        arguments.add(new Argument(name, text, runsOn));
      }
    }
    return arguments;
  }

  private String word() {
    int quote = OPENERS.indexOf(line.charAt(at));
    int start = at;
    if (quote >= 0) {
      int end = line.indexOf(CLOSERS.charAt(quote), at + 1);
      at = end < 0 ? line.length() : end + 1;
      return line.substring(start + 1, end < 0 ? at : end).strip();
    }
    while (!atEnd() && !isBlank(line.charAt(at)) && !sees(',') && !sees('=')) {
      at++;
    }
    return line.substring(start, at);
  }

  /** Whether anything is left. */
  private boolean skipBlanks() {
    while (at < line.length() && isBlank(line.charAt(at))) {
      at++;
    }
    return !atEnd();
  }

  private boolean atEnd() {
    return at == line.length() || sees('!') || line.startsWith("//", at);
  }

  private boolean sees(char c) {
    return at < line.length() && line.charAt(at) == c;
  }

  /** Exported circuits have stray zero bytes, and joined files a byte-order mark inside. */
  private static boolean isBlank(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == 0xFEFF;
  }
}
