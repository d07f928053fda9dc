package io.gridrisk.cli;

import io.gridrisk.engine.Studies;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code gridrisk analyze}. */
@Command(
    name = "analyze",
    description = "Runs each model's default study, in this process.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  gridrisk analyze araraquara --event total",
      "  gridrisk analyze rbts-rings --set method=sequential",
      "  gridrisk analyze rbts-bus4 --set policy=patrol --output feeders.html",
      "  gridrisk analyze case.m generators.csv branches.csv load.csv",
      "  gridrisk analyze substations.dat models.dat --set order=3 --output indices.xlsx"
    })
final class AnalyzeCommand implements Callable<Integer> {
  @Mixin StudyReports reports = new StudyReports();
  @Mixin ModelFiles files = new ModelFiles();
  @Mixin HelpOption help = new HelpOption();

  private final Terminal terminal;

  AnalyzeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Inputs inputs = Inputs.forStudy(terminal);
    reports.run(
        files.read(inputs), model -> Studies.defaultFor(model.kind()), Map.of(), inputs, terminal);
    return Main.DONE;
  }
}
