package io.gridrisk.formats.internal.tables;

import io.gridrisk.engine.Model;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** One sheet of a model to be written, as {@link TableReader} reads it. Rows are made on demand. */
record SheetContent(String name, List<String> heading, int rowCount, IntFunction<List<Cell>> row) {

  /** Every column and every table is there even if empty, so that the result is a template too. */
  static List<SheetContent> of(Model model) {
    List<List<Cell>> fields = new ArrayList<>();
    fields.add(List.of(Cell.text("formatVersion"), Cell.number(Kind.FORMAT_VERSION)));
    fields.add(List.of(Cell.text("kind"), Cell.text(model.kind())));
    List<SheetContent> sheets = new ArrayList<>();
    for (Field field : Kind.of(model).shape().fields()) {
      Object value = field.get(model);
      if (field.isList()) {
        sheets.add(list(field, field.list(model)));
      } else if (field.isScalar()) {
        fields.add(List.of(Cell.text(field.name()), field.cell(model)));
      } else if (value != null) {
        for (Field nested : field.shape().fields()) {
          fields.add(List.of(Cell.text(field.name() + "." + nested.name()), nested.cell(value)));
        }
      }
    }
    sheets.add(
        0,
        new SheetContent(
            TableReader.MODEL_SHEET,
            List.of(TableReader.FIELD, TableReader.VALUE),
            fields.size(),
            fields::get));
    return sheets;
  }

  private static SheetContent list(Field list, List<?> items) {
    if (list.type() == Field.Type.NUMBERS) {
      return new SheetContent(
          list.name(),
          List.of(TableReader.VALUE),
          items.size(),
          i -> List.of(Cell.number((Double) items.get(i))));
    }
    Shape shape = list.shape();
    return new SheetContent(
        list.name(),
        List.copyOf(shape.names()),
        items.size(),
        i -> shape.fields().stream().map(field -> field.cell(items.get(i))).toList());
  }
}
