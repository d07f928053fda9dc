package io.gridrisk.cli.internal.grid;

import static io.gridrisk.cli.internal.report.Column.Style.PROBABILITY;
import static io.gridrisk.cli.internal.report.Column.Style.SHARE;

import io.gridrisk.cli.internal.report.Column;
import io.gridrisk.cli.internal.report.Report;
import io.gridrisk.cli.internal.report.Table;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.optimization.composite.CompositeResult;
import io.gridrisk.optimization.composite.CompositeResult.Comparison;
import io.gridrisk.optimization.composite.CompositeResult.Distribution;
import io.gridrisk.optimization.composite.CompositeResult.Indices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The report of a composite study. */
public final class GridReport {
  private static final int BRIEF_ROWS = 12;
  private static final Column ERROR = Column.number("standardError", "Std. error");
  private static final List<Index> INDICES =
      List.of(
          new Index("lolp", "LOLP", Indices::lolp),
          new Index("loleHours", "LOLE h/yr", Indices::loleHours),
          new Index("epnsMw", "EPNS MW", Indices::epnsMw),
          new Index("eensMwh", "EENS MWh/yr", Indices::eensMwh),
          new Index("lolfPerYear", "LOLF /yr", Indices::lolfPerYear),
          new Index("loldHours", "LOLD h", Indices::loldHours),
          new Index("severityMinutes", "Severity min", Indices::severityMinutes));

  private record Index(String key, String heading, Function<Indices, @Nullable Double> value) {
    @Nullable Double of(Indices indices) {
      return value.apply(indices);
    }
  }

  private GridReport() {}

  /** A {@link Report.Builder}. A grid has no events to choose from. */
  public static Report of(Model model, StudyResult study, List<String> events) {
    CompositeResult result = (CompositeResult) study;
    Grid grid = (Grid) model;
    boolean sampled = !"generationOnly".equals(result.options().get("method"));
    List<Table> tables = new ArrayList<>(List.of(system(result, sampled)));
    Comparison without = result.withoutSubstations();
    Comparison series = result.seriesApproximation();
    if (without != null && series != null) {
      tables.add(comparison(result, without, series));
    }
    if (sampled) {
      tables.add(buses(result, "buses", "Buses, by EENS", BRIEF_ROWS, false));
      tables.add(buses(result, "busErrors", "Standard errors of the buses' indices", 0, true));
      tables.add(shares(grid, result));
      tables.add(convergence(result));
    }
    CompositeResult.Yearly yearly = result.yearly();
    if (yearly != null) {
      tables.addAll(yearly(yearly));
    }
    if (!result.substations().isEmpty()) {
      tables.add(substations(result));
    }
    String id = result.modelId();
    String title = Report.titleOf(id, result.modelName());
    return new Report(id, title, notes(grid, result, sampled), result.warnings(), "system", tables);
  }

  private static List<String> notes(Grid grid, CompositeResult result, boolean sampled) {
    Map<String, Object> options = result.options();
    boolean constant = grid.loadShape().isEmpty() || "peak".equals(options.get("load"));
    String subject =
        String.format(
            Locale.ROOT,
            "Composite study of %,d buses, %,d branches and %,d generators, over %,d hours %s %,.1f MW.",
            grid.buses().size(),
            grid.branches().size(),
            grid.generators().size(),
            result.hoursPerYear(),
            constant ? "at a constant load of" : "of the load shape, with a peak of",
            result.peakMw());
    if (!sampled) {
      return List.of(
          subject, "Generation only (HL-I), by convolution: no network, no substations.");
    }
    return List.of(
        subject,
        String.format(
            Locale.ROOT,
            "%,d %s with seed %s, and %,d linear programmes. The precision of %s on EENS was %s.",
            result.samples(),
            result.yearly() == null ? "states sampled" : "years simulated",
            options.get("seed"),
            result.linearProgrammes(),
            options.get("precision"),
            result.precisionMet() ? "met" : "not met"));
  }

  private static Table system(CompositeResult result, boolean sampled) {
    Table table =
        Table.of(
            "system",
            "System indices",
            sampled ? "HL-I is generation alone, by convolution, and has no sampling error." : "",
            Table.ALL_ROWS,
            Column.text("index", "Index"),
            Column.number("value", "Value"),
            ERROR,
            Column.number("generationOnly", "HL-I"));
    for (Index index : INDICES) {
      table.add(
          index.heading(),
          index.of(result.system()),
          index.of(result.standardErrors()),
          index.of(result.generationOnly()));
    }
    return table;
  }

  private static Table comparison(CompositeResult result, Comparison without, Comparison series) {
    Table table =
        Table.of(
            "comparison",
            "The effect of substation failures",
            "In series, each terminal is an outage of its own (Arentz, V.2.3.2). The three are sampled independently.",
            Table.ALL_ROWS,
            Column.text("index", "Index"),
            Column.number("withSubstations", "With"),
            Column.number("withSubstationsStandardError", ERROR.heading()),
            Column.number("withoutSubstations", "Without"),
            Column.number("withoutSubstationsStandardError", ERROR.heading()),
            Column.number("seriesApproximation", "In series"),
            Column.number("seriesApproximationStandardError", ERROR.heading()));
    for (Index index : INDICES) {
      table.add(
          index.heading(),
          index.of(result.system()),
          index.of(result.standardErrors()),
          index.of(without.system()),
          index.of(without.standardErrors()),
          index.of(series.system()),
          index.of(series.standardErrors()));
    }
    return table;
  }

  private static Table buses(
      CompositeResult result, String id, String title, int briefRows, boolean errors) {
    List<Column> columns =
        new ArrayList<>(List.of(Column.text("bus", "Bus"), Column.number("peakMw", "Peak MW")));
    INDICES.forEach(index -> columns.add(Column.number(index.key(), index.heading())));
    String note =
        errors ? "" : "They depend on who is shed first. Their errors are in the table busErrors.";
    Table table = new Table(id, title, note, briefRows, columns, new ArrayList<>());
    List<CompositeResult.BusIndices> ranked = new ArrayList<>(result.buses());
    ranked.sort(Comparator.comparingDouble(bus -> -bus.indices().eensMwh()));
    for (CompositeResult.BusIndices bus : ranked) {
      List<@Nullable Object> row = new ArrayList<>(List.of(bus.id(), bus.peakMw()));
      INDICES.forEach(index -> row.add(index.of(errors ? bus.standardErrors() : bus.indices())));
      table.rows().add(row);
    }
    return table;
  }

  private static Table shares(Grid grid, CompositeResult result) {
    Map<String, String> places = new HashMap<>();
    grid.branches().forEach(b -> places.put("branch " + b.id(), b.from() + " to " + b.to()));
    grid.generators().forEach(g -> places.put("generator " + g.id(), g.bus()));
    grid.buses().forEach(bus -> places.put("substation " + bus.id(), bus.id()));
    Table table =
        Table.of(
            "shares",
            "Shares of EENS",
            "",
            BRIEF_ROWS,
            Column.text("type", "Type"),
            Column.text("id", "Id"),
            Column.text("buses", "Buses"),
            Column.number("eensMwh", "EENS MWh/yr"),
            ERROR,
            new Column("share", "Share", SHARE));
    for (CompositeResult.Share share : result.shares()) {
      table.add(
          share.type(),
          share.id(),
          places.get(share.type() + " " + share.id()),
          share.eensMwh(),
          share.standardErrorMwh(),
          share.share());
    }
    return table;
  }

  private static Table convergence(CompositeResult result) {
    Table table =
        Table.of(
            "convergence",
            "Convergence",
            "",
            0,
            Column.count("samples", "Samples"),
            Column.number("eensMwh", "EENS MWh/yr"),
            Column.number("eensStandardErrorMwh", ERROR.heading()),
            Column.number("lolp", "LOLP"));
    for (Map<String, Double> point : result.convergence()) {
      table.add(table.columns().stream().map(column -> point.get(column.key())).toArray());
    }
    return table;
  }

  private static List<Table> yearly(CompositeResult.Yearly yearly) {
    Map<String, Distribution> figures = new LinkedHashMap<>();
    figures.put("Energy not supplied MWh", yearly.energyNotSuppliedMwh());
    figures.put("Loss of load h", yearly.lossOfLoadHours());
    figures.put("Loss of load events", yearly.lossOfLoadEvents());
    Table spread =
        Table.of(
            "yearly",
            "From year to year",
            "",
            Table.ALL_ROWS,
            Column.text("figure", "In a year"),
            Column.number("mean", "Mean"),
            Column.number("standardDeviation", "Std. dev."),
            new Column("probabilityOfZero", "None", SHARE),
            Column.number("median", "Median"),
            Column.number("percentile90", "90%"),
            Column.number("percentile95", "95%"),
            Column.number("percentile99", "99%"),
            Column.number("maximum", "Maximum"));
    Table histograms =
        Table.of(
            "histograms",
            "Histograms of the years",
            "",
            0,
            Column.text("figure", "In a year"),
            Column.number("from", "From"),
            Column.number("to", "To"),
            new Column("fractionOfYears", "Years", SHARE));
    figures.forEach(
        (name, d) -> {
          spread.add(
              name,
              d.mean(),
              d.standardDeviation(),
              d.probabilityOfZero(),
              d.median(),
              d.percentile90(),
              d.percentile95(),
              d.percentile99(),
              d.maximum());
          double width = d.maximum() / d.histogram().size();
          for (int bin = 0; bin < d.histogram().size(); bin++) {
            histograms.add(name, bin * width, (bin + 1) * width, d.histogram().get(bin));
          }
        });
    return List.of(spread, histograms);
  }

  private static Table substations(CompositeResult result) {
    Table table =
        Table.of(
            "substations",
            "Substations used",
            "",
            BRIEF_ROWS,
            Column.text("bus", "Bus"),
            Column.text("substation", "Model"),
            Column.count("order", "Order"),
            Column.count("equivalentStates", "Equivalent states"),
            new Column("unexploredProbability", "Unexplored", PROBABILITY));
    for (CompositeResult.SubstationUsed s : result.substations()) {
      table.add(s.bus(), s.modelId(), s.order(), s.equivalentStates(), s.unexploredProbability());
    }
    return table;
  }
}
