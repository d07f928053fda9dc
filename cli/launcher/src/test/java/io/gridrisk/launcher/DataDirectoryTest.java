package io.gridrisk.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataDirectoryTest {
  @TempDir Path folder;

  @Test
  void refusesAFolderWhoseFilesItWouldOverwrite() throws Exception {
    Files.createDirectory(folder.resolve("programs"));

    assertThatThrownBy(() -> DataDirectory.create(folder))
        .hasMessageContainingAll("programs", "--data");
  }

  @Test
  void refusesAFile() throws Exception {
    Path file = Files.createFile(folder.resolve("model.json"));

    assertThatThrownBy(() -> DataDirectory.create(file)).hasMessageContaining("is a file");
  }

  @Test
  void aRecordedPidThatHasPassedToAnotherProcessIsNeitherListedNorEnded() throws Exception {
    DataDirectory data = DataDirectory.create(folder);
    Process stranger = new ProcessBuilder("sleep", "120").start();
    try {
      var entry = new ProcessList.Entry("kafka", stranger.pid(), 0, Probe.PORT, 0, "kafka.log");
      new ProcessList(stranger.pid(), "", List.of(entry)).write(data);

      ProcessList.read(data).orElseThrow().endLeftovers(data);

      assertThat(stranger.isAlive()).isTrue();
      assertThat(Status.of(data).running()).isFalse();
      assertThat(Status.of(data).processes()).isEmpty();
    } finally {
      stranger.destroy();
    }
  }

  @Test
  void whatAKilledLauncherLeftIsListedAndThenEnded() throws Exception {
    DataDirectory data = DataDirectory.create(folder);
    Process leftover =
        new ProcessBuilder("sh", "-c", "echo; read -r _", data.jars().toString()).start();
    try {
      assertThat(leftover.getInputStream().read()).isEqualTo('\n');
      var entry = new ProcessList.Entry("kafka", leftover.pid(), 0, Probe.PORT, 0, "kafka.log");
      new ProcessList(1, "", List.of(entry)).write(data);
      assertThat(Status.of(data).table()).contains("launcher has gone", "kafka", "not ready");

      ProcessList.read(data).orElseThrow().endLeftovers(data);

      assertThat(Status.of(data).processes()).isEmpty();
    } finally {
      leftover.destroy();
    }
  }

  @Test
  void statusOfAFolderThatIsNotThereCreatesNothing() throws Exception {
    Status status = Status.of(DataDirectory.at(folder.resolve("absent")));

    assertThat(status.table()).startsWith("GridRisk is not running");
    assertThat(folder).isEmptyDirectory();
  }
}
