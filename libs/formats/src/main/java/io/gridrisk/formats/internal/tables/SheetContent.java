package io.gridrisk.formats.internal.tables;

import io.gridrisk.engine.Model;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * One sheet of a model to be written, as {@link TableReader} reads it. Rows are made on demand.
 *
 * @param columns the field under each heading, if the sheet is a table
 */
record SheetContent(
    String name,
    List<String> heading,
    List<Field> columns,
    int rowCount,
    IntFunction<List<Cell>> row) {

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
      } else {
        for (Field nested : field.shape().fields()) {
          Cell cell = value == null ? Cell.EMPTY : nested.cell(value);
          fields.add(List.of(Cell.text(field.name() + "." + nested.name()), cell));
        }
      }
    }
    sheets.add(
        0,
        new SheetContent(
            TableReader.MODEL_SHEET,
            List.of(TableReader.FIELD, TableReader.VALUE),
            List.of(),
            fields.size(),
            fields::get));
    return sheets;
  }

  private static SheetContent list(Field list, List<?> items) {
    if (list.type() == Field.Type.NUMBERS) {
      return new SheetContent(
          list.name(),
          List.of(TableReader.VALUE),
          List.of(),
          items.size(),
          i -> List.of(Cell.number((Double) items.get(i))));
    }
    Shape shape = list.shape();
    return new SheetContent(
        list.name(),
        List.copyOf(shape.names()),
        shape.fields(),
        items.size(),
        i -> shape.fields().stream().map(field -> field.cell(items.get(i))).toList());
  }
}
