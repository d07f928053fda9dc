package io.gridrisk.formats.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.gridrisk.formats.internal.Binder;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Entry;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A streaming JSON parser that knows its file, its limits and how to word a syntax error. */
final class JsonInput {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_FIELDS = 1000;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxStringLength(1_000_000)
                  .maxNameLength(1000)
                  .maxNumberLength(100)
                  .build())
          .build();

  private final JsonParser parser;
  private final String file;

  /** Reads the fields of the file's one object. */
  @FunctionalInterface
  interface Body {
    /** Called on the opening brace. */
    void read(JsonInput in) throws IOException;
  }

  private JsonInput(JsonParser parser, String file) {
    this.parser = parser;
    this.file = file;
  }

  /** Parses a file that holds one object, and says whether its syntax was sound. */
  static boolean parse(String file, Text text, Findings findings, Body body) {
    try (JsonParser parser = FACTORY.createParser(text.reader())) {
      JsonInput in = new JsonInput(parser, file);
      try {
        return in.parseObject(findings, body);
      } catch (StreamConstraintsException e) {
        findings.syntaxError(
            in.origin(),
            "The JSON is past a limit: "
                + e.getOriginalMessage().replaceAll(", from `.*`", "")
                + ".",
            "Check that this is a GridRisk file; it needs nothing so long or so deep.");
      } catch (JsonProcessingException e) {
        JsonLocation at = Objects.requireNonNullElse(e.getLocation(), parser.currentLocation());
        findings.syntaxError(
            Origin.of(file).at(at.getLineNr()).in("column " + at.getColumnNr()),
            "This is not valid JSON: " + plain(e.getOriginalMessage()) + ".",
            "Look for a missing or extra comma, quote or bracket here or just before.");
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean parseObject(Findings findings, Body body) throws IOException {
    JsonToken first = parser.nextToken();
    if (first != JsonToken.START_OBJECT) {
      findings.syntaxError(
          origin(),
          first == null ? "The file is empty." : "The file does not hold a JSON object.",
          "It must hold one object, from { to }.");
      return false;
    }
    body.read(this);
    if (parser.getParsingContext().inRoot() && parser.nextToken() != null) {
      findings.syntaxError(
          origin(), "There is more after the closing brace.", "Keep one object in a file.");
      return false;
    }
    return true;
  }

  /** Jackson's message without its advice to programmers. */
  private static String plain(String message) {
    return message
        .replaceAll("(?s) \\((start marker|for \\w+ starting|not recognized as one|consider).*", "")
        .replaceAll("(?s): enable `.*", "")
        .replaceAll(" \\(code \\d+[^)]*\\)", "")
        .replaceAll("\\p{Cc}", " ");
  }

  /** The underlying parser. */
  JsonParser parser() {
    return parser;
  }

  /** The line of the current token. */
  Origin origin() {
    return new Origin(file, parser.currentTokenLocation().getLineNr(), null, -1);
  }

  /** The line of the current token, as an item of a list. */
  Origin origin(String list, int index) {
    return new Origin(file, parser.currentTokenLocation().getLineNr(), list, index);
  }

  /** Moves to the value of the object's next field and gives its name, or null at the end. */
  @Nullable String nextField() throws IOException {
    String name = parser.nextFieldName();
    if (name != null) {
      parser.nextToken();
    }
    return name;
  }

  /** Moves to the list's next item, if it has one. */
  boolean nextItem() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  /** Whether the current value is an object. */
  boolean atObject() {
    return parser.hasToken(JsonToken.START_OBJECT);
  }

  /** Whether the current value is a list. */
  boolean atList() {
    return parser.hasToken(JsonToken.START_ARRAY);
  }

  /** Takes the current value, passing over a list or an object. */
  Cell cell() throws IOException {
    JsonToken token = parser.currentToken();
    parser.skipChildren();
    return switch (token) {
      case VALUE_STRING -> Cell.text(parser.getText());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Cell(Cell.Form.NUMBER, parser.getText());
      case VALUE_TRUE, VALUE_FALSE -> new Cell(Cell.Form.BOOLEAN, parser.getText());
      case START_ARRAY -> new Cell(Cell.Form.OTHER, "a list");
      case START_OBJECT -> new Cell(Cell.Form.OTHER, "an object");
      default -> Cell.EMPTY;
    };
  }

  /** Takes the current object into a row. It is {@link #entries} without the garbage. */
  void bind(Binder row) throws IOException {
    for (String name = nextField(); name != null; name = nextField()) {
      Origin where = row.origin().at(parser.currentTokenLocation().getLineNr());
      Field field = row.claim(name, where);
      Cell cell = cell();
      if (field != null) {
        row.bind(field, cell, where);
      }
    }
  }

  /** Takes the current object as a flat row. */
  void entries(Origin row, Consumer<Entry> sink) throws IOException {
    int fields = 0;
    for (String name = nextField(); name != null; name = nextField()) {
      if (++fields > MAX_FIELDS) {
        throw new StreamConstraintsException("a row has more than " + MAX_FIELDS + " fields");
      }
      Origin where = row.at(parser.currentTokenLocation().getLineNr());
      sink.accept(new Entry(name, cell(), where));
    }
  }
}
