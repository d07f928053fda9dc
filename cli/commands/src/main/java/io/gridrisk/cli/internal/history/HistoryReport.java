package io.gridrisk.cli.internal.history;

import io.gridrisk.cli.internal.report.Column;
import io.gridrisk.cli.internal.report.Report;
import io.gridrisk.cli.internal.report.Table;
import io.gridrisk.engine.internal.history.Exclusion;
import io.gridrisk.engine.internal.history.History;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays out the indices of interruption records. */
public final class HistoryReport {
  private static final int BRIEF_ROWS = 36;
  private static final Column UTILITY = Column.text("utility", "Utility");
  private static final Column SET = Column.text("id", "Set");
  private static final Column NAME = Column.text("name", "Name");
  private static final Column YEAR = Column.text("year", "Year");
  private static final Column MONTHS = count("months", "Months");
  private static final Column CUSTOMERS = count("customers", "Customers");
  private static final Column COUNTED = count("rowsCounted", "Rows counted");
  private static final Column DEC = number("saidiHours", "DEC (h)");
  private static final Column FEC = number("saifi", "FEC");
  private static final Column SAIFI = number("saifi", "SAIFI");
  private static final Column SAIDI = number("saidiMinutes", "SAIDI (min)");

  private HistoryReport() {}

  /** The whole report. For a spreadsheet, the columns do not depend on the records. */
  public static Report of(History history, boolean forSpreadsheet) {
    List<String> notes = new ArrayList<>(basis(history));
    History.Options options = history.options();
    notes.add(
        "DEC and FEC count interruptions of %s minutes or more, in the month of their start. Left out: %s."
            .formatted(
                BigDecimal.valueOf(options.minimumMinutes()).stripTrailingZeros().toPlainString(),
                listed(options.excluded())));
    List<Table> tables = new ArrayList<>();
    History.Written written = history.model();
    if (written != null) {
      notes.add(
          "The model %s was given the yearly means of that period: its sums, times 12/%d."
              .formatted(written.id(), history.period().months()));
      tables.add(means(written));
      tables.add(unmatched(written));
    }
    tables.addAll(
        List.of(
            sets(history),
            years(history),
            feeders(history),
            ieee(history),
            thresholds(history),
            majorEventDays(history),
            rows(history),
            refusals(history)));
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

  private static String listed(List<String> names) {
    return names.isEmpty() ? "none" : String.join(", ", names);
  }

  private static Table sets(History history) {
    Table table =
        Table.of(
            "sets",
            "DEC and FEC by set and month",
            "",
            BRIEF_ROWS,
            SET,
            NAME,
            UTILITY,
            Column.text("month", "Month"),
            CUSTOMERS,
            count("rows", "Rows"),
            COUNTED,
            DEC,
            FEC);
    for (History.SetMonth s : history.sets()) {
      table.add(
          s.id(),
          s.name(),
          s.utility(),
          s.month(),
          s.customers(),
          s.rows(),
          s.rowsCounted(),
          s.saidiHours(),
          s.saifi());
    }
    return table;
  }

  private static Table years(History history) {
    Table table =
        Table.of(
            "years",
            "DEC and FEC by set and year",
            "Sums of the months in the period, not scaled to twelve.",
            history.period().months() > 1 ? BRIEF_ROWS : 0,
            SET,
            NAME,
            UTILITY,
            YEAR,
            MONTHS,
            CUSTOMERS,
            COUNTED,
            DEC,
            FEC);
    for (History.SetYear s : history.years()) {
      table.add(
          s.id(),
          s.name(),
          s.utility(),
          String.valueOf(s.year()),
          s.months(),
          s.customers(),
          s.rowsCounted(),
          s.saidiHours(),
          s.saifi());
    }
    return table;
  }

  private static Table feeders(History history) {
    Table table =
        Table.of(
            "feeders",
            "By feeder and year",
            "A feeder's DEC and FEC need its customers, from a column or from the model of --into.",
            history.feeders().stream().anyMatch(f -> f.customers() != null) ? BRIEF_ROWS : 0,
            Column.text("id", "Feeder"),
            Column.text("substation", "Substation"),
            UTILITY,
            YEAR,
            MONTHS,
            CUSTOMERS,
            COUNTED,
            count("customerInterruptions", "Interrupted"),
            number("customerHours", "Customer-hours"),
            DEC,
            FEC);
    for (History.FeederYear f : history.feeders()) {
      table.add(
          f.id(),
          f.substation(),
          f.utility(),
          String.valueOf(f.year()),
          f.months(),
          f.customers(),
          f.rowsCounted(),
          f.customerInterruptions(),
          f.customerHours(),
          f.saidiHours(),
          f.saifi());
    }
    return table;
  }

  private static Table ieee(History history) {
    Table table =
        Table.of(
            "ieee1366",
            "IEEE 1366 indices",
            "Of interruptions over 5 minutes, and MAIFI of the rest; not scaled to twelve months."
                + " Reasons left out: %s.".formatted(listed(history.options().ieeeExcluded())),
            BRIEF_ROWS,
            UTILITY,
            YEAR,
            MONTHS,
            CUSTOMERS,
            Column.text("days", "Days"),
            SAIFI,
            SAIDI,
            number("caidiMinutes", "CAIDI (min)"),
            new Column("asai", "ASAI", Column.Style.AVAILABILITY),
            number("maifi", "MAIFI"));
    for (History.IeeeYear y : history.ieee1366()) {
      for (boolean all : List.of(true, false)) {
        History.Indices i = all ? y.allDays() : y.withoutMajorEventDays();
        table.add(
            y.utility(),
            String.valueOf(y.year()),
            y.months(),
            y.customers(),
            all ? "all" : "without major",
            i.saifi(),
            i.saidiMinutes(),
            i.caidiMinutes(),
            i.asai(),
            i.maifi());
      }
    }
    return table;
  }

  private static Table thresholds(History history) {
    Table table =
        Table.of(
            "thresholds",
            "Major event thresholds",
            "",
            BRIEF_ROWS,
            UTILITY,
            YEAR,
            number("saidiMinutes", "Daily SAIDI (min)"),
            Column.text("basis", "Basis"),
            count("days", "From days"),
            number("alpha", "Alpha"),
            number("beta", "Beta"),
            count("majorEventDays", "Days above"));
    for (History.IeeeYear y : history.ieee1366()) {
      History.Threshold t = y.threshold();
      if (t != null) {
        table.add(
            y.utility(),
            String.valueOf(y.year()),
            t.saidiMinutes(),
            t.basis(),
            t.days(),
            t.alpha(),
            t.beta(),
            y.majorEventDays());
      }
    }
    return table;
  }

  private static Table majorEventDays(History history) {
    Table table =
        Table.of(
            "majorEventDays",
            "Major event days",
            "",
            BRIEF_ROWS,
            UTILITY,
            Column.text("date", "Date"),
            SAIDI,
            SAIFI);
    history
        .majorEventDays()
        .forEach(d -> table.add(d.utility(), d.date(), d.saidiMinutes(), d.saifi()));
    return table;
  }

  private static Table rows(History history) {
    Table table =
        Table.of(
            "rows",
            "What became of the rows",
            "",
            Table.ALL_ROWS,
            Column.text("fate", "Fate"),
            Column.text("reason", "Reason"),
            count("rows", "Rows"));
    History.Rows rows = history.rows();
    table.add("counted", null, rows.counted());
    for (Exclusion reason : Exclusion.values()) {
      if (rows.excluded().containsKey(reason.id())) {
        table.add("excluded", reason.description(), rows.excluded().get(reason.id()));
      }
    }
    history.refusals().forEach(refusal -> table.add("refused", refusal.cause(), refusal.rows()));
    return table;
  }

  private static Table refusals(History history) {
    Table table =
        Table.of(
            "refusals",
            "The first refused rows of each cause",
            "",
            0,
            Column.text("file", "File"),
            count("line", "Line"),
            Column.text("value", "Value"),
            Column.text("cause", "Cause"));
    for (History.Refusal refusal : history.refusals()) {
      refusal.examples().forEach(e -> table.add(e.file(), e.line(), e.value(), refusal.cause()));
    }
    return table;
  }

  private static Table means(History.Written written) {
    Table table =
        Table.of(
            "written",
            "Yearly means written into the model",
            "",
            BRIEF_ROWS,
            Column.text("table", "Table"),
            Column.text("id", "Row"),
            MONTHS,
            number("recordedSaidiHours", "DEC (h)"),
            number("recordedSaifi", "FEC"),
            number("locatedFaultsPerYear", "Located faults"));
    for (History.Mean m : written.means()) {
      table.add(
          m.table(),
          m.id(),
          m.months(),
          m.recordedSaidiHours(),
          m.recordedSaifi(),
          m.locatedFaultsPerYear());
    }
    return table;
  }

  private static Table unmatched(History.Written written) {
    Table table =
        Table.of(
            "unmatched",
            "Ids that matched nothing",
            "",
            BRIEF_ROWS,
            Column.text("kind", "Kind"),
            Column.text("id", "Id"),
            Column.text("cause", "Cause"));
    written.unmatched().forEach(u -> table.add(u.kind(), u.id(), u.cause()));
    return table;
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

  private static Column count(String key, String heading) {
    return new Column(key, heading, Column.Style.COUNT);
  }

  private static Column number(String key, String heading) {
    return new Column(key, heading, Column.Style.NUMBER);
  }
}
