package io.gridrisk.cli.internal.history;

import io.gridrisk.cli.internal.report.Column;
import io.gridrisk.cli.internal.report.Report;
import io.gridrisk.cli.internal.report.Table;
import io.gridrisk.engine.internal.Decimals;
import io.gridrisk.engine.internal.history.History;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays out the indices of interruption records. */
public final class HistoryReport {
  private HistoryReport() {}

  /** The whole report. For a spreadsheet, the columns do not depend on the records. */
  public static Report of(History history, boolean forSpreadsheet) {
    List<String> notes = new ArrayList<>(basis(history));
    History.Options options = history.options();
    notes.add(
        "DEC and FEC count interruptions of %s minutes or more, in the month of their start. Left out: %s."
            .formatted(Decimals.plain(options.minimumMinutes()), listed(options.excluded())));
    List<Table> tables = new ArrayList<>();
    History.Written written = history.model();
    if (written != null) {
      notes.add(
          "The model %s was given the yearly means of that period: its sums, times 12/%d."
              .formatted(written.id(), history.period().months()));
      tables.add(RecordTables.means(written));
      tables.add(RecordTables.unmatched(written));
    }
    tables.addAll(
        List.of(
            IndexTables.sets(history),
            IndexTables.years(history),
            IndexTables.feeders(history),
            IndexTables.ieee(history),
            IndexTables.thresholds(history),
            IndexTables.majorEventDays(history),
            RecordTables.rows(history),
            RecordTables.refusals(history)));
    if (!forSpreadsheet) {
      tables.replaceAll(HistoryReport::withoutBlankText);
    }
    return new Report("", "Interruption history", notes, history.warnings(), "sets", tables);
  }

  /** Sentences on what was read. */
  public static List<String> basis(History history) {
    List<String> notes = new ArrayList<>();
    for (History.Source file : history.files()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "%s (%s): %,d rows of interruption records. Columns: %s. Not used: %s.",
              file.file(),
              file.layout(),
              file.rows(),
              file.columns().entrySet().stream()
                  .map(column -> column.getKey() + "=" + column.getValue())
                  .collect(Collectors.joining(", ")),
              listed(file.unusedColumns())));
    }
    History.Rows rows = history.rows();
    History.Period period = history.period();
    notes.add(
        String.format(
            Locale.ROOT,
            "Rows: %,d read = %,d counted + %,d excluded + %,d refused. Period: %s to %s (%d month%s).",
            rows.read(),
            rows.counted(),
            rows.excluded().values().stream().mapToLong(Long::longValue).sum(),
            rows.refused(),
            period.from(),
            period.to(),
            period.months(),
            period.months() == 1 ? "" : "s"));
    return notes;
  }

  static String listed(List<String> names) {
    return names.isEmpty() ? "none" : String.join(", ", names);
  }

  /** Plain tables name no utility, substation or set, and need no column for them. */
  private static Table withoutBlankText(Table table) {
    List<Integer> kept =
        IntStream.range(0, table.columns().size())
            .filter(
                i ->
                    table.columns().get(i).style() != Column.Style.TEXT
                        || table.rows().isEmpty()
                        || table.rows().stream().anyMatch(row -> row.get(i) != null))
            .boxed()
            .toList();
    Table narrow =
        Table.of(
            table.id(),
            table.title(),
            table.note(),
            table.briefRows(),
            kept.stream().map(table.columns()::get).toArray(Column[]::new));
    table.rows().forEach(row -> narrow.add(kept.stream().map(row::get).toArray()));
    return narrow;
  }
}
