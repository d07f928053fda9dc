package io.gridrisk.cli;

import io.gridrisk.cli.internal.substation.Comparison;
import io.gridrisk.cli.internal.substation.ComparisonReport;
import io.gridrisk.cli.internal.substation.Design;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.substation.Arrangement;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.NodalResult;
import io.gridrisk.engine.substation.nodal.NodalStudy;
import io.gridrisk.formats.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gridrisk compare}. */
@Command(
    name = "compare",
    description = "Sets alternative substations side by side, and marks the best on each index.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nHere order is auto unless you set it, since only narrow bounds can name a winner.",
      "%nExamples:",
      "  gridrisk compare bauru-1 bauru-2",
      "  gridrisk compare --terminals 4xcircuit,2xload --arrangements ring,breaker-and-a-half",
      "  gridrisk compare araraquara --like araraquara --arrangements double-breaker"
    })
final class CompareCommand implements Callable<Integer> {
  private static final Map<String, String> DEFAULTS =
      Map.of("order", "auto", "samples", "0", "sensitivity", "none", "top", "1");

  @Parameters(arity = "0..*", paramLabel = "FILE", description = ModelFiles.DESCRIPTION)
  List<String> names = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "ID",
      split = ",",
      description = "Takes only these of the files' models.")
  List<String> ids = new ArrayList<>();

  @Mixin ArrangementOptions options = new ArrangementOptions();

  @Option(
      names = "--arrangements",
      paramLabel = "LIST",
      split = ",",
      hideParamSyntax = true,
      description =
          "Which to build for those terminals (default: all): " + ArrangementOptions.NAMES + ".")
  List<String> arrangements = new ArrayList<>();

  @Mixin StudyOptions study = new StudyOptions();
  @Mixin ReportOptions report = new ReportOptions();
  private final Terminal terminal;

  CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Inputs inputs = new Inputs(terminal::tell);
    List<Substation> alternatives = alternatives(inputs);
    report.check(inputs, terminal);
    List<NodalResult> results =
        study.run(alternatives, model -> NodalStudy.type(), DEFAULTS, inputs, terminal).stream()
            .map(NodalResult.class::cast)
            .toList();
    Comparison comparison = Comparison.of(alternatives, results);
    if (!report.showsWarnings()) {
      comparison.warnings().forEach(warning -> terminal.tell("warning: " + warning));
    }
    report.write(comparison, () -> List.of(ComparisonReport.of(comparison)), inputs, terminal);
    return Main.DONE;
  }

  private List<Substation> alternatives(Inputs inputs) {
    List<Substation> alternatives = new ArrayList<>();
    for (Model model :
        Inputs.select(names.isEmpty() ? List.of() : inputs.read(names).models(), ids)) {
      if (!(model instanceof Substation substation)) {
        throw new BadInputException(
            null, model.id() + " is a " + model.kind() + ".", "Compare only substations.");
      }
      alternatives.add(substation);
    }
    if (options.given() || !arrangements.isEmpty()) {
      List<Arrangement> chosen = chosen();
      Design design = options.design(inputs, terminal);
      for (Arrangement arrangement : chosen) {
        String id = ArrangementOptions.name(arrangement);
        while (alternatives.stream().map(Substation::id).toList().contains(id)) {
          id += "-generated";
        }
        alternatives.add(design.build(arrangement, id));
      }
    }
    if (alternatives.size() < 2) {
      throw new BadInputException(
          null,
          "A comparison needs at least two alternatives.",
          "List two models, or give --terminals and two --arrangements.");
    }
    return alternatives;
  }

  private List<Arrangement> chosen() {
    return arrangements.isEmpty() || arrangements.equals(List.of("all"))
        ? List.of(Arrangement.values())
        : arrangements.stream().map(ArrangementOptions::named).distinct().toList();
  }
}
