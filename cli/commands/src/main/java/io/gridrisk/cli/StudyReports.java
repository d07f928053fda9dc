package io.gridrisk.cli;

import io.gridrisk.cli.internal.distribution.CalibrationReport;
import io.gridrisk.cli.internal.distribution.FeederReport;
import io.gridrisk.cli.internal.distribution.PlacementReport;
import io.gridrisk.cli.internal.distribution.ProtectionReport;
import io.gridrisk.cli.internal.distribution.RiskReport;
import io.gridrisk.cli.internal.distribution.WorksReport;
import io.gridrisk.cli.internal.grid.GridReport;
import io.gridrisk.cli.internal.report.Headlines;
import io.gridrisk.cli.internal.report.Report;
import io.gridrisk.cli.internal.substation.NodalReport;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.StudyType;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.Diagnostic;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs studies and shows their results: all that {@code analyze} and {@code run} share. */
final class StudyReports {
  /** By study type. One that is not listed is shown by its headline figures. */
  private static final Map<String, Report.Builder> BUILDERS =
      Map.of(
          "nodal",
          NodalReport::of,
          "composite",
          GridReport::of,
          "feeder",
          FeederReport::of,
          "calibration",
          CalibrationReport::of,
          "placement",
          PlacementReport::of,
          "protection",
          ProtectionReport::of,
          "risk",
          RiskReport::of,
          "works",
          WorksReport::of);

  @Mixin StudyOptions study = new StudyOptions();

  @Mixin ReportOptions report = new ReportOptions();

  @Mixin SavedModels proposed = new SavedModels();

  @Option(
      names = "--event",
      paramLabel = "ID",
      split = ",",
      description =
          "Whose causes to show: an event such as total, a terminal, or all (default: any; in csv and xlsx, all).")
  List<String> events = new ArrayList<>();

  void run(
      List<Model> models,
      Function<Model, StudyType<?, ?, ?>> types,
      Map<String, String> options,
      Inputs inputs,
      Terminal terminal)
      throws IOException {
    report.check(inputs, terminal);
    proposed.check(models, report.output, inputs);
    try (Interruption interruption = new Interruption()) {
      List<StudyResult> results = study.run(models, types, options, inputs, terminal, interruption);
      show(models.subList(0, results.size()), results, inputs, terminal);
    }
  }

  private void show(List<Model> models, List<StudyResult> results, Inputs inputs, Terminal terminal)
      throws IOException {
    proposed.write(models, results, inputs, terminal);
    if (!report.showsWarnings()) {
      results.forEach(
          r -> r.warnings().forEach(w -> terminal.tell(r.modelId() + ": warning: " + w)));
    }
    List<StudyResult> saved = new ArrayList<>(results);
    if (report.format().equals("json")) {
      for (int i = 0; i < saved.size(); i++) {
        List<Diagnostic> caveats = inputs.caveatsOf(models.get(i));
        saved.set(i, warned(saved.get(i), caveats.stream().map(StudyReports::sentence).toList()));
      }
    }
    report.write(
        Map.of("results", saved), () -> reports(models, results, inputs), inputs, terminal);
  }

  /** Runs one type of study. Models of other kinds may be listed for its own to refer to. */
  void run(
      List<Model> read,
      StudyType<?, ?, ?> type,
      Map<String, String> options,
      @Nullable String file,
      Inputs inputs,
      Terminal terminal)
      throws IOException {
    List<Model> models =
        read.stream().filter(model -> model.kind().equals(type.modelKind())).toList();
    if (models.isEmpty()) {
      throw new BadInputException(
          file,
          "A %s study needs a %s, and %s is a %s."
              .formatted(type.name(), type.modelKind(), read.get(0).id(), read.get(0).kind()),
          "Change the type or the model.");
    }
    run(models, model -> type, options, inputs, terminal);
  }

  private List<Report> reports(List<Model> models, List<StudyResult> results, Inputs inputs) {
    List<String> shown =
        events.isEmpty() && report.forSpreadsheet() ? List.of(Report.ALL_EVENTS) : events;
    List<Report> reports = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      StudyResult result = results.get(i);
      Report.Builder builder = BUILDERS.get(result.study());
      Report built =
          builder == null
              ? Headlines.of(List.of(result))
              : builder.build(models.get(i), result, shown);
      // A saved report is read without the messages that went by on the screen.
      List<Diagnostic> caveats =
          report.showsWarnings() ? List.of() : inputs.caveatsOf(models.get(i));
      reports.add(built.withWarnings(caveats.stream().map(StudyReports::sentence).toList()));
    }
    if (results.size() > 1) {
      reports.add(Headlines.of(results));
    }
    return reports;
  }

  /** A copy with more warnings. Every result is a record, so no study needs code for this. */
  private static StudyResult warned(StudyResult result, List<String> more) {
    RecordComponent[] fields = result.getClass().getRecordComponents();
    Object[] values = new Object[fields.length];
    Class<?>[] types = new Class<?>[fields.length];
    try {
      for (int i = 0; i < fields.length; i++) {
        types[i] = fields[i].getType();
        values[i] =
            fields[i].getName().equals("warnings")
                ? Stream.concat(result.warnings().stream(), more.stream()).toList()
                : fields[i].getAccessor().invoke(result);
      }
      return result.getClass().getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A result is not a public record", e);
    }
  }

  private static String sentence(Diagnostic warning) {
    String file = warning.file() == null ? "" : "In " + warning.file() + ": ";
    return file + warning.cause() + " " + warning.remedy();
  }
}
