package io.gridrisk.formats.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.gridrisk.engine.Model;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Shape;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;

/** Writes a model with one row a line, so that it reads as tables and its diffs are rows. */
public final class JsonModelWriter {
  private JsonModelWriter() {}

  /** The model as UTF-8. Absent values are left out. */
  public static byte[] write(Model model) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
      out.write("{\n  \"formatVersion\": " + Kind.FORMAT_VERSION);
      out.write(",\n  \"kind\": " + json(Cell.text(model.kind())));
      for (Field field : Kind.of(model).shape().fields()) {
        Object value = field.get(model);
        if (value == null || (field.isScalar() && field.cell(model).isEmpty())) {
          continue;
        }
        out.write(",\n  \"" + field.name() + "\": ");
        if (field.isList()) {
          list(field, field.list(model), out);
        } else {
          out.write(field.isScalar() ? json(field.cell(model)) : row(field.shape(), value));
        }
      }
      out.write("\n}\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void list(Field list, List<?> items, Writer out) throws IOException {
    out.write('[');
    String separator = "\n    ";
    for (Object item : items) {
      out.write(separator);
      out.write(
          item instanceof Double number ? json(Cell.number(number)) : row(list.shape(), item));
      separator = ",\n    ";
    }
    out.write(items.isEmpty() ? "]" : "\n  ]");
  }

  static String row(Shape shape, Object record) {
    StringBuilder out = new StringBuilder("{");
    for (Field field : shape.fields()) {
      Cell cell = field.cell(record);
      if (!cell.isEmpty()) {
        out.append(out.length() > 1 ? ", \"" : "\"").append(field.name()).append("\": ");
        out.append(json(cell));
      }
    }
    return out.append('}').toString();
  }

  static String json(Cell cell) {
    return cell.form() == Cell.Form.TEXT
        ? '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(cell.text())) + '"'
        : cell.text();
  }
}
