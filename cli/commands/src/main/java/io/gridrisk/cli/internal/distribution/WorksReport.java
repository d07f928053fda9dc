package io.gridrisk.cli.internal.distribution;

import static io.gridrisk.cli.internal.report.Column.Style.COUNT;
import static io.gridrisk.cli.internal.report.Column.Style.NUMBER;
import static io.gridrisk.cli.internal.report.Column.Style.TEXT;

import io.gridrisk.cli.internal.report.Column;
import io.gridrisk.cli.internal.report.Report;
import io.gridrisk.cli.internal.report.Table;
import io.gridrisk.cli.internal.report.TableOf;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.works.WorksResult;
import io.gridrisk.engine.distribution.works.WorksResult.Appraisal;
import io.gridrisk.engine.distribution.works.WorksResult.Limit;
import io.gridrisk.engine.distribution.works.WorksResult.Outcome;
import io.gridrisk.engine.distribution.works.WorksResult.WorseLoad;
import io.gridrisk.engine.distribution.works.WorksResult.Year;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** The report of a works study. */
public final class WorksReport {
  private static final int BRIEF_ROWS = 10;
  private static final int BRIEF_LIMITS = 20;

  /** Gains for one unit of money are too small to read. */
  private static final double MILLION = 1e6;

  private WorksReport() {}

  /** A {@link Report.Builder}. */
  public static Report of(Model model, StudyResult study, List<String> events) {
    WorksResult result = (WorksResult) study;
    Table works =
        appraisals(result, result.works())
            .with("origin", "From", TEXT, work -> work.proposed() ? "study" : "model")
            .titled(
                "works",
                "Each work alone, by its gain for its cost",
                "Works overlap, so these gains do not add up.",
                BRIEF_ROWS);
    Table steps =
        appraisals(result, result.steps())
            .titled(
                "steps",
                "The plan",
                "Each gain is what the work adds to those above it. Worse off counts customers.",
                Table.ALL_ROWS);
    List<Table> others =
        Table.nonEmpty(
            years(result),
            limits(result),
            worseOff(result),
            FeederTables.options(result.options()));
    return new Report(
        result.modelId(),
        FeederReport.title((Distribution) model),
        notes(result),
        result.warnings(),
        "steps",
        Stream.concat(Stream.of(steps, works), others.stream()).toList(),
        WorksPlots.of(result));
  }

  private static List<String> notes(WorksResult result) {
    Column figure = Column.number("", "");
    Outcome plan = result.plan();
    Double ratio = plan.benefitCostRatio();
    return List.of(
        "Works study of %s over %s, under the %s policy, ranked by the gain in %s."
            .formatted(
                FeederReport.count(result.works().size(), "work"),
                FeederReport.count(result.years().size(), "year"),
                result.options().get("policy"),
                WorksIndex.rankedIn(result).title),
        "A gain is the fall in an index of the whole system, as a mean over those years.",
        result.steps().isEmpty()
            ? "The plan is empty: no work both gains and fits the budget."
            : String.format(
                Locale.ROOT,
                "The plan of %s costs %,.0f. It gains %s h of SAIDI (DEC), %s of SAIFI (FEC) and %s MWh of ENS a year.%s",
                FeederReport.count(result.steps().size(), "work"),
                plan.cost(),
                figure.show(plan.gain().saidiHours()),
                figure.show(plan.gain().saifi()),
                figure.show(plan.gain().ensMwh()),
                ratio == null ? "" : " Its benefit/cost ratio is " + figure.show(ratio) + "."),
        String.format(
            Locale.ROOT,
            "Customers whose DIC the plan makes worse: %,d.",
            plan.customersWorseOff()));
  }

  private static TableOf<Appraisal> appraisals(WorksResult result, List<Appraisal> rows) {
    TableOf<Appraisal> table =
        new TableOf<>(rows)
            .with("id", "Work", TEXT, row -> row.work().id())
            .with("description", "What", TEXT, Appraisal::description)
            .with("feeder", "Feeder", TEXT, Appraisal::feeder)
            .with("year", "Year", COUNT, row -> Objects.requireNonNullElse(row.work().year(), 1))
            .with("cost", "Cost", NUMBER, row -> row.outcome().cost());
    for (WorksIndex index : WorksIndex.allIn(result)) {
      table.with(
          index.key + "Gain",
          index.heading + " gain",
          NUMBER,
          row -> index.of(row.outcome().gain()));
    }
    table.with(
        "gainPerMillion",
        WorksIndex.rankedIn(result).heading + " /million",
        NUMBER,
        row -> MILLION * row.outcome().gainPerCost());
    if (WorksIndex.allIn(result).contains(WorksIndex.COST)) {
      table.with("benefitCostRatio", "B/C", NUMBER, row -> row.outcome().benefitCostRatio());
    }
    return table.with(
        "customersWorseOff", "Worse off", COUNT, row -> row.outcome().customersWorseOff());
  }

  private static Table years(WorksResult result) {
    TableOf<Year> table = new TableOf<>(result.years()).with("year", "Year", COUNT, Year::year);
    for (WorksIndex index : WorksIndex.allIn(result)) {
      table
          .with(
              index.key + "Without",
              index.heading + " without",
              NUMBER,
              year -> index.of(year.without()))
          .with(index.key + "WithPlan", "with plan", NUMBER, year -> index.of(year.withPlan()));
    }
    return table.titled("years", "The system, year by year", "", BRIEF_ROWS);
  }

  private static Table limits(WorksResult result) {
    return new TableOf<>(result.limits().stream().sorted(Comparator.comparing(Limit::met)).toList())
        .with("scope", "Of", TEXT, Limit::scope)
        .with("id", "Id", TEXT, Limit::id)
        .with("index", "Index", TEXT, limit -> WorksIndex.withKey(limit.index()).heading)
        .with("year", "Year", COUNT, Limit::year)
        .with("limit", "Limit", NUMBER, Limit::limit)
        .with("without", "Without", NUMBER, Limit::without)
        .with("withPlan", "With plan", NUMBER, Limit::withPlan)
        .with("met", "Met", TEXT, limit -> limit.met() ? "yes" : "no")
        .titled(
            "limits",
            "Limits, those exceeded first",
            "These are expected values: a single year can exceed a limit that they meet.",
            BRIEF_LIMITS);
  }

  private static Table worseOff(WorksResult result) {
    return new TableOf<>(result.plan().loadsWorseOff())
        .with("id", "Load", TEXT, WorseLoad::id)
        .with("customers", "Customers", COUNT, WorseLoad::customers)
        .with("moreOutageHoursPerYear", "More DIC h/yr", NUMBER, WorseLoad::moreOutageHoursPerYear)
        .titled(
            "worseOff",
            "Loads that the plan makes worse",
            "The largest rises in the last year, ten at most.",
            Table.ALL_ROWS);
  }
}
