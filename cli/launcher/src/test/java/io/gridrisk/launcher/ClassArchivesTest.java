package io.gridrisk.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which archive a process is given. Files stand in for the jars and for what a JVM writes. */
class ClassArchivesTest {
  private static final String WRITES = "-XX:ArchiveClassesAtExit=";
  private static final String READS = "-XX:SharedArchiveFile=";

  @TempDir Path clone;
  @TempDir Path cache;

  @BeforeEach
  void buildTheGateway() throws IOException {
    build("the first build");
  }

  @Test
  void anArchiveServesEveryDataFolderUntilTheNextBuild() throws IOException {
    assertThat(run("first")).startsWith(WRITES);
    assertThat(run("second")).startsWith(READS + cache);

    build("a later, longer build");

    assertThat(clone.resolve("second/programs/jars/gateway/quarkus-run.jar"))
        .as("what a running stack uses")
        .hasContent("the first build");
    assertThat(run("third")).startsWith(WRITES);
    assertThat(cache.toFile().list()).hasSize(1);
  }

  @Test
  void oneWorkerWritesForAll() throws IOException {
    DataDirectory data = new DataDirectory(clone.resolve("data"));
    ClassArchives archives = new ClassArchives(cache, data);
    Installation installation = new Installation(clone);

    assertThat(archives.options(installation.service("gateway", data), "one")).isNotEmpty();
    assertThat(archives.options(installation.service("gateway", data), "two")).isEmpty();
  }

  /** Starts and stops the gateway, and returns its first option. */
  private String run(String dataFolder) throws IOException {
    DataDirectory data = new DataDirectory(clone.resolve(dataFolder));
    ClassArchives archives = new ClassArchives(cache, data);
    List<String> options =
        archives.options(new Installation(clone).service("gateway", data), "gateway");
    if (options.get(0).startsWith(WRITES)) {
      Files.writeString(Path.of(options.get(0).substring(WRITES.length())), "classes");
    }
    archives.keep("gateway");
    return options.get(0);
  }

  private void build(String content) throws IOException {
    Path folder = clone.resolve("gateway/target/quarkus-app");
    Folders.delete(folder);
    Files.writeString(Files.createDirectories(folder).resolve("quarkus-run.jar"), content);
  }
}
