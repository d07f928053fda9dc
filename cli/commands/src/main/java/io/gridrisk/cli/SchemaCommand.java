package io.gridrisk.cli;

import io.gridrisk.formats.ModelJson;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code gridrisk schema}. */
@Command(name = "schema", description = "Prints the JSON Schema of a kind of model.")
final class SchemaCommand implements Callable<Integer> {
  @Parameters(paramLabel = "KIND", description = "substation, grid or distribution.")
  String kind = "";

  private final Terminal terminal;

  SchemaCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    terminal.print(ModelJson.schema(kind));
    return Main.DONE;
  }
}
