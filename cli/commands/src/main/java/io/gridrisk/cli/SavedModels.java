package io.gridrisk.cli;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.ModelProposal;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.ModelJson;
import io.gridrisk.formats.StudyJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --save-model} option: the studied models, with what their results propose. */
final class SavedModels {
  @Option(
      names = "--save-model",
      paramLabel = "OUT",
      description =
          "Writes the model that the study proposes, such as the calibrated one, or the one with the plan built:"
              + " NAME.json, NAME.xlsx or FOLDER/. With {id} in it, each model is written under its id.")
  @Nullable String output;

  /** Refuses before the study a name that would be refused after it. */
  void check(List<Model> models, @Nullable String report, Inputs inputs) throws IOException {
    if (output == null) {
      return;
    }
    if (output.isBlank() || (models.size() > 1 && !output.contains("{id}"))) {
      throw new BadInputException(
          null,
          "--save-model needs a name for each of the studied models.",
          "Give NAME.json for one model, or 'FOLDER/{id}.json' for several.");
    }
    for (Model model : models) {
      String name = ConvertCommand.target(output).replace("{id}", model.id());
      if (report != null && place(report).equals(place(name))) {
        throw new BadInputException(
            name, "--output and --save-model name the same file.", "Give each its own name.");
      }
      if (!name.endsWith("/")) {
        Outputs.check(name, inputs.opened());
      }
    }
  }

  void write(List<Model> models, List<StudyResult> results, Inputs inputs, Terminal terminal)
      throws IOException {
    if (output == null) {
      return;
    }
    List<Model> changed = new ArrayList<>();
    for (int i = 0; i < models.size(); i++) {
      if (!(results.get(i) instanceof ModelProposal proposal)) {
        throw new BadInputException(
            null,
            "A " + results.get(i).study() + " study proposes no new model.",
            "Leave out --save-model, or run a study such as calibration or works.");
      }
      changed.add(
          proposal.changes().isEmpty()
              ? models.get(i)
              : ModelJson.applyChanges(
                  models.get(i), StudyJson.write(Map.of("changes", proposal.changes()))));
    }
    ConvertCommand.write(changed, output, inputs, terminal);
  }

  private static Path place(String name) {
    return Inputs.path(name).toAbsolutePath().normalize();
  }
}
