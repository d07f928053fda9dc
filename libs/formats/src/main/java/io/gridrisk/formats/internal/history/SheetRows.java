package io.gridrisk.formats.internal.history;

import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.tables.WorkbookReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** The rows of a sheet, with its dates and times spelled as ISO 8601 has them. */
final class SheetRows implements Rows {
  /** Day 20,000 is in 1954: a smaller number with a time's format is a length of time. */
  private static final int FIRST_DATE = 20_000;

  private static final int LAST_DATE = 2_900_000;

  private final Stream<Row> stream;
  private final Iterator<Row> rows;
  private final List<String> cells = new ArrayList<>();
  private final BitSet numbers = new BitSet();
  private final Map<String, Boolean> timeFormats = new HashMap<>();
  private int line;

  SheetRows(Sheet sheet) throws IOException {
    try {
      stream = sheet.openStream();
    } catch (RuntimeException e) {
      throw new IOException("the sheet " + sheet.getName() + " is damaged", e);
    }
    rows = stream.iterator();
  }

  @Override
  public boolean next() throws IOException {
    try {
      cells.clear();
      while (cells.isEmpty() && rows.hasNext()) {
        Row row = rows.next();
        line = row.getRowNum();
        numbers.clear();
        for (org.dhatim.fastexcel.reader.Cell cell : row) {
          cells.add(cell == null ? "" : spell(cell));
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
      }
      return !cells.isEmpty();
    } catch (RuntimeException e) {
      // The library reports a damaged sheet with whatever exception it meets.
      throw new IOException("the sheet is damaged after row " + line, e);
    }
  }

  private String spell(org.dhatim.fastexcel.reader.Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return Cell.text(Objects.toString(cell.getValue(), "")).text();
    }
    double days = number.doubleValue();
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    if (days < 0 || days > LAST_DATE || !timeFormats.computeIfAbsent(format, SheetRows::isTime)) {
      numbers.set(cells.size());
      return Cell.number(days).text();
    }
    if (days >= FIRST_DATE) {
      String spelled =
          cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS).toString();
      return format.toLowerCase(Locale.ROOT).contains("h")
          ? spelled
          : spelled.replaceFirst("T00:00$", "");
    }
    long seconds = Math.round(days * 86_400);
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  private static boolean isTime(String format) {
    return WorkbookReader.isDateOrTime(format);
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public int width() {
    return cells.size();
  }

  @Override
  public String text(int column) {
    return column < 0 || column >= cells.size() ? "" : cells.get(column);
  }

  @Override
  public boolean isNumber(int column) {
    return numbers.get(column);
  }

  @Override
  public void close() {
    stream.close();
  }
}
