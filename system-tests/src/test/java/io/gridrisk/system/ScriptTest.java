package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./gridrisk} builds, and what. Maven and Java are stand-ins that note their calls. */
class ScriptTest {
  private static final String SERVICES =
      "topology-service,contingency-service,indices-service,gateway";

  private static final String MAVEN =
      """
      #!/bin/bash
      echo "Maven talks on standard output"
      while [[ $1 != -pl ]]; do shift; done
      echo "$2" >>../builds
      sleep 0.2
      mkdir -p cli/commands/target/lib
      touch cli/commands/target/{gridrisk.jar,lib/gridrisk-engine-1.jar}
      for module in ${2//,/ }; do
        mkdir -p "$module"/target/{quarkus-app,servers}
        touch "$module"/target/{quarkus-app/quarkus-run.jar,servers/classpath}
      done
      [[ ! -e ../broken ]]
      """;

  @TempDir Path folder;

  private Path root;

  @BeforeEach
  void layOutARepository() throws IOException {
    folder = folder.toRealPath();
    root = Files.createDirectory(folder.resolve("my clone"));
    Files.copy(
        Repository.ROOT.resolve("gridrisk"),
        root.resolve("gridrisk"),
        StandardCopyOption.COPY_ATTRIBUTES);
    write("my clone/libs/engine/src/main/Engine.java", "");
    write("my clone/gateway/src/main/Gateway.java", "");
    write("my clone/indices-service/src/main/resources/db/V1__tables.sql", "");
    write("builds", "");
    write("bin/mvn", MAVEN);
    write("bin/java", "#!/bin/bash\nprintf '%s\\n' \"$PWD\" \"$@\"\n");
    Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my clone/gridrisk"));
  }

  @Test
  void buildsTheCommandLineAloneAndOnceThenRunsItWhereItWasCalled() throws Exception {
    for (int run = 0; run < 2; run++) {
      assertThat(output(start("analyze", "my file.dat")))
          .filteredOn(argument -> !argument.startsWith("-XX:Tier4"))
          .containsExactly(
              folder.toString(),
              "-XX:MaxRAMPercentage=60",
              "-Dgridrisk.root=" + root,
              "-jar",
              root + "/cli/commands/target/gridrisk.jar",
              "analyze",
              "my file.dat");
    }

    assertThat(builds()).containsExactly("cli/commands");
  }

  @Test
  void rebuildsWhatAnEditTouchesAndNoMore() throws Exception {
    output(start("up"));
    edit("gateway/src/main/Gateway.java");
    output(start("analyze"));
    output(start("up"));
    edit("libs/engine/src/main/Engine.java");
    output(start("up"));
    edit("indices-service/src/main/resources/db/V1__tables.sql");
    output(start("restore"));

    assertThat(builds())
        .containsExactly(
            "cli/commands,cli/launcher," + SERVICES,
            "gateway",
            "cli/commands," + SERVICES,
            "cli/commands");
  }

  @Test
  void leavesAloneWhatMavenBuiltByItself() throws Exception {
    new ProcessBuilder(folder + "/bin/mvn", "-pl", "cli/launcher," + SERVICES)
        .directory(root.toFile())
        .start()
        .waitFor();

    output(start("up"));

    assertThat(builds()).hasSize(1);
  }

  @Test
  void twoAtOnceShareOneBuild() throws Exception {
    Process first = start("analyze");
    Process second = start("check");

    assertThat(output(first)).endsWith("analyze");
    assertThat(output(second)).endsWith("check");
    assertThat(builds()).hasSize(1);
  }

  @Test
  void whatAFailedBuildLeftIsNeverRun() throws Exception {
    write("broken", "");

    for (int run = 0; run < 2; run++) {
      Process failed = start("analyze");
      assertThat(failed.getInputStream()).isEmpty();
      assertThat(failed.waitFor()).isEqualTo(1);
    }
  }

  private Process start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(folder + "/bin/link"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeAll(List.of("GRIDRISK_SKIP_BUILD", "JAVA_OPTS", "PWD"));
    builder.environment().put("JAVA_HOME", folder.toString());
    builder.environment().put("PATH", folder + "/bin:" + System.getenv("PATH"));
    return builder.start();
  }

  private static List<String> output(Process process) throws InterruptedException {
    List<String> lines = process.inputReader().lines().toList();
    assertThat(process.waitFor()).isZero();
    return lines;
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds"));
  }

  /** Ages all else, since a file system's clock may be too coarse to tell an edit from a build. */
  private void edit(String source) throws IOException {
    Instant now = Instant.now();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.toList()) {
        Files.setLastModifiedTime(path, FileTime.from(now.minusSeconds(60)));
      }
    }
    Files.setLastModifiedTime(root.resolve(source), FileTime.from(now.minusSeconds(30)));
  }

  private void write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), content).toFile().setExecutable(true);
  }
}
