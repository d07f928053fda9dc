package io.gridrisk.formats.internal.grids;

import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Text;
import io.gridrisk.formats.internal.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The literal values that a MATLAB file assigns. Code is never run, so it is refused. */
final class MatlabFile {
  private static final String SAVE =
      "Run the case in MATPOWER, and give the file that savecase writes.";
  private static final String STRING = "(?:'[^']*+')++|\"[^\"]*+\"";
  private static final String END = "\\s*+(?:[;,]|$)";
  private static final Pattern HARMLESS =
      Pattern.compile("[;,]|(?:define_constants|\\[[\\w\\s,~]*+]\\s*+=\\s*+idx_\\w++)" + END);
  private static final Pattern FUNCTION = Pattern.compile("function\\b.*");
  private static final Pattern LAST = Pattern.compile("(?:return|end|endfunction)" + END);
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?:\\w++\\.)?([\\w.]++)\\s*+=\\s*+(?:[\\[{]|("
              + STRING
              + "|[-+]?[\\d.][\\d.eE+-]*+)"
              + END
              + ")");
  private static final Pattern TOKEN = Pattern.compile(STRING + "|[;,\\]}]|[^\\s,;\\]}]++");

  /** A row of a matrix or of a cell array, with strings unquoted. */
  record Row(Origin origin, List<String> cells) {}

  private final Origin file;
  private final Findings findings;
  private final Map<String, List<Row>> fields = new LinkedHashMap<>();
  private @Nullable List<Row> open;
  private Origin opened;
  private boolean inRow;
  private boolean finished;

  private MatlabFile(Origin file, Findings findings) {
    this.file = file;
    this.findings = findings;
    opened = file;
  }

  /** The rows of each field, by its name without the structure's. A scalar has one row. */
  static Map<String, List<Row>> read(Origin file, Text text, Findings findings) {
    MatlabFile reader = new MatlabFile(file, findings);
    try (BufferedReader lines = new BufferedReader(text.reader())) {
      reader.read(lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return reader.fields;
  }

  private void read(BufferedReader lines) throws IOException {
    StringBuilder code = new StringBuilder();
    int number = 0;
    int first = 0;
    int commentDepth = 0;
    for (String raw = lines.readLine(); raw != null; raw = lines.readLine()) {
      number++;
      String line = raw.replace((char) 0xA0, ' ').replace((char) 0x1A, ' ').strip();
      if (line.equals("%{")) {
        commentDepth++;
      } else if (commentDepth > 0) {
        commentDepth -= line.equals("%}") ? 1 : 0;
      } else {
        first = code.isEmpty() ? number : first;
        int end = endOfCode(line);
        code.append(line, 0, end).append(' ');
        if (!line.startsWith("...", end)) {
          line(code.toString().strip(), file.at(first));
          code.setLength(0);
        }
      }
    }
    line(code.toString().strip(), file.at(first));
    if (open != null) {
      findings.error(
          opened,
          "The matrix that starts here is not closed.",
          "End it with ]; or give the whole file.");
    }
  }

  /** Where a comment or a continuation starts. */
  private static int endOfCode(String line) {
    char quote = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if (c == '%' || c == '#' || line.startsWith("...", i)) {
        return i;
      }
    }
    return line.length();
  }

  private void line(String code, Origin origin) {
    int at = 0;
    while (at < code.length()) {
      List<Row> rows = open;
      if (Character.isWhitespace(code.charAt(at))) {
        at++;
      } else {
        at = rows == null ? statement(code, at, origin) : token(rows, code, at, origin);
      }
    }
    inRow = false;
  }

  private int statement(String code, int at, Origin origin) {
    Matcher matcher = HARMLESS.matcher(code).region(at, code.length());
    if (matcher.lookingAt() || (fields.isEmpty() && matcher.usePattern(FUNCTION).lookingAt())) {
      return matcher.end();
    } else if (matcher.usePattern(LAST).lookingAt()) {
      finished = true;
      return matcher.end();
    } else if (finished || !matcher.usePattern(ASSIGNMENT).lookingAt()) {
      findings.error(
          origin,
          Words.quote(code.substring(at))
              + " is code that may change the case, and GridRisk reads only plain values.",
          SAVE);
      return code.length();
    }
    List<Row> rows = new ArrayList<>();
    if (fields.put(matcher.group(1), rows) != null) {
      findings.error(origin, matcher.group(1) + " is set a second time.", "Keep one of them.");
    }
    if (matcher.group(2) == null) {
      open = rows;
      opened = origin;
      inRow = false;
    } else {
      rows.add(new Row(origin, List.of(unquoted(matcher.group(2)))));
    }
    return matcher.end();
  }

  private int token(List<Row> rows, String code, int at, Origin origin) {
    Matcher matcher = TOKEN.matcher(code).region(at, code.length());
    String token = matcher.lookingAt() ? matcher.group() : code.substring(at);
    if (token.equals("]") || token.equals("}")) {
      open = null;
    } else if (token.equals(";")) {
      inRow = false;
    } else if (token.equals("=")) {
      findings.error(opened, "The matrix that starts here is not closed.", "End it with ];");
    } else if (!token.equals(",")) {
      if (!inRow) {
        rows.add(new Row(origin, new ArrayList<>()));
        inRow = true;
      }
      rows.get(rows.size() - 1).cells().add(unquoted(token));
    }
    return at + token.length();
  }

  private static String unquoted(String token) {
    return token.length() > 1 && (token.startsWith("'") || token.startsWith("\""))
        ? token.substring(1, token.length() - 1).replace("''", "'").strip()
        : token;
  }
}
