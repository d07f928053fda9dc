package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One run of {@code ./gridrisk}, from a folder that is not the repository. */
public record Command(Process process, Path folder) {

  public static Command start(Object... arguments) {
    return startWith(Map.of(), arguments);
  }

  public static Command startWith(Map<String, String> environment, Object... arguments) {
    List<String> command = new ArrayList<>(List.of(Repository.ROOT.resolve("gridrisk").toString()));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    Path folder = Repository.scratch(arguments[0].toString());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("stdout").toFile())
            .redirectError(folder.resolve("stderr").toFile());
    builder.environment().put("GRIDRISK_SKIP_BUILD", "1");
    builder.environment().putAll(environment);
    try {
      Process process = builder.start();
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
      return new Command(process, folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for the end. */
  public int exitStatus() {
    Patience.await("./gridrisk to end").until(() -> !process.isAlive());
    return process.exitValue();
  }

  /** Waits for the end, which must be a success. */
  public JsonNode json() {
    assertThat(exitStatus()).as(this::stderr).isZero();
    return Json.parse(stdout());
  }

  String stdout() {
    return Repository.read(folder.resolve("stdout"));
  }

  public String stderr() {
    return Repository.read(folder.resolve("stderr"));
  }
}
