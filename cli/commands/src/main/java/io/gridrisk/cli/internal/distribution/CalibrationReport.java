package io.gridrisk.cli.internal.distribution;

import static io.gridrisk.cli.internal.report.Column.Style.COUNT;
import static io.gridrisk.cli.internal.report.Column.Style.NUMBER;
import static io.gridrisk.cli.internal.report.Column.Style.TEXT;

import io.gridrisk.cli.internal.report.Column;
import io.gridrisk.cli.internal.report.Plot;
import io.gridrisk.cli.internal.report.Plot.Axis;
import io.gridrisk.cli.internal.report.Plot.Look;
import io.gridrisk.cli.internal.report.Plot.Point;
import io.gridrisk.cli.internal.report.Plot.Series;
import io.gridrisk.cli.internal.report.Report;
import io.gridrisk.cli.internal.report.Table;
import io.gridrisk.cli.internal.report.TableOf;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.calibration.CalibrationResult;
import io.gridrisk.engine.distribution.calibration.CalibrationResult.BlockRate;
import io.gridrisk.engine.distribution.calibration.CalibrationResult.Group;
import io.gridrisk.engine.distribution.calibration.CalibrationResult.LoadFit;
import io.gridrisk.engine.distribution.calibration.CalibrationResult.Tracking;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The report of a calibration. */
public final class CalibrationReport {
  private static final int BRIEF_ROWS = 10;
  private static final int BRIEF_GROUPS = 20;
  private static final int MAX_POINTS = 3_000;

  private CalibrationReport() {}

  /** A {@link Report.Builder}. */
  public static Report of(Model model, StudyResult study, List<String> events) {
    CalibrationResult result = (CalibrationResult) study;
    Column figure = Column.number("", "");
    List<String> notes =
        List.of(
            "Calibration under the %s policy. Records met: %d of %d."
                .formatted(
                    result.options().get("policy"),
                    result.groups().stream().filter(Group::met).count(),
                    result.groups().size()),
            "The system's SAIFI (FEC) goes from %s to %s, and its SAIDI (DEC) from %s h to %s h."
                .formatted(
                    figure.show(result.before().saifi()),
                    figure.show(result.system().saifi()),
                    figure.show(result.before().saidiHours()),
                    figure.show(result.system().saidiHours())),
            result.loads().isEmpty()
                ? "No load has a record of its own, so nothing checks the indices of single loads."
                : "The fit meets groups' records. Only the tracking says how good it is for single loads.");
    List<Table> tables =
        Table.nonEmpty(
            groups(result),
            fitted(result),
            tracking(result),
            blocks(result),
            loads(result),
            FeederTables.options(result.options()));
    return new Report(
        result.modelId(),
        FeederReport.title((Distribution) model),
        notes,
        result.warnings(),
        "groups",
        tables,
        result.loads().isEmpty() ? List.of() : scatters(result.loads()));
  }

  private static TableOf<Group> byGroup(CalibrationResult result) {
    List<Group> missedFirst =
        result.groups().stream().sorted(Comparator.comparing(Group::met)).toList();
    return new TableOf<>(missedFirst)
        .with("scope", "Of", TEXT, Group::scope)
        .with("id", "Id", TEXT, Group::id);
  }

  private static Table groups(CalibrationResult result) {
    return byGroup(result)
        .with("customers", "Customers", COUNT, Group::customers)
        .with("saifiBefore", "FEC before", NUMBER, group -> group.before().saifi())
        .with("recordedSaifi", "recorded", NUMBER, group -> group.recorded().saifi())
        .with("saifi", "calibrated", NUMBER, group -> group.calibrated().saifi())
        .with("saidiHoursBefore", "DEC h before", NUMBER, group -> group.before().saidiHours())
        .with("recordedSaidiHours", "recorded", NUMBER, group -> group.recorded().saidiHours())
        .with("saidiHours", "calibrated", NUMBER, group -> group.calibrated().saidiHours())
        .with("met", "Met", TEXT, group -> group.met() ? "yes" : "no")
        .titled("groups", "SAIFI (FEC) and SAIDI (DEC) against the record", "", BRIEF_GROUPS);
  }

  private static Table fitted(CalibrationResult result) {
    return byGroup(result)
        .with("addedFailuresPerKmYear", "Faults /km/yr", NUMBER, Group::addedFailuresPerKmYear)
        .with("restorationHours", "Restoration h", NUMBER, Group::restorationHours)
        .with("locationHours", "Location h", NUMBER, Group::locationHours)
        .with("switchingHours", "Switching h", NUMBER, Group::switchingHours)
        .with("repairHours", "Repair h", NUMBER, Group::repairHours)
        .titled(
            "fitted",
            "Fitted rates and times",
            "The rate is added to each line's located faults. Restoration is the sum of the other three times.",
            BRIEF_GROUPS);
  }

  private static Table tracking(CalibrationResult result) {
    return new TableOf<>(result.tracking())
        .with("index", "Index", TEXT, t -> t.index().equals("failuresPerYear") ? "FIC" : "DIC h")
        .with("loads", "Loads", COUNT, Tracking::loads)
        .with("correlation", "Correlation", NUMBER, Tracking::correlation)
        .with(
            "correlationWithinFeeders",
            "within feeders",
            NUMBER,
            Tracking::correlationWithinFeeders)
        .with("meanAbsoluteError", "Mean error", NUMBER, Tracking::meanAbsoluteError)
        .with(
            "meanAbsoluteErrorOfFeederMean",
            "of feeder's mean",
            NUMBER,
            Tracking::meanAbsoluteErrorOfFeederMean)
        .with(
            "beatsFeederMean",
            "Beats it",
            TEXT,
            t -> t.meanAbsoluteError() < t.meanAbsoluteErrorOfFeederMean() ? "yes" : "no")
        .titled(
            "tracking",
            "How single loads follow their records",
            "The fit sets each feeder's level, so the correlation within feeders is the test. The"
                + " model's error stands beside that of giving every load its feeder's recorded mean.",
            Table.ALL_ROWS);
  }

  private static Table blocks(CalibrationResult result) {
    return new TableOf<>(result.blocks())
        .with("id", "Block", TEXT, BlockRate::id)
        .with("feeder", "Feeder", TEXT, BlockRate::feeder)
        .with("lengthKm", "km", NUMBER, BlockRate::lengthKm)
        .with("locatedFaultsPerYear", "Located /yr", NUMBER, BlockRate::locatedFaultsPerYear)
        .with("failuresPerYear", "Calibrated /yr", NUMBER, BlockRate::failuresPerYear)
        .titled("blocks", "Blocks, by their faults", "", BRIEF_ROWS);
  }

  private static Table loads(CalibrationResult result) {
    List<LoadFit> worstFirst =
        result.loads().stream()
            .sorted(
                Comparator.comparingDouble(
                    load ->
                        -Math.abs(load.outageHoursPerYear() - load.recordedOutageHoursPerYear())))
            .toList();
    return new TableOf<>(worstFirst)
        .with("id", "Load", TEXT, LoadFit::id)
        .with("feeder", "Feeder", TEXT, LoadFit::feeder)
        .with("customers", "Customers", COUNT, LoadFit::customers)
        .with("recordedFailuresPerYear", "FIC recorded", NUMBER, LoadFit::recordedFailuresPerYear)
        .with("failuresPerYear", "calibrated", NUMBER, LoadFit::failuresPerYear)
        .with(
            "recordedOutageHoursPerYear",
            "DIC h recorded",
            NUMBER,
            LoadFit::recordedOutageHoursPerYear)
        .with("outageHoursPerYear", "calibrated", NUMBER, LoadFit::outageHoursPerYear)
        .titled("loads", "Loads, by their error in DIC", "", BRIEF_ROWS);
  }

  private static List<Plot> scatters(List<LoadFit> loads) {
    return List.of(
        scatter(
            loads,
            "FIC",
            "interruptions a year",
            LoadFit::recordedFailuresPerYear,
            LoadFit::failuresPerYear),
        scatter(
            loads,
            "DIC",
            "hours a year",
            LoadFit::recordedOutageHoursPerYear,
            LoadFit::outageHoursPerYear));
  }

  private static Plot scatter(
      List<LoadFit> loads,
      String index,
      String unit,
      ToDoubleFunction<LoadFit> recorded,
      ToDoubleFunction<LoadFit> calibrated) {
    int stride = (loads.size() - 1) / MAX_POINTS + 1;
    List<Point> points =
        IntStream.iterate(0, i -> i < loads.size(), i -> i + stride)
            .mapToObj(loads::get)
            .map(l -> new Point(l.id(), recorded.applyAsDouble(l), calibrated.applyAsDouble(l)))
            .toList();
    double most = points.stream().mapToDouble(p -> Math.max(p.x(), p.y())).max().orElseThrow();
    return new Plot(
        "Calibrated against recorded " + index,
        "A load whose record the model repeats lies on the dashed line.",
        Axis.of("Recorded, " + unit),
        Axis.of("Calibrated, " + unit),
        List.of(
            new Series(
                "Equal", Look.GUIDE, List.of(new Point("", 0, 0), new Point("", most, most))),
            new Series(stride == 1 ? "Loads" : "One load in " + stride, Look.DOTS, points)));
  }
}
