package io.gridrisk.cli;

import io.gridrisk.engine.Studies;
import io.gridrisk.engine.StudyType;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gridrisk analyze}. */
@Command(
    name = "analyze",
    description = "Runs each model's default study, or the one named, in this process.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  gridrisk analyze araraquara --event total",
      "  gridrisk analyze rbts-rings --set method=sequential",
      "  gridrisk analyze rbts-bus4 --set policy=patrol --output feeders.html",
      "  gridrisk analyze hillside --study calibration --save-model calibrated.json",
      "  gridrisk analyze calibrated.json --study works --set plan=best --set budget=150000",
      "  gridrisk analyze case.m generators.csv branches.csv load.csv",
      "  gridrisk analyze substations.dat models.dat --set order=3 --output indices.xlsx"
    })
final class AnalyzeCommand implements Callable<Integer> {
  @Option(
      names = "--study",
      paramLabel = "TYPE",
      description = "Runs this study, one of those below, in place of the default.")
  @Nullable String study;

  @Mixin StudyReports reports = new StudyReports();
  @Mixin ModelFiles files = new ModelFiles();
  private final Terminal terminal;

  AnalyzeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Inputs inputs = Inputs.forStudy(terminal);
    if (study == null) {
      reports.run(
          files.read(inputs),
          model -> Studies.defaultFor(model.kind()),
          Map.of(),
          inputs,
          terminal);
    } else {
      StudyType<?, ?, ?> type = Studies.named(study);
      reports.run(files.read(inputs), type, Map.of(), null, inputs, terminal);
    }
    return Main.DONE;
  }
}
