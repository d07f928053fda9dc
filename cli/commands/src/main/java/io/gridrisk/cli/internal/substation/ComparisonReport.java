package io.gridrisk.cli.internal.substation;

import static io.gridrisk.cli.internal.report.Column.text;

import io.gridrisk.cli.internal.report.Column;
import io.gridrisk.cli.internal.report.Column.Style;
import io.gridrisk.cli.internal.report.Report;
import io.gridrisk.cli.internal.report.Table;
import io.gridrisk.cli.internal.substation.Comparison.Alternative;
import io.gridrisk.cli.internal.substation.Comparison.Figure;
import io.gridrisk.cli.internal.substation.Comparison.Ranking;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The report of a comparison. Alternatives are lettered, so that many fit side by side. */
public final class ComparisonReport {
  private static final int LETTERS = 26;

  private final Comparison comparison;
  private final Map<String, String> labels = new LinkedHashMap<>();

  private ComparisonReport(Comparison comparison) {
    this.comparison = comparison;
    for (Alternative alternative : comparison.alternatives()) {
      int n = labels.size();
      labels.put(
          alternative.id(),
          (char) ('A' + n % LETTERS) + (n < LETTERS ? "" : String.valueOf(n / LETTERS)));
    }
  }

  /** Lays a comparison out. */
  public static Report of(Comparison comparison) {
    ComparisonReport report = new ComparisonReport(comparison);
    long open = comparison.rankings().stream().filter(r -> r.best() == null).count();
    List<String> notes = new ArrayList<>();
    notes.add(
        "A star marks an alternative whose bounds are better than all the others'. Lower is better, except for REX and for the probability and duration of losing no terminal.");
    if (open > 0) {
      notes.add(
          ("No winner can be named on %d of the %d indices, because the bounds overlap; the alternatives still in the running are"
                  + " listed. A higher order narrows the bounds, but cannot part figures that are equal.")
              .formatted(open, comparison.rankings().size()));
    }
    List<Table> tables =
        List.of(
            report.alternatives(),
            report.side("probability", "Probability", Comparison.PROBABILITY, Style.PROBABILITY),
            report.side("frequency", "Frequency, per year", Comparison.FREQUENCY, Style.NUMBER),
            report.side("duration", "Mean duration, hours", Comparison.DURATION, Style.NUMBER),
            report.side("rex", "REX: P(none) / (P(none) + P(total))", Comparison.REX, Style.NUMBER),
            report.bounds());
    return new Report(
        "",
        "Comparison of " + report.labels.size() + " alternatives",
        notes,
        comparison.warnings(),
        "bounds",
        tables);
  }

  private Table alternatives() {
    Table table =
        Table.of(
            "alternatives",
            "Alternatives",
            "Wins counts the stars. It is no score: the indices overlap, and matter unequally.",
            Table.ALL_ROWS,
            text("label", ""),
            text("id", "Id"),
            Column.count("buses", "Buses"),
            Column.count("breakers", "Breakers"),
            Column.count("disconnectors", "Disconnectors"),
            Column.count("terminals", "Terminals"),
            Column.count("order", "Order"),
            new Column("unexploredProbability", "Unexplored", Style.PROBABILITY),
            Column.count("wins", "Wins"));
    for (Alternative a : comparison.alternatives()) {
      long wins = comparison.rankings().stream().filter(r -> a.id().equals(r.best())).count();
      table.add(
          labels.get(a.id()),
          a.id(),
          a.buses(),
          a.breakers(),
          a.disconnectors(),
          a.terminals(),
          a.order(),
          a.unexploredProbability(),
          wins);
    }
    return table;
  }

  private Table side(String id, String title, String index, Style style) {
    List<Column> columns = new ArrayList<>(List.of(text("id", "Event")));
    labels.forEach(
        (alternative, label) ->
            columns.add(new Column(label + " " + alternative, label + " ", style)));
    columns.add(text("best", "Best"));
    String note =
        index.equals(Comparison.DURATION)
            ? "More short outages also lower a mean duration, so read it with the frequency."
            : "";
    Table table = new Table(id, title, note, Table.ALL_ROWS, columns, new ArrayList<>());
    for (Ranking ranking : comparison.rankings()) {
      if (!ranking.index().equals(index)) {
        continue;
      }
      Map<String, Table.Marked> figures = new HashMap<>();
      ranking
          .figures()
          .forEach(
              f ->
                  figures.put(
                      f.alternative(),
                      new Table.Marked(f.value(), f.alternative().equals(ranking.best()))));
      List<@Nullable Object> row = new ArrayList<>();
      row.add(ranking.of().equals("terminal") ? "terminal " + ranking.id() : ranking.id());
      labels.keySet().forEach(alternative -> row.add(figures.get(alternative)));
      row.add(verdict(ranking));
      table.rows().add(row);
    }
    return table;
  }

  private String verdict(Ranking ranking) {
    String contenders =
        ranking.contenders().stream().map(labels::get).collect(Collectors.joining(" "));
    if (ranking.figures().size() == 1) {
      return "only in " + contenders;
    }
    return ranking.best() == null ? "undecided: " + contenders : contenders;
  }

  private Table bounds() {
    Table table =
        Table.of(
            "bounds",
            "Every figure with its bounds",
            "",
            0,
            text("of", "Of"),
            text("id", "Id"),
            text("name", "Event"),
            text("index", "Index"),
            text("alternative", "Alternative"),
            Column.number("value", "Value"),
            new Column("lower", "from", Style.LOWER),
            new Column("upper", "to", Style.UPPER),
            text("standing", "Standing"));
    for (Ranking r : comparison.rankings()) {
      for (Figure f : r.figures()) {
        String standing =
            f.alternative().equals(r.best())
                ? "best"
                : r.contenders().contains(f.alternative()) ? "undecided" : "beaten";
        table.add(
            r.of(),
            r.id(),
            r.name(),
            r.index(),
            f.alternative(),
            f.value(),
            f.lower(),
            f.upperOrInfinity(),
            standing);
      }
    }
    return table;
  }
}
