package io.gridrisk.cli.internal.history;

import static io.gridrisk.cli.internal.report.Column.Style.AVAILABILITY;
import static io.gridrisk.cli.internal.report.Column.Style.COUNT;
import static io.gridrisk.cli.internal.report.Column.Style.NUMBER;
import static io.gridrisk.cli.internal.report.Column.Style.TEXT;

import io.gridrisk.cli.internal.report.Table;
import io.gridrisk.cli.internal.report.TableOf;
import io.gridrisk.engine.internal.history.History;
import java.util.ArrayList;
import java.util.List;

/** The indices that interruption records give. */
final class IndexTables {
  static final int BRIEF_ROWS = 36;

  private record IeeeRow(History.IeeeYear year, String days, History.Indices indices) {}

  private record ThresholdRow(History.IeeeYear year, History.Threshold threshold) {}

  private IndexTables() {}

  static Table sets(History history) {
    return new TableOf<>(history.sets())
        .with("id", "Set", TEXT, row -> row.id())
        .with("name", "Name", TEXT, row -> row.name())
        .with("utility", "Utility", TEXT, row -> row.utility())
        .with("month", "Month", TEXT, row -> row.month())
        .with("customers", "Customers", COUNT, row -> row.customers())
        .with("rows", "Rows", COUNT, row -> row.rows())
        .with("rowsCounted", "Rows counted", COUNT, row -> row.rowsCounted())
        .with("saidiHours", "DEC (h)", NUMBER, row -> row.saidiHours())
        .with("saifi", "FEC", NUMBER, row -> row.saifi())
        .titled("sets", "DEC and FEC by set and month", "", BRIEF_ROWS);
  }

  static Table years(History history) {
    return new TableOf<>(history.years())
        .with("id", "Set", TEXT, row -> row.id())
        .with("name", "Name", TEXT, row -> row.name())
        .with("utility", "Utility", TEXT, row -> row.utility())
        .with("year", "Year", TEXT, row -> String.valueOf(row.year()))
        .with("months", "Months", COUNT, row -> row.months())
        .with("customers", "Customers", COUNT, row -> row.customers())
        .with("rowsCounted", "Rows counted", COUNT, row -> row.rowsCounted())
        .with("saidiHours", "DEC (h)", NUMBER, row -> row.saidiHours())
        .with("saifi", "FEC", NUMBER, row -> row.saifi())
        .titled(
            "years",
            "DEC and FEC by set and year",
            "Sums of the months in the period, not scaled to twelve.",
            history.period().months() > 1 ? BRIEF_ROWS : 0);
  }

  static Table feeders(History history) {
    return new TableOf<>(history.feeders())
        .with("id", "Feeder", TEXT, row -> row.id())
        .with("substation", "Substation", TEXT, row -> row.substation())
        .with("utility", "Utility", TEXT, row -> row.utility())
        .with("year", "Year", TEXT, row -> String.valueOf(row.year()))
        .with("months", "Months", COUNT, row -> row.months())
        .with("customers", "Customers", COUNT, row -> row.customers())
        .with("rowsCounted", "Rows counted", COUNT, row -> row.rowsCounted())
        .with("customerInterruptions", "Interrupted", COUNT, row -> row.customerInterruptions())
        .with("customerHours", "Customer-hours", NUMBER, row -> row.customerHours())
        .with("saidiHours", "DEC (h)", NUMBER, row -> row.saidiHours())
        .with("saifi", "FEC", NUMBER, row -> row.saifi())
        .titled(
            "feeders",
            "By feeder and year",
            "A feeder's DEC and FEC need its customers, from a column or from the model of --into.",
            history.feeders().stream().anyMatch(f -> f.customers() != null) ? BRIEF_ROWS : 0);
  }

  static Table ieee(History history) {
    List<IeeeRow> rows = new ArrayList<>();
    for (History.IeeeYear year : history.ieee1366()) {
      rows.add(new IeeeRow(year, "all", year.allDays()));
      rows.add(new IeeeRow(year, "without major", year.withoutMajorEventDays()));
    }
    return new TableOf<>(rows)
        .with("utility", "Utility", TEXT, row -> row.year.utility())
        .with("year", "Year", TEXT, row -> String.valueOf(row.year.year()))
        .with("months", "Months", COUNT, row -> row.year.months())
        .with("customers", "Customers", COUNT, row -> row.year.customers())
        .with("days", "Days", TEXT, row -> row.days())
        .with("saifi", "SAIFI", NUMBER, row -> row.indices.saifi())
        .with("saidiMinutes", "SAIDI (min)", NUMBER, row -> row.indices.saidiMinutes())
        .with("caidiMinutes", "CAIDI (min)", NUMBER, row -> row.indices.caidiMinutes())
        .with("asai", "ASAI", AVAILABILITY, row -> row.indices.asai())
        .with("maifi", "MAIFI", NUMBER, row -> row.indices.maifi())
        .titled(
            "ieee1366",
            "IEEE 1366 indices",
            "Of interruptions over 5 minutes, and MAIFI of the rest; not scaled to twelve months."
                + " Reasons left out: %s."
                    .formatted(HistoryReport.listed(history.options().ieeeExcluded())),
            BRIEF_ROWS);
  }

  static Table thresholds(History history) {
    List<ThresholdRow> rows = new ArrayList<>();
    for (History.IeeeYear year : history.ieee1366()) {
      if (year.threshold() != null) {
        rows.add(new ThresholdRow(year, year.threshold()));
      }
    }
    return new TableOf<>(rows)
        .with("utility", "Utility", TEXT, row -> row.year.utility())
        .with("year", "Year", TEXT, row -> String.valueOf(row.year.year()))
        .with("saidiMinutes", "Daily SAIDI (min)", NUMBER, row -> row.threshold.saidiMinutes())
        .with("basis", "Basis", TEXT, row -> row.threshold.basis())
        .with("days", "From days", COUNT, row -> row.threshold.days())
        .with("alpha", "Alpha", NUMBER, row -> row.threshold.alpha())
        .with("beta", "Beta", NUMBER, row -> row.threshold.beta())
        .with("majorEventDays", "Days above", COUNT, row -> row.year.majorEventDays())
        .titled("thresholds", "Major event thresholds", "", BRIEF_ROWS);
  }

  static Table majorEventDays(History history) {
    return new TableOf<>(history.majorEventDays())
        .with("utility", "Utility", TEXT, row -> row.utility())
        .with("date", "Date", TEXT, row -> row.date())
        .with("saidiMinutes", "SAIDI (min)", NUMBER, row -> row.saidiMinutes())
        .with("saifi", "SAIFI", NUMBER, row -> row.saifi())
        .titled("majorEventDays", "Major event days", "", BRIEF_ROWS);
  }
}
