package io.gridrisk.cli.internal.history;

import static io.gridrisk.cli.internal.report.Column.Style.COUNT;
import static io.gridrisk.cli.internal.report.Column.Style.NUMBER;
import static io.gridrisk.cli.internal.report.Column.Style.TEXT;

import io.gridrisk.cli.internal.report.Column;
import io.gridrisk.cli.internal.report.Table;
import io.gridrisk.cli.internal.report.TableOf;
import io.gridrisk.engine.internal.history.Exclusion;
import io.gridrisk.engine.internal.history.History;

/** What became of the records' rows, and what they gave a model. */
final class RecordTables {
  private RecordTables() {}

  static Table rows(History history) {
    Table table =
        Table.of(
            "rows",
            "What became of the rows",
            "",
            Table.ALL_ROWS,
            Column.text("fate", "Fate"),
            Column.text("reason", "Reason"),
            Column.count("rows", "Rows"));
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

  static Table refusals(History history) {
    Table table =
        Table.of(
            "refusals",
            "The first refused rows of each cause",
            "",
            0,
            Column.text("file", "File"),
            Column.count("line", "Line"),
            Column.text("value", "Value"),
            Column.text("cause", "Cause"));
    for (History.Refusal refusal : history.refusals()) {
      refusal.examples().forEach(e -> table.add(e.file(), e.line(), e.value(), refusal.cause()));
    }
    return table;
  }

  static Table means(History.Written written) {
    return new TableOf<>(written.means())
        .with("table", "Table", TEXT, row -> row.table())
        .with("id", "Row", TEXT, row -> row.id())
        .with("months", "Months", COUNT, row -> row.months())
        .with("recordedSaidiHours", "DEC (h)", NUMBER, row -> row.recordedSaidiHours())
        .with("recordedSaifi", "FEC", NUMBER, row -> row.recordedSaifi())
        .with("locatedFaultsPerYear", "Located faults", NUMBER, row -> row.locatedFaultsPerYear())
        .titled("written", "Yearly means written into the model", "", IndexTables.BRIEF_ROWS);
  }

  static Table unmatched(History.Written written) {
    return new TableOf<>(written.unmatched())
        .with("kind", "Kind", TEXT, row -> row.kind())
        .with("id", "Id", TEXT, row -> row.id())
        .with("cause", "Cause", TEXT, row -> row.cause())
        .titled("unmatched", "Ids that matched nothing", "", IndexTables.BRIEF_ROWS);
  }
}
