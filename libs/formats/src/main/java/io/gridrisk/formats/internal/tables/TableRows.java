package io.gridrisk.formats.internal.tables;

import io.gridrisk.formats.internal.Binder;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Draft;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one table from a sheet: finds its heading, then binds each row under it. */
final class TableRows implements Sheet.RowSink {
  private static final Pattern REMARKS =
      Pattern.compile("(remark|note|comment|nota|comentario)s?|obs|observaca?o(es)?");

  private final Field table;
  private final Sheet sheet;
  private final Draft draft;
  private final Findings findings;
  private final List<Integer> above = new ArrayList<>();
  private final List<@Nullable Field> columns = new ArrayList<>();
  private final BitSet headed = new BitSet();
  private final List<Field> missing = new ArrayList<>();

  private TableRows(Field table, Sheet sheet, Draft draft, Findings findings) {
    this.table = table;
    this.sheet = sheet;
    this.draft = draft;
    this.findings = findings;
  }

  /** Says whether the table could be read, even if some rows are bad. */
  static boolean read(Field table, Sheet sheet, Draft draft, Findings findings) {
    TableRows rows = new TableRows(table, sheet, draft, findings);
    if (!sheet.read(findings, rows)) {
      return false;
    }
    if (rows.columns.isEmpty() && !rows.above.isEmpty()) {
      findings.error(
          sheet.origin().at(rows.above.get(0)),
          "The table " + table.name() + " has no heading.",
          "Start it with a row of column names from: "
              + String.join(", ", table.shape().names())
              + ".");
      return false;
    }
    return rows.missing.isEmpty();
  }

  @Override
  public void row(int line, List<Cell> cells) {
    Origin origin = sheet.origin().at(line);
    if (!columns.isEmpty()) {
      data(origin, cells);
    } else if (isHeading(cells)) {
      heading(origin, cells);
    } else if (above.size() < Findings.MAX_LISTED) {
      above.add(line);
    }
  }

  private boolean isHeading(List<Cell> cells) {
    long known = cells.stream().filter(cell -> table.shape().heading(cell.text()) != null).count();
    long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
    return known >= 2
        || (known == 1
            && filled <= 3
            && cells.stream().anyMatch(cell -> cell.text().equalsIgnoreCase("id")));
  }

  private void heading(Origin origin, List<Cell> cells) {
    if (!above.isEmpty()) {
      warnOfTitle(sheet.origin().at(above.get(0)), origin.line(), findings);
    }
    Binder names = draft.newRow(table, origin);
    for (Cell cell : cells) {
      Field known = table.shape().heading(cell.text());
      headed.set(columns.size(), !cell.isEmpty());
      boolean unread = cell.isEmpty() || (known == null && skipsRemarks(cell, origin, findings));
      columns.add(unread ? null : names.claim(known == null ? cell.text() : known.name(), origin));
    }
    for (Field field : table.shape().fields()) {
      boolean derived = field.name().equals("id") && draft.namesRows(table);
      if (field.required() && !derived && !columns.contains(field)) {
        missing.add(field);
        findings.error(
            origin,
            "The table " + table.name() + " has no column " + field.name() + ".",
            "Add it.");
      }
    }
  }

  static void warnOfTitle(Origin title, int headingLine, Findings findings) {
    findings.warning(
        title,
        "What is above the heading in line " + headingLine + " was taken as a title and left out.",
        "If it is data, move it below the heading.");
  }

  /**
   * Whether a heading is that of people's own notes. Any other might be data under a wrong name.
   */
  static boolean skipsRemarks(Cell heading, Origin origin, Findings findings) {
    boolean remarks = REMARKS.matcher(Words.key(Words.unaccented(heading.text()))).matches();
    if (remarks) {
      findings.warning(
          origin,
          "The column " + Words.quote(heading.text()) + " was left out.",
          "If it is data, head it with the name of a field.");
    }
    return remarks;
  }

  private void data(Origin origin, List<Cell> cells) {
    Binder row = draft.newRow(table, origin);
    missing.forEach(row::skip);
    int filled = 0;
    for (int i = 0; i < cells.size(); i++) {
      filled += cells.get(i).isEmpty() ? 0 : 1;
      Field field = i < columns.size() ? columns.get(i) : null;
      if (field != null) {
        TypedCells.bind(row, field, cells.get(i), sheet, origin);
      } else if (!headed.get(i) && !cells.get(i).isEmpty()) {
        findings.error(
            origin,
            "Column %d has no heading, but holds %s.".formatted(i + 1, Binder.shown(cells.get(i))),
            "Name the column or empty it. In a CSV file, put quotes round a value that holds the separator.");
      }
    }
    if (!row.damaged() && filled == 1 && row.get("id") instanceof String id) {
      findings.warning(
          origin,
          "The row " + Words.quote(id) + " has nothing but its id.",
          "If it is a note or a total, remove it.");
    }
    draft.add(table, row);
  }
}
