package io.gridrisk.system;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The files that the tests read and write. */
public final class Repository {
  public static final Path ROOT = Path.of(System.getProperty("gridrisk.root")).toAbsolutePath();
  private static final Path RUNS = emptied(ROOT.resolve("system-tests/target/runs"));

  private Repository() {}

  public static Path example(String id) {
    return ROOT.resolve("examples/substations/" + id + ".json");
  }

  static Path resource(String name) {
    return ROOT.resolve("system-tests/src/test/resources").resolve(name);
  }

  /** A file that is not ours to commit. Without it the test is skipped, or fails under CI. */
  static Path shared(String name) {
    Path file = ROOT.resolve("../shared").resolve(name);
    if (Files.exists(file)) {
      return file;
    }
    String reason = "../shared/" + name + " is missing";
    return "true".equals(System.getenv("CI")) ? fail(reason) : abort(reason);
  }

  /** The jars of Kafka and of PostgreSQL's binaries, as the launcher's build gathers them. */
  static Stream<Path> serverJars() {
    Path list = ROOT.resolve("cli/launcher/target/servers/classpath");
    return Stream.of(read(list).strip().split(":", -1)).map(list::resolveSibling);
  }

  /** A new folder under target/, kept for its logs until the next run. */
  public static Path scratch(String name) {
    try {
      return Files.createTempDirectory(RUNS, name + "-");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path emptied(Path folder) {
    try (Stream<Path> paths = Files.walk(Files.createDirectories(folder))) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
