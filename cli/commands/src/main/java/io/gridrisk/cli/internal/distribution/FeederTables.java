package io.gridrisk.cli.internal.distribution;

import static io.gridrisk.cli.internal.report.Column.Style.AVAILABILITY;
import static io.gridrisk.cli.internal.report.Column.Style.COUNT;
import static io.gridrisk.cli.internal.report.Column.Style.LETTER;
import static io.gridrisk.cli.internal.report.Column.Style.NUMBER;
import static io.gridrisk.cli.internal.report.Column.Style.SHARE;
import static io.gridrisk.cli.internal.report.Column.Style.TEXT;

import io.gridrisk.cli.internal.report.Table;
import io.gridrisk.cli.internal.report.TableOf;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederResult.BlockMatrix;
import io.gridrisk.engine.distribution.feeder.FeederResult.BlockShare;
import io.gridrisk.engine.distribution.feeder.FeederResult.Indices;
import io.gridrisk.engine.distribution.feeder.FeederResult.LoadIndices;
import io.gridrisk.engine.distribution.feeder.FeederResult.SectionShare;
import io.gridrisk.engine.distribution.feeder.FeederResult.Share;
import io.gridrisk.engine.distribution.feeder.FeederResult.SourceShare;
import io.gridrisk.engine.internal.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The tables of a feeder study. */
final class FeederTables {
  private static final int BRIEF_ROWS = 10;
  private static final int BRIEF_GROUPS = 20;
  private static final int BRIEF_MATRIX_ROWS = 20;
  private static final String SHARES = "What their faults add to the system's indices.";

  final List<LoadIndices> loadsByDic;

  private final Distribution network;
  private final FeederResult result;
  private final boolean hasCosts;

  /** By number; empty if the study left the blocks out. */
  private final String[] blockIds;

  private record Line(
      String index, @Nullable String brazil, Object value, @Nullable Double fromSources) {
    @Nullable Double fromSections() {
      return fromSources != null && value instanceof Double all
          ? Math.max(0, all - fromSources)
          : null;
    }
  }

  private record MatrixRow(BlockMatrix matrix, int row) {
    @Nullable String letter(int column) {
      String letters = matrix.classification().get(row);
      return column < letters.length() ? letters.substring(column, column + 1) : null;
    }
  }

  FeederTables(Distribution network, FeederResult result) {
    this.network = network;
    this.result = result;
    hasCosts = result.system().interruptionCost() != null;
    blockIds = new String[result.blocks().size()];
    result.blocks().forEach(block -> blockIds[block.number()] = block.id());
    loadsByDic =
        result.loads().stream()
            .sorted(Comparator.comparingDouble(LoadIndices::outageHoursPerYear).reversed())
            .toList();
  }

  /** Without those that would be empty. */
  List<Table> all() {
    return Table.nonEmpty(
        system(),
        groups("feeders", "Feeder", "Feeders", result.feeders()),
        groups("sets", "Set", "Customer sets", result.sets()),
        sources(),
        loads(),
        leftOut(),
        sections(),
        blocks(),
        matrix(),
        options(result.options()));
  }

  /** An option's value as it would be typed. */
  static String shown(@Nullable Object option) {
    return option instanceof Double number ? Decimals.plain(number) : String.valueOf(option);
  }

  private Table system() {
    Indices all = result.system();
    List<Line> lines = new ArrayList<>();
    lines.add(new Line("SAIFI /yr", "FEC", all.saifi(), ofSources(Share::saifi)));
    lines.add(new Line("SAIDI h/yr", "DEC", all.saidiHours(), ofSources(Share::saidiHours)));
    lines.add(new Line("CAIDI h", null, all.caidiHours(), null));
    lines.add(new Line("ASAI", null, new Table.Styled(all.asai(), AVAILABILITY), null));
    lines.add(new Line("MAIFI /yr", null, all.maifi(), ofSources(Share::maifi)));
    lines.add(new Line("ENS MWh/yr", null, all.ensMwh(), ofSources(Share::ensMwh)));
    lines.add(new Line("AENS kWh/yr", null, all.aensKwh(), null));
    Double cost = all.interruptionCost();
    if (cost != null) {
      double part = ofSources(share -> Objects.requireNonNullElse(share.interruptionCost(), 0.0));
      lines.add(new Line("Interruption cost /yr", null, cost, part));
    }
    lines.add(customers("in", FeederReport.customersIn(network)));
    lines.add(customers("counted", all.customers()));
    lines.add(customers("left out", result.leftOut().customers()));
    return new TableOf<>(lines)
        .with("index", "Index", TEXT, Line::index)
        .with("brazil", "Brazil", TEXT, Line::brazil)
        .with("value", "Value", NUMBER, Line::value)
        .with("fromSources", "From sources", NUMBER, Line::fromSources)
        .with("fromSections", "From sections", NUMBER, Line::fromSections)
        .titled(
            "system",
            "System indices",
            hasCosts ? "Costs are in the money of the damage functions." : "",
            Table.ALL_ROWS);
  }

  private static Line customers(String which, long count) {
    return new Line("Customers " + which, null, new Table.Styled(count, COUNT), null);
  }

  private double ofSources(ToDoubleFunction<Share> index) {
    return result.sources().stream().map(SourceShare::share).mapToDouble(index).sum();
  }

  private Table groups(String id, String noun, String title, List<Indices> groups) {
    List<Indices> ranked =
        groups.stream().sorted(Comparator.comparingDouble(Indices::saidiHours).reversed()).toList();
    TableOf<Indices> table =
        new TableOf<>(ranked)
            .with("id", noun, TEXT, Indices::id)
            .with("customers", "Customers", COUNT, Indices::customers)
            .with("saifi", "SAIFI (FEC)", NUMBER, Indices::saifi)
            .with("saidiHours", "SAIDI (DEC) h", NUMBER, Indices::saidiHours)
            .with("caidiHours", "CAIDI h", NUMBER, Indices::caidiHours)
            .with("asai", "ASAI", AVAILABILITY, Indices::asai)
            .with("maifi", "MAIFI", NUMBER, Indices::maifi)
            .with("ensMwh", "ENS MWh", NUMBER, Indices::ensMwh)
            .with("aensKwh", "AENS kWh", NUMBER, Indices::aensKwh);
    long others = result.system().customers() - groups.stream().mapToLong(Indices::customers).sum();
    String note =
        "A year's figures, each over its own customers."
            + (others > 0 ? " Customers in none of them: " + others + "." : "");
    return withCost(table, Indices::interruptionCost)
        .titled(id, title + ", by SAIDI", note, BRIEF_GROUPS);
  }

  private Table sources() {
    TableOf<SourceShare> table =
        new TableOf<>(result.sources())
            .with("id", "Source", TEXT, SourceShare::id)
            .with("substation", "Substation", TEXT, SourceShare::substation)
            .with("terminal", "Terminal", TEXT, SourceShare::terminal)
            .with("failuresPerYear", "Outages /yr", NUMBER, SourceShare::failuresPerYear)
            .with("meanDurationHours", "Mean h", NUMBER, SourceShare::meanDurationHours);
    return withShare(table, SourceShare::share)
        .titled(
            "sources",
            "Sources, by what they add to SAIDI",
            "What their outages add to the system's indices, after transfers to other sources.",
            BRIEF_ROWS);
  }

  private Table loads() {
    TableOf<LoadIndices> table =
        new TableOf<>(loadsByDic)
            .with("id", "Load", TEXT, LoadIndices::id)
            .with("feeder", "Feeder", TEXT, LoadIndices::feeder);
    if (!result.sets().isEmpty()) {
      table.with("set", "Set", TEXT, LoadIndices::set);
    }
    if (blockIds.length > 0) {
      table.with("block", "Block", TEXT, load -> blockIds[load.block()]);
    }
    table
        .with("customers", "Customers", COUNT, LoadIndices::customers)
        .with("failuresPerYear", "FIC /yr", NUMBER, LoadIndices::failuresPerYear)
        .with("outageHoursPerYear", "DIC h/yr", NUMBER, LoadIndices::outageHoursPerYear)
        .with("momentaryPerYear", "Momentary /yr", NUMBER, LoadIndices::momentaryPerYear)
        .with("ensMwh", "ENS MWh", NUMBER, LoadIndices::ensMwh);
    return withCost(table, LoadIndices::interruptionCost)
        .titled(
            "loads",
            "Loads, by DIC",
            "FIC is the number of a load's sustained interruptions, and DIC their total length.",
            BRIEF_ROWS);
  }

  private Table leftOut() {
    Set<String> ids = Set.copyOf(result.leftOut().loads());
    return new TableOf<>(network.loads().stream().filter(load -> ids.contains(load.id())).toList())
        .with("id", "Load", TEXT, Load::id)
        .with("node", "Node", TEXT, Load::node)
        .with("customers", "Customers", COUNT, Load::customers)
        .titled(
            "leftOut",
            "Loads left out",
            "No source reaches them, so they are in no index.",
            BRIEF_ROWS);
  }

  private Table sections() {
    TableOf<SectionShare> table =
        new TableOf<>(result.sections())
            .with("id", "Section", TEXT, SectionShare::id)
            .with("feeder", "Feeder", TEXT, SectionShare::feeder)
            .with("block", "Block", TEXT, section -> blockIds[section.block()])
            .with("failuresPerYear", "Faults /yr", NUMBER, SectionShare::failuresPerYear)
            .with(
                "temporaryFailuresPerYear",
                "Temporary",
                NUMBER,
                SectionShare::temporaryFailuresPerYear);
    return withShare(table, SectionShare::share)
        .titled("sections", "Sections, by what they add to SAIDI", SHARES, BRIEF_ROWS);
  }

  private Table blocks() {
    // A source's own node is a block even if it has nothing in it.
    List<BlockShare> blocks =
        result.blocks().stream()
            .filter(
                block ->
                    block.parent() != null
                        || block.customers() > 0
                        || block.failuresPerYear() > 0
                        || block.share().saifi() + block.share().maifi() > 0)
            .toList();
    TableOf<BlockShare> table =
        new TableOf<>(blocks)
            .with("id", "Block", TEXT, BlockShare::id)
            .with("feeder", "Feeder", TEXT, BlockShare::feeder)
            .with("customers", "Customers", COUNT, BlockShare::customers)
            .with("lengthKm", "km", NUMBER, BlockShare::lengthKm)
            .with("failuresPerYear", "Faults /yr", NUMBER, BlockShare::failuresPerYear);
    return withShare(table, BlockShare::share)
        .titled(
            "blocks",
            "Blocks, by what they add to SAIDI",
            "A block lies between devices that can open, and is named after the one at its head. "
                + SHARES,
            BRIEF_ROWS);
  }

  private Table matrix() {
    List<MatrixRow> rows = new ArrayList<>();
    int widest = 0;
    for (BlockMatrix matrix : result.matrices()) {
      widest = Math.max(widest, matrix.blocks().size());
      for (int row = 0; row < matrix.blocks().size(); row++) {
        rows.add(new MatrixRow(matrix, row));
      }
    }
    TableOf<MatrixRow> table =
        new TableOf<>(rows)
            .with("feeder", "Feeder", TEXT, row -> row.matrix().feeder())
            .with("block", "Fault in block", TEXT, row -> row.matrix().blocks().get(row.row()))
            .with("number", "No.", COUNT, row -> row.row() + 1);
    for (int i = 0; i < widest; i++) {
      int column = i;
      table.with(String.valueOf(i + 1), String.valueOf(i + 1), LETTER, row -> row.letter(column));
    }
    return table.titled(
        "matrix",
        "Block classification",
        "What a permanent fault does to the feeder's block of each number: N not interrupted,"
            + " R restored from its own feeder, T transferred to another, I off until the repair.",
        rows.size() <= BRIEF_MATRIX_ROWS ? Table.ALL_ROWS : 0);
  }

  static Table options(Map<String, Object> options) {
    return new TableOf<>(List.copyOf(options.entrySet()))
        .with("option", "Option", TEXT, Map.Entry::getKey)
        .with("value", "Value", TEXT, option -> shown(option.getValue()))
        .titled("options", "Options in force", "Given with --set, they repeat this study.", 0);
  }

  private <T> TableOf<T> withShare(TableOf<T> table, Function<T, Share> share) {
    double saidi = result.system().saidiHours();
    table
        .with("saifi", "SAIFI (FEC)", NUMBER, row -> share.apply(row).saifi())
        .with("saidiHours", "SAIDI (DEC) h", NUMBER, row -> share.apply(row).saidiHours())
        .with(
            "saidiShare",
            "Share",
            SHARE,
            row -> saidi > 0 ? share.apply(row).saidiHours() / saidi : 0.0);
    if (result.system().maifi() > 0) {
      table.with("maifi", "MAIFI", NUMBER, row -> share.apply(row).maifi());
    }
    table.with("ensMwh", "ENS MWh", NUMBER, row -> share.apply(row).ensMwh());
    return withCost(table, row -> share.apply(row).interruptionCost());
  }

  private <T> TableOf<T> withCost(TableOf<T> table, Function<T, @Nullable Object> cost) {
    return hasCosts ? table.with("interruptionCost", "Cost", NUMBER, cost) : table;
  }
}
