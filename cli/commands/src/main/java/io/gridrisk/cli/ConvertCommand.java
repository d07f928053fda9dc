package io.gridrisk.cli;

import io.gridrisk.engine.Model;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.ModelWriter;
import io.gridrisk.formats.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gridrisk convert}. */
@Command(
    name = "convert",
    description = "Writes models in another format.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  gridrisk convert araraquara --output mine.xlsx",
      "  gridrisk convert substations.dat models.dat --output 'converted/{id}.json'"
    })
final class ConvertCommand implements Callable<Integer> {
  static final String OUTPUT_FORMATS =
      "NAME.json, NAME.xlsx, FOLDER/ for CSV files, or NAME.dat for ConfNod (with NAME-models.dat beside it).";

  private static final String ID = "{id}";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = OUTPUT_FORMATS + " With " + ID + " in it, each model is written under its id.")
  String output = "";

  @Mixin ModelFiles files = new ModelFiles();
  private final Terminal terminal;

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Inputs inputs = new Inputs(terminal::tell);
    write(files.read(inputs), output, inputs, terminal);
    return Main.DONE;
  }

  /** The name of an output, ending in a slash if it is a folder. */
  static String target(String output) {
    if (output.isBlank()) {
      throw new BadInputException(null, "--output is empty.", "Give " + OUTPUT_FORMATS);
    }
    boolean folder = !output.matches(".*\\.[^./\\\\]+") || Files.isDirectory(Inputs.path(output));
    return folder && !output.endsWith("/") ? output + "/" : output;
  }

  /** Writes models under a name whose ending gives the format. */
  static void write(List<Model> models, String output, Inputs inputs, Terminal terminal)
      throws IOException {
    // A model's id may have dots, so the format is settled before the id goes in.
    String name = target(output);
    Map<String, List<Model>> byName = new LinkedHashMap<>();
    models.forEach(
        model ->
            byName
                .computeIfAbsent(name.replace(ID, model.id()), key -> new ArrayList<>())
                .add(model));
    if (byName.size() < models.size() && !name.toLowerCase(Locale.ROOT).endsWith(".dat")) {
      throw new BadInputException(
          output,
          "There are %d models, and this format holds one: %s."
              .formatted(
                  models.size(), models.stream().map(Model::id).collect(Collectors.joining(", "))),
          "Choose one with --model ID, or write each under its id with --output 'FOLDER/"
              + ID
              + ".json'.");
    }
    List<OutputFile> written = new ArrayList<>();
    byName.forEach(
        (target, group) -> {
          ModelWriter.Written result = ModelWriter.write(group, target);
          terminal.tell(result.warnings());
          written.addAll(result.files());
        });
    Outputs.write(written, inputs.opened(), terminal);
  }
}
