package io.gridrisk.cli;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Studies;
import io.gridrisk.engine.StudyType;
import io.gridrisk.formats.StudyFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code gridrisk run}. */
@Command(
    name = "run",
    description = "Runs the study that a study file describes.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nA study file:",
      "  {\"type\": \"nodal\", \"model\": \"ivaipora\", \"options\": {\"order\": 3}}",
      "The model is a path relative to the study file, a list of such paths, or the id of a model in"
          + " that folder or among the examples. --set wins over the file's options."
    })
final class RunCommand implements Callable<Integer> {
  @Parameters(paramLabel = "STUDY.json", description = "The study file.")
  String file = "";

  @Mixin StudyReports reports = new StudyReports();
  private final Terminal terminal;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Inputs inputs = Inputs.forStudy(terminal);
    Path path = Inputs.path(file);
    StudyFile study = StudyFile.read(inputs.open(path));
    StudyType<?, ?, ?> type = Studies.named(study.type());
    List<Model> read = inputs.read(Inputs.folderOf(path), study.model()).models();
    reports.run(read, type, study.options(), file, inputs, terminal);
    return Main.DONE;
  }
}
