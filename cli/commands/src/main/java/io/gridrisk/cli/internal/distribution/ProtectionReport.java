package io.gridrisk.cli.internal.distribution;

import static io.gridrisk.cli.internal.report.Column.Style.COUNT;
import static io.gridrisk.cli.internal.report.Column.Style.MONEY;
import static io.gridrisk.cli.internal.report.Column.Style.NUMBER;
import static io.gridrisk.cli.internal.report.Column.Style.SHARE;
import static io.gridrisk.cli.internal.report.Column.Style.TEXT;

import io.gridrisk.cli.internal.report.Report;
import io.gridrisk.cli.internal.report.Table;
import io.gridrisk.cli.internal.report.TableOf;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.protection.Margin;
import io.gridrisk.engine.distribution.protection.SavedFuse;
import io.gridrisk.optimization.protection.ProtectionResult;
import io.gridrisk.optimization.protection.ProtectionResult.Case;
import io.gridrisk.optimization.protection.ProtectionResult.Level;
import io.gridrisk.optimization.protection.ProtectionResult.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The report of a protection study. */
public final class ProtectionReport {
  private static final int BRIEF_ROWS = 20;
  private static final Pattern WORD_BREAK = Pattern.compile("_(.)");

  private final ProtectionResult result;
  private final int last;

  private ProtectionReport(ProtectionResult result) {
    this.result = result;
    last = result.cases().size();
  }

  /** A row of the case that has this number, from 1. */
  private record Row<T>(int number, T item) {}

  /** A {@link Report.Builder}. */
  public static Report of(Model model, StudyResult study, List<String> events) {
    ProtectionResult result = (ProtectionResult) study;
    ProtectionReport report = new ProtectionReport(result);
    return new Report(
        result.modelId(),
        FeederReport.title((Distribution) model),
        report.notes(),
        result.warnings(),
        result.mode().equals("audit") ? "margins" : "settings",
        report.tables(),
        ProtectionPlots.of(result));
  }

  private List<String> notes() {
    Case shown = result.cases().get(last - 1);
    List<String> notes = new ArrayList<>();
    notes.add(
        String.format(
            Locale.ROOT,
            "Protection %s at generation %s%s: SAIDI %.3f h, SAIFI %.3f and MAIFI %.3f at a cost of %,.0f, with %s.",
            result.mode(),
            result.levels().get(shown.level()).name(),
            last > 1 ? " (case " + last + ")" : "",
            shown.system().saidiHours(),
            shown.system().saifi(),
            shown.system().maifi(),
            shown.cost(),
            FeederReport.count(shown.violations().size(), "violation")));
    if (result.mode().equals("plan")) {
      notes.add(
          String.format(
              Locale.ROOT,
              "The proven gap is %.2f%%: no layout within the budget has a SAIDI from permanent faults lower by more.",
              100 * shown.optimalityGap()));
    }
    if (result.mode().equals("audit") && last > 1) {
      notes.add(
          "Against generation %s, it has %s and loses fuse saving in %s."
              .formatted(
                  result.levels().get(shown.level() - 1).name(),
                  FeederReport.count(shown.newViolations().size(), "new violation"),
                  FeederReport.count(
                      (int) shown.lostSavings().stream().map(SavedFuse::section).distinct().count(),
                      "section")));
    }
    return notes;
  }

  private List<Table> tables() {
    String which = last > 1 ? " of case " + last : "";
    List<Table> tables = new ArrayList<>();
    tables.add(
        cases()
            .titled(
                "cases",
                "Cases",
                "R counts reclosers and breakers, F fuses and S switches.",
                Table.ALL_ROWS));
    tables.add(
        levels()
            .titled(
                "levels",
                "Levels of generation",
                "Coordination is the rise in SAIFI from blown fuses, and restoration the fall in SAIDI from permanent faults, against no generation.",
                Table.ALL_ROWS));
    tables.add(
        settings(rows(last, Case::devices))
            .titled(
                "devices",
                "Devices" + which,
                "Ph is the phase unit and Gr the ground unit. One with no fast dial lets fuses blow.",
                Table.ALL_ROWS));
    if (!result.violations().isEmpty()) {
      tables.add(violations().titled("violations", "Violations" + which, "", BRIEF_ROWS));
    }
    if (result.cases().stream().anyMatch(one -> !one.lostSavings().isEmpty())) {
      tables.add(
          saved(rows(1, Case::lostSavings))
              .titled(
                  "lost",
                  "Fuses that are no longer saved",
                  "The figures are those of the level before.",
                  BRIEF_ROWS));
    }
    tables.add(
        settings(rows(1, Case::devices)).titled("settings", "The devices of every case", "", 0));
    tables.add(margins().titled("margins", "The margins of every case", "", 0));
    tables.add(saved(rows(1, Case::saved)).titled("saved", "The saved fuses of every case", "", 0));
    tables.add(FeederTables.options(result.options()));
    return tables;
  }

  /** Of the cases from this number on. */
  private <T> List<Row<T>> rows(int first, Function<Case, List<T>> items) {
    return IntStream.rangeClosed(first, last)
        .boxed()
        .flatMap(
            n -> items.apply(result.cases().get(n - 1)).stream().map(item -> new Row<>(n, item)))
        .toList();
  }

  private static <T> TableOf<Row<T>> numbered(List<Row<T>> rows) {
    return new TableOf<>(rows).with("case", "Case", COUNT, Row::number);
  }

  private TableOf<Row<Case>> cases() {
    return numbered(rows(1, one -> List.of(one)))
        .with(
            "generation", "Generation", TEXT, row -> result.levels().get(row.item().level()).name())
        .with("budget", "Budget", MONEY, row -> row.item().budget())
        .with("cost", "Cost", MONEY, row -> row.item().cost())
        .with("reclosers", "R", COUNT, row -> count(row.item(), "recloser", "breaker"))
        .with("fuses", "F", COUNT, row -> count(row.item(), "fuse"))
        .with("switches", "S", COUNT, row -> count(row.item(), "switch", "sectionaliser"))
        .with("saidiHours", "SAIDI h", NUMBER, row -> row.item().system().saidiHours())
        .with(
            "permanentSaidiHours",
            "Permanent h",
            NUMBER,
            row -> row.item().system().permanentSaidiHours())
        .with("saifi", "SAIFI", NUMBER, row -> row.item().system().saifi())
        .with("maifi", "MAIFI", NUMBER, row -> row.item().system().maifi())
        .with(
            "optimalityGap",
            "Gap",
            SHARE,
            row -> result.mode().equals("plan") ? row.item().optimalityGap() : null)
        .with("violations", "Violations", COUNT, row -> row.item().violations().size());
  }

  private static long count(Case one, String... types) {
    return one.devices().stream()
        .filter(
            device -> !device.action().equals("remove") && List.of(types).contains(device.type()))
        .count();
  }

  private TableOf<Level> levels() {
    return new TableOf<>(result.levels())
        .with("generation", "Generation", TEXT, Level::name)
        .with("ratedKva", "kVA", NUMBER, Level::ratedKva)
        .with("penetration", "Of demand", SHARE, Level::penetration)
        .with("transferableSections", "Transferable", COUNT, level -> level.transferable().size())
        .with("todaySaidiHours", "Today's SAIDI h", NUMBER, level -> level.today().saidiHours())
        .with("todaySaifi", "SAIFI", NUMBER, level -> level.today().saifi())
        .with("todayMaifi", "MAIFI", NUMBER, level -> level.today().maifi())
        .with("coordinationFactor", "Coordination", SHARE, Level::coordinationFactor)
        .with("restorationFactor", "Restoration", SHARE, Level::restorationFactor);
  }

  private static TableOf<Row<Setting>> settings(List<Row<Setting>> rows) {
    return numbered(rows)
        .with("id", "Device", TEXT, row -> row.item().id())
        .with("type", "Type", TEXT, row -> row.item().type())
        .with("section", "Section", TEXT, row -> row.item().section())
        .with("node", "Node", TEXT, row -> row.item().node())
        .with("action", "Action", TEXT, row -> row.item().action())
        .with("movedFrom", "From", TEXT, row -> row.item().movedFrom())
        .with("ratingA", "Link K", COUNT, row -> row.item().ratingA())
        .with("phasePickupA", "Ph A", NUMBER, row -> row.item().phasePickupA())
        .with("phaseSlowDial", "Ph slow", NUMBER, row -> row.item().phaseSlowDial())
        .with("phaseFastDial", "Ph fast", NUMBER, row -> row.item().phaseFastDial())
        .with("groundPickupA", "Gr A", NUMBER, row -> row.item().groundPickupA())
        .with("groundSlowDial", "Gr slow", NUMBER, row -> row.item().groundSlowDial())
        .with("groundFastDial", "Gr fast", NUMBER, row -> row.item().groundFastDial());
  }

  private TableOf<Row<Margin>> violations() {
    List<Margin> fresh = result.cases().get(last - 1).newViolations();
    return numbered(rows(last, Case::violations))
        .with("new", "New", TEXT, row -> fresh.contains(row.item()) ? "yes" : "")
        .with("message", "What is wrong", TEXT, row -> row.item().message());
  }

  private TableOf<Row<Margin>> margins() {
    return numbered(rows(1, Case::margins))
        .with("rule", "Rule", TEXT, row -> word(row.item().rule()))
        .with("met", "Met", TEXT, row -> row.item().met() ? "yes" : "no")
        .with("faultType", "Fault", TEXT, row -> word(row.item().faultType()))
        .with("section", "Section", TEXT, row -> row.item().section())
        .with("device", "Device", TEXT, row -> row.item().device())
        .with("currentA", "A", NUMBER, row -> row.item().currentA())
        .with("seconds", "s", NUMBER, row -> row.item().seconds())
        .with("upstream", "Above", TEXT, row -> row.item().upstream())
        .with("upstreamCurrentA", "Its A", NUMBER, row -> row.item().upstreamCurrentA())
        .with("upstreamSeconds", "Its s", NUMBER, row -> row.item().upstreamSeconds())
        .with("actual", "Actual", NUMBER, row -> row.item().actual())
        .with("limit", "Limit", NUMBER, row -> row.item().limit());
  }

  private static TableOf<Row<SavedFuse>> saved(List<Row<SavedFuse>> rows) {
    return numbered(rows)
        .with("section", "Section", TEXT, row -> row.item().section())
        .with("faultType", "Fault", TEXT, row -> word(row.item().faultType()))
        .with("fuse", "Fuse", TEXT, row -> row.item().fuse())
        .with("recloser", "Recloser", TEXT, row -> row.item().recloser())
        .with("currentA", "A", NUMBER, row -> row.item().currentA())
        .with("meltingSeconds", "Melts s", NUMBER, row -> row.item().meltingSeconds())
        .with("fastSeconds", "Trips s", NUMBER, row -> row.item().fastSeconds());
  }

  /** As JSON spells a constant. */
  private static @Nullable String word(@Nullable Enum<?> constant) {
    return constant == null
        ? null
        : WORD_BREAK
            .matcher(constant.name().toLowerCase(Locale.ROOT))
            .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
  }
}
