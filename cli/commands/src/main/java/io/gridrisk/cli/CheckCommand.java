package io.gridrisk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.cli.internal.distribution.FeederReport;
import io.gridrisk.cli.internal.report.TextRenderer;
import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.Studies;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.Diagnostic;
import io.gridrisk.formats.ReadResult;
import io.gridrisk.formats.StudyJson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gridrisk check}. */
@Command(
    name = "check",
    description = "Says what was read, assumed and left out, and lists every problem.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = "%nExit status: 0 if there is no error, even with warnings; 2 otherwise.")
final class CheckCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = ModelFiles.DESCRIPTION)
  List<String> names = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table or json (default: table).")
  String format = "table";

  private final Terminal terminal;

  /** The command's JSON. */
  record Checked(
      boolean valid, List<ModelRead> models, List<String> notes, List<Diagnostic> problems) {}

  record ModelRead(
      String id,
      String kind,
      @Nullable String name,
      String format,
      String file,
      Map<String, Integer> rows) {}

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    boolean json = format.equalsIgnoreCase("json");
    if (!json && !format.equalsIgnoreCase("table")) {
      throw new BadInputException(
          null, "check has no format " + format + ".", "Use table or json.");
    }
    Checked checked = check();
    terminal.print(json ? StudyJson.writeIndented(checked) : text(checked).getBytes(UTF_8));
    return checked.valid ? Main.DONE : Main.BAD_INPUT;
  }

  private Checked check() {
    List<Diagnostic> problems = new ArrayList<>();
    List<ModelRead> models = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    Inputs inputs = new Inputs(problems::addAll);
    try {
      List<String> others = RecordCheck.take(names, notes, problems);
      ReadResult result =
          others.isEmpty()
              ? new ReadResult(List.of(), List.of(), List.of(), List.of())
              : inputs.read(others);
      notes.addAll(result.notes());
      for (int i = 0; i < result.models().size(); i++) {
        Model model = result.models().get(i);
        ReadResult.Source source = result.sources().get(i);
        models.add(
            new ModelRead(
                model.id(),
                model.kind(),
                model.name(),
                source.format(),
                source.file(),
                source.rows()));
        notes.addAll(assumptions(model));
      }
      for (int i = 0; i < result.models().size(); i++) {
        String file = result.sources().get(i).file();
        try {
          notes.addAll(tryStudy(result.models().get(i), result.warnings(), inputs));
        } catch (BadInputException e) {
          problems.addAll(e.diagnostics());
        } catch (InvalidInputException e) {
          e.problems().stream()
              .filter(problem -> problem.severity() == Problem.Severity.ERROR)
              .map(
                  p ->
                      new Diagnostic(
                          Diagnostic.ERROR, file, null, p.table(), p.cause(), p.remedy()))
              .forEach(problems::add);
        }
      }
    } catch (BadInputException e) {
      problems.addAll(e.diagnostics());
    }
    boolean valid = problems.stream().noneMatch(p -> p.severity().equals(Diagnostic.ERROR));
    return new Checked(valid, models, notes, problems);
  }

  /**
   * Prepares the model's study, which alone shows what is wrong between it and those it refers to.
   * A feeder study is quick, so it is run as well, to say what it assumes and whom it counts.
   */
  private static List<String> tryStudy(Model model, List<Diagnostic> reported, Inputs inputs) {
    if (model instanceof Distribution network) {
      FeederResult result =
          FeederStudy.run(network, inputs.referencedBy(model), Map.of("detail", "indices"));
      return Stream.concat(
              FeederReport.basis(network, result).stream(),
              result.warnings().stream()
                  .filter(w -> reported.stream().noneMatch(known -> w.startsWith(known.cause()))))
          .map(note -> model.id() + ": " + note)
          .toList();
    }
    if (!model.references().isEmpty()) {
      // Missing outage data is a warning here, and the reader has given it.
      Map<String, String> options =
          model instanceof Grid ? Map.of("outageData", "typical") : Map.of();
      Studies.defaultFor(model.kind()).prepare(model, inputs.referencedBy(model), options);
    }
    return List.of();
  }

  private static List<String> assumptions(Model model) {
    if (!(model instanceof Substation substation)) {
      return List.of();
    }
    List<String> perfect =
        substation.elements().stream()
            .filter(e -> e.failureModel() == null)
            .map(Element::id)
            .toList();
    return perfect.isEmpty()
        ? List.of()
        : List.of(
            "In %s, these elements have no failure model and never fail: %s."
                .formatted(model.id(), String.join(", ", perfect)));
  }

  private static String text(Checked checked) {
    List<String> lines = new ArrayList<>();
    for (ModelRead model : checked.models) {
      lines.add(
          "%s %s%s, from %s (%s)"
              .formatted(
                  model.kind,
                  model.id,
                  model.name == null ? "" : " \"" + model.name + "\"",
                  model.file,
                  model.format));
      lines.add(
          "  "
              + model.rows.entrySet().stream()
                  .map(e -> e.getValue() + " " + e.getKey())
                  .collect(Collectors.joining(", ")));
    }
    checked.notes.forEach(note -> lines.add("note: " + note));
    checked.problems.forEach(problem -> lines.add(problem.message()));
    lines.add(count(checked, Diagnostic.ERROR) + ", " + count(checked, Diagnostic.WARNING) + ".");
    return lines.stream()
        .map(line -> TextRenderer.printable(line) + "\n")
        .collect(Collectors.joining());
  }

  private static String count(Checked checked, String severity) {
    long count =
        checked.problems.stream().filter(problem -> problem.severity().equals(severity)).count();
    return count + " " + severity + (count == 1 ? "" : "s");
  }
}
