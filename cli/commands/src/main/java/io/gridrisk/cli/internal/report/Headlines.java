package io.gridrisk.cli.internal.report;

import io.gridrisk.engine.StudyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The headline figures of any results, side by side. */
public final class Headlines {
  private static final Map<String, String> ACRONYMS =
      Map.of(
          "loleHours",
          "LOLE h/yr",
          "eensMwh",
          "EENS MWh/yr",
          "lolfPerYear",
          "LOLF /yr",
          "lolp",
          "LOLP",
          "saifi",
          "SAIFI (FEC) /yr",
          "saidiHours",
          "SAIDI (DEC) h/yr",
          "ensMwh",
          "ENS MWh/yr");

  private Headlines() {}

  /** One row a result. */
  public static Report of(List<StudyResult> results) {
    List<String> keys =
        results.stream().flatMap(r -> r.headline().keySet().stream()).distinct().toList();
    List<Column> columns = new ArrayList<>(List.of(Column.text("model", "Model")));
    for (String key : keys) {
      String words =
          key.replaceAll("([A-Z])", " $1")
              .toLowerCase(Locale.ROOT)
              .replace(" frequency per", " per");
      Column.Style style =
          key.endsWith("Probability") ? Column.Style.PROBABILITY : Column.Style.NUMBER;
      String heading = Character.toUpperCase(words.charAt(0)) + words.substring(1);
      columns.add(new Column(key, ACRONYMS.getOrDefault(key, heading), style));
    }
    Table table =
        new Table(
            "headlines",
            "Headline figures",
            "Each model's own result gives the bounds or errors of these figures, a zero included.",
            Table.ALL_ROWS,
            columns,
            new ArrayList<>());
    for (StudyResult result : results) {
      List<@Nullable Object> row = new ArrayList<>(List.of(result.modelId()));
      keys.forEach(key -> row.add(result.headline().get(key)));
      table.rows().add(row);
    }
    List<String> warnings = results.size() == 1 ? results.get(0).warnings() : List.of();
    return new Report("", "Summary", List.of(), warnings, table.id(), List.of(table));
  }
}
