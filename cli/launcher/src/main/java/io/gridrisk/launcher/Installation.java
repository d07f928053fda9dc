package io.gridrisk.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the built programs and the examples are: in a clone, or in an unpacked archive. */
record Installation(Path root) {
  private static final String POSTGRES_JAR = "embedded-postgres-binaries-";
  private static final String SERVICE_JAR = "quarkus-run.jar";

  /** The one that the {@code gridrisk} script names. */
  static Installation current() {
    return new Installation(Path.of(System.getProperty("gridrisk.root", "")).toAbsolutePath());
  }

  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** The script's folder for what only saves time. It names none if it may not write there. */
  static Optional<Path> cache() {
    return Optional.ofNullable(System.getProperty("gridrisk.cache"))
        .filter(folder -> !folder.isEmpty())
        .map(Path::of);
  }

  /** An archive may be read-only, and is replaced at an upgrade, so its data lies elsewhere. */
  Path defaultData() {
    if (!isArchive()) {
      return root.resolve(".gridrisk");
    }
    Path home = folderIn("HOME").orElse(Path.of(System.getProperty("user.home")));
    return folderIn("XDG_DATA_HOME").orElse(home.resolve(".local/share")).resolve("gridrisk");
  }

  /** The property is for tests that need only some of them. */
  Path examples() {
    return root.resolve(System.getProperty("gridrisk.examples", "examples"));
  }

  JavaProgram service(String name, DataDirectory data) throws IOException {
    Path built = root.resolve(isArchive() ? "lib/" + name : name + "/target/quarkus-app");
    require(built.resolve(SERVICE_JAR));
    Path folder = steady(built, name, data);
    return JavaProgram.of(name, folder, List.of(folder.resolve(SERVICE_JAR)), data);
  }

  JavaProgram kafka(DataDirectory data) throws IOException {
    // A JVM that will write an archive searches the class path in order for each class it loads.
    List<String> jars =
        serverJars()
            .filter(jar -> !jar.startsWith(POSTGRES_JAR))
            .sorted(Comparator.comparing(jar -> !jar.matches("(kafka|scala-library).*")))
            .toList();
    Path folder = steady(servers(), "kafka", data);
    return JavaProgram.of("kafka", folder, jars.stream().map(folder::resolve).toList(), data);
  }

  Path postgresJar() throws IOException {
    return servers()
        .resolve(
            serverJars().filter(jar -> jar.startsWith(POSTGRES_JAR)).findFirst().orElseThrow());
  }

  private boolean isArchive() {
    return Files.exists(root.resolve("bin/gridrisk"));
  }

  /** A clone may be rebuilt under a running stack, so its programs run from the data folder. */
  private Path steady(Path built, String name, DataDirectory data) throws IOException {
    if (isArchive()) {
      return built;
    }
    Path snapshot = data.jars().resolve(name);
    if (!Files.exists(snapshot)) {
      Folders.linkOrCopy(built, snapshot);
    }
    return snapshot;
  }

  private Path servers() {
    return root.resolve(isArchive() ? "lib/servers" : "cli/launcher/target/servers");
  }

  private Stream<String> serverJars() throws IOException {
    String list = Files.readString(require(servers().resolve("classpath")));
    return Stream.of(list.strip().split(":", -1)).map(jar -> Path.of(jar).normalize().toString());
  }

  private Path require(Path file) {
    if (!Files.exists(file)) {
      throw LaunchException.failure(
          isArchive()
              ? file + " is missing. Unpack the archive again."
              : "%s has not been built. Run `mvn -DskipTests package` in %s."
                  .formatted(file, root));
    }
    return file;
  }

  private static Optional<Path> folderIn(String variable) {
    return Optional.ofNullable(System.getenv(variable)).map(Path::of).filter(Path::isAbsolute);
  }
}
