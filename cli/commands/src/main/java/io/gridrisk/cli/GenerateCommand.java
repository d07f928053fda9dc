package io.gridrisk.cli;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.substation.Arrangement;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelJson;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gridrisk generate}. */
@Command(
    name = "generate",
    description = "Builds a substation in a standard arrangement from a list of terminals.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  gridrisk generate ring --terminals North:circuit,T1:load,South:circuit --output ring.json",
      "  gridrisk generate double-breaker --like araraquara --output option.xlsx"
    })
final class GenerateCommand implements Callable<Integer> {
  @Parameters(paramLabel = "ARRANGEMENT", description = "One of " + ArrangementOptions.NAMES + ".")
  String name = "";

  @Mixin ArrangementOptions options = new ArrangementOptions();

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "The model's id (default: the output's name, else the arrangement's).")
  @Nullable String id;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = ConvertCommand.OUTPUT_FORMATS + " Without it, JSON goes to standard output.")
  @Nullable String output;

  private final Terminal terminal;

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Arrangement arrangement = ArrangementOptions.named(name);
    Inputs inputs = new Inputs(terminal::tell);
    byte[] json =
        ModelJson.write(options.design(inputs, terminal).build(arrangement, modelId(arrangement)));
    // Read back, so that nothing is written that a later command would refuse.
    Model model = ModelJson.read(new InputFile("the generated model", json));
    if (output == null) {
      terminal.print(json);
    } else {
      ConvertCommand.write(List.of(model), output, inputs, terminal);
    }
    return Main.DONE;
  }

  private String modelId(Arrangement arrangement) {
    if (id != null) {
      return id;
    }
    String stem =
        output == null
            ? ""
            : String.valueOf(Inputs.path(output).getFileName()).replaceFirst("\\.[^.]*$", "");
    return stem.matches("[A-Za-z0-9][\\w.-]{0,99}") ? stem : ArrangementOptions.name(arrangement);
  }
}
