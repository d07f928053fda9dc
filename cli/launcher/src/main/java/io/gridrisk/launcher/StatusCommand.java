package io.gridrisk.launcher;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gridrisk status}: lists the processes of a stack. */
@Command(
    name = "status",
    description = "Lists the processes that `up` is running, and whether each is ready.",
    sortOptions = false)
public final class StatusCommand extends LauncherCommand {
  @Mixin private DataOption dataOption = new DataOption();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table or json (default: table).")
  private String format = "table";

  @Override
  int run() {
    String chosen = format.toLowerCase(Locale.ROOT);
    if (!chosen.equals("table") && !chosen.equals("json")) {
      System.err.println("--format is " + format + ". Give table or json.");
      return 2;
    }
    try {
      Status status = Status.of(DataDirectory.at(dataOption.folder()));
      System.out.println(
          chosen.equals("json")
              ? new ObjectMapper().writeValueAsString(status)
              : status.table().stripTrailing());
      return 0;
    } catch (IOException e) {
      System.err.println(
          "Cannot read %s: %s. Run this as the user who ran `gridrisk up`."
              .formatted(dataOption.folder(), e));
      return 1;
    }
  }
}
