package io.gridrisk.cli.internal.distribution;

import static io.gridrisk.cli.internal.report.Column.Style.COUNT;
import static io.gridrisk.cli.internal.report.Column.Style.NUMBER;
import static io.gridrisk.cli.internal.report.Column.Style.PROBABILITY;
import static io.gridrisk.cli.internal.report.Column.Style.TEXT;

import io.gridrisk.cli.internal.report.Column;
import io.gridrisk.cli.internal.report.Report;
import io.gridrisk.cli.internal.report.Table;
import io.gridrisk.cli.internal.report.TableOf;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.risk.RiskResult;
import io.gridrisk.engine.distribution.risk.RiskResult.BlockRisk;
import io.gridrisk.engine.distribution.risk.RiskResult.LoadRisk;
import io.gridrisk.engine.distribution.risk.RiskResult.Share;
import io.gridrisk.engine.distribution.risk.Spread;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report of a risk study. */
public final class RiskReport {
  private static final int BRIEF_ROWS = 9;

  private record LoadIndex(LoadRisk load, String title, Spread spread) {}

  private RiskReport() {}

  /** A {@link Report.Builder}. */
  public static Report of(Model model, StudyResult study, List<String> events) {
    RiskResult result = (RiskResult) study;
    List<Table> tables =
        Table.nonEmpty(
            system(result),
            quantiles(result),
            PaymentTables.payments(result.payments()),
            PaymentTables.causes(result.payments()),
            sets(result),
            loads(result),
            shares(result),
            histograms(result),
            FeederTables.options(result.options()));
    return new Report(
        result.modelId(),
        FeederReport.title((Distribution) model),
        List.of(method(result)),
        result.warnings(),
        "system",
        tables,
        RiskPlots.of(result));
  }

  private static String method(RiskResult result) {
    RiskResult.Simulation run = result.simulation();
    if (run == null) {
      return "Risk by the " + result.options().get("method") + " method, with no sampling.";
    }
    return "Risk from %s simulated years, stopped by the option %s. The means' standard errors are at most %s%% of them."
        .formatted(
            Column.count("", "").show(run.years()),
            run.stoppedBy(),
            new Column("", "", Column.Style.UPPER).show(100 * run.relativeError()));
  }

  private static Table system(RiskResult result) {
    List<RiskIndex> rows = RiskIndex.ofSystem(result);
    return spread(
            new TableOf<>(rows).with("index", "Index", TEXT, RiskIndex::title),
            rows,
            RiskIndex::spread)
        .titled(
            "system",
            "The year's indices",
            "95 years in 100 stay at or below the column 95%. Worst 5% is the mean of the worst five.",
            Table.ALL_ROWS);
  }

  private static Table sets(RiskResult result) {
    List<RiskIndex> rows = RiskIndex.ofSets(result);
    return spread(
            new TableOf<>(rows)
                .with("set", "Set", TEXT, RiskIndex::set)
                .with("index", "Index", TEXT, RiskIndex::title),
            rows,
            RiskIndex::spread)
        .titled("sets", "Customer sets", "", BRIEF_ROWS);
  }

  private static Table loads(RiskResult result) {
    List<LoadIndex> rows =
        result.loads().stream()
            .sorted(
                Comparator.comparingDouble(
                    load -> -result.blocks().get(load.block()).dicHours().mean()))
            .flatMap(load -> indices(load, result.blocks().get(load.block())))
            .toList();
    TableOf<LoadIndex> table =
        new TableOf<>(rows)
            .with("load", "Load", TEXT, row -> row.load.id())
            .with("customers", "Customers", COUNT, row -> row.load.customers())
            .with("index", "Index", TEXT, LoadIndex::title);
    return spread(table, rows, LoadIndex::spread)
        .titled("loads", "Loads, by their mean DIC", "", BRIEF_ROWS);
  }

  private static Stream<LoadIndex> indices(LoadRisk load, BlockRisk block) {
    return Stream.of(
        new LoadIndex(load, "FIC", block.fic()),
        new LoadIndex(load, "DIC h", block.dicHours()),
        new LoadIndex(load, "DMIC h", block.dmicHours()));
  }

  /** Adds the columns of a distribution, less those that the method or the options leave empty. */
  private static <T> TableOf<T> spread(TableOf<T> table, List<T> rows, Function<T, Spread> of) {
    table.with("mean", "Mean", NUMBER, row -> of.apply(row).mean());
    if (any(rows, of, Spread::standardError)) {
      table.with("standardError", "Std error", NUMBER, row -> of.apply(row).standardError());
    }
    table
        .with(
            "standardDeviation", "Std deviation", NUMBER, row -> of.apply(row).standardDeviation())
        .with("percentile95", "95%", NUMBER, row -> of.apply(row).quantile(0.95))
        .with("worst5PercentMean", "Worst 5%", NUMBER, row -> of.apply(row).worst5PercentMean());
    if (any(rows, of, Spread::limit)) {
      table
          .with("limit", "Limit", NUMBER, row -> of.apply(row).limit())
          .with(
              "probabilityOverLimit",
              "Chance over it",
              PROBABILITY,
              row -> of.apply(row).probabilityOverLimit());
    }
    if (any(rows, of, RiskReport::latticeError)) {
      table.with(
          "latticeError", "Lattice error", Column.Style.UPPER, row -> latticeError(of.apply(row)));
    } else if (any(rows, of, Spread::fit)) {
      table.with("family", "Fitted as", TEXT, row -> family(of.apply(row)));
    }
    return table;
  }

  private static @Nullable Double latticeError(Spread spread) {
    return spread.fit() == null ? null : spread.fit().error();
  }

  private static @Nullable String family(Spread spread) {
    return spread.fit() == null ? null : spread.fit().family();
  }

  private static <T> boolean any(
      List<T> rows, Function<T, Spread> of, Function<Spread, @Nullable Object> figure) {
    return rows.stream().anyMatch(row -> figure.apply(of.apply(row)) != null);
  }

  private static List<RiskIndex> systemAndSets(RiskResult result) {
    return Stream.concat(RiskIndex.ofSystem(result).stream(), RiskIndex.ofSets(result).stream())
        .toList();
  }

  private static Table quantiles(RiskResult result) {
    TableOf<RiskIndex> table = new TableOf<>(systemAndSets(result));
    if (!result.sets().isEmpty()) {
      table.with("set", "Set", TEXT, RiskIndex::set);
    }
    table
        .with("index", "Index", TEXT, RiskIndex::title)
        .with(
            "probabilityOfZero",
            "Chance of 0",
            PROBABILITY,
            row -> row.spread().probabilityOfZero());
    if (result.simulation() != null) {
      table.with("minimum", "Least", NUMBER, row -> row.spread().minimum());
    }
    for (double probability : Spread.PROBABILITIES) {
      long percent = Math.round(100 * probability);
      table.with(
          "percentile" + percent, percent + "%", NUMBER, row -> row.spread().quantile(probability));
    }
    if (result.simulation() != null) {
      table.with("maximum", "Most", NUMBER, row -> row.spread().maximum());
    }
    return table.titled("quantiles", "Quantiles", "", RiskIndex.ofSystem(result).size());
  }

  private static Table shares(RiskResult result) {
    Table table =
        Table.of(
            "customers",
            "CEMI and CELID",
            "The share of the customers that reach each threshold in a year.",
            0,
            Column.text("index", "Index"),
            Column.count("atLeast", "At least"),
            new Column("share", "Share", PROBABILITY));
    add(table, "CEMI, interruptions", result.cemi());
    add(table, "CELID-s, hours at once", result.celidSingle());
    add(table, "CELID-t, hours in all", result.celidTotal());
    return table;
  }

  private static void add(Table table, String index, List<Share> shares) {
    shares.forEach(share -> table.add(index, share.atLeast(), share.share()));
  }

  private static Table histograms(RiskResult result) {
    Table table =
        Table.of(
            "histograms",
            "Histograms",
            "A bin ends just before its upper edge. What the chances lack of 1 lies outside the bins.",
            0,
            Column.text("set", "Set"),
            Column.text("index", "Index"),
            Column.number("from", "From"),
            Column.number("to", "To"),
            new Column("probability", "Chance", PROBABILITY));
    for (RiskIndex index : systemAndSets(result)) {
      Spread.Histogram bins = index.spread().histogram();
      for (int bin = 0; bin < bins.probabilities().size(); bin++) {
        table.add(
            index.set(),
            index.title(),
            bins.from() + bin * bins.width(),
            bins.from() + (bin + 1) * bins.width(),
            bins.probabilities().get(bin));
      }
    }
    return table;
  }
}
