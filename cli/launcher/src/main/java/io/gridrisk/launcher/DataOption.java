package io.gridrisk.launcher;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that works on a data folder. */
final class DataOption {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "The folder of models, results and logs (default: ~/.local/share/gridrisk, or .gridrisk"
              + " in a clone).")
  private @Nullable Path folder;

  boolean isGiven() {
    return folder != null;
  }

  Path folder() {
    return folder == null ? Installation.current().defaultData() : folder;
  }
}
