package io.gridrisk.formats.internal.tables;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** A sheet of a workbook. A formula gives the value that the spreadsheet last saved for it. */
record WorkbookSheet(String file, org.dhatim.fastexcel.reader.Sheet tab) implements Sheet {
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|General");
  private static final Pattern DATE_CODES = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);

  @Override
  public String name() {
    return tab.getName();
  }

  @Override
  public Origin origin() {
    return Origin.of(file).in("sheet " + name());
  }

  @Override
  public boolean read(Findings findings, RowSink sink) {
    int line = 0;
    try (Stream<Row> rows = tab.openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        line = row.getRowNum();
        List<Cell> cells = row.stream().map(WorkbookSheet::cell).toList();
        if (!cells.stream().allMatch(Cell::isEmpty)) {
          sink.row(line, cells);
        }
      }
      return true;
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged sheet with whatever exception it meets.
      findings.error(
          origin().at(line + 1),
          "The sheet is damaged from here on.",
          "Open the workbook and save it again.");
      return false;
    }
  }

  /** Numbers have cells of their own, so nothing tells how one in a text cell was typed. */
  @Override
  public boolean isDecimalMark(char mark) {
    return false;
  }

  private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
    if (cell == null) {
      return Cell.EMPTY;
    }
    Object value = cell.getValue();
    if (cell.getType() == org.dhatim.fastexcel.reader.CellType.ERROR) {
      return new Cell(Cell.Form.OTHER, "the error " + cell.getRawValue());
    } else if (value instanceof BigDecimal number) {
      return number(
          number.doubleValue(), Objects.requireNonNullElse(cell.getDataFormatString(), ""));
    } else if (value instanceof Boolean truth) {
      return new Cell(Cell.Form.BOOLEAN, truth.toString());
    } else if (value == null && cell.getFormula() != null) {
      return new Cell(Cell.Form.OTHER, "a formula that was never calculated");
    }
    return value == null ? Cell.EMPTY : Cell.text(value.toString());
  }

  static boolean isDateOrTime(String format) {
    return DATE_CODES.matcher(LITERALS.matcher(format).replaceAll("")).find();
  }

  /** A date, a time or a percentage is stored as another number than the one that was typed. */
  private static Cell number(double value, String format) {
    String codes = LITERALS.matcher(format).replaceAll("");
    if (isDateOrTime(format)) {
      return new Cell(Cell.Form.OTHER, "a date or a time of day");
    } else if (codes.contains("%") && Double.isFinite(value)) {
      return Cell.text(BigDecimal.valueOf(value).scaleByPowerOfTen(2).toPlainString() + "%");
    }
    return Cell.number(value);
  }
}
