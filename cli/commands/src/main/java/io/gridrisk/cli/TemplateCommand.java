package io.gridrisk.cli;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.ModelWriter;
import io.gridrisk.formats.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gridrisk template}. */
@Command(
    name = "template",
    description = "Writes a workbook to fill in, with a small working model and a guide.",
    sortOptions = false,
    footer = {"%nExample:", "  gridrisk template distribution --output mine.xlsx"})
final class TemplateCommand implements Callable<Integer> {
  @Parameters(paramLabel = "KIND", description = "substation, grid or distribution.")
  String kind = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "NAME.xlsx (default: KIND.xlsx); or, without the guide, NAME.json or FOLDER/ for CSV files.")
  @Nullable String output;

  private final Terminal terminal;

  TemplateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    String known = kind.toLowerCase(Locale.ROOT);
    ModelWriter.Written written =
        ModelWriter.template(
            known, ConvertCommand.target(output == null ? known + ".xlsx" : output));
    for (OutputFile file : written.files()) {
      if (Files.isRegularFile(Inputs.path(file.name()))) {
        throw new BadInputException(
            file.name(),
            "The file exists, and may have been filled in.",
            "Give the template another name, or remove the file.");
      }
    }
    terminal.tell(written.warnings());
    Outputs.write(written.files(), List.of(), terminal);
    return Main.DONE;
  }
}
