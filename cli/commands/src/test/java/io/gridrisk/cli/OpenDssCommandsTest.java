package io.gridrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenDssCommandsTest {
  @TempDir Path folder;

  @Test
  void aMasterFileOrItsFolderIsEnough() throws IOException {
    Files.writeString(folder.resolve("LINES.DSS"), "New Line.L sourcebus a length=5 units=km");
    Path master =
        Files.writeString(
            Files.createDirectory(folder.resolve("model")).resolve("Master.dss"),
            "New Circuit.Mine\nRedirect ..\\lines.dss\nNew Load.A bus1=a");
    for (Path named : List.of(master, master.getParent())) {
      // By hand: 5 km x 0.1 faults x 20% permanent x 3 hours.
      assertThat(
              Run.done("analyze", named, "--format", "json")
                  .json()
                  .at("/results/0/system/saidiHours")
                  .asDouble())
          .isCloseTo(0.3, within(1e-12));
    }
    assertThat(Run.done("check", master).out)
        .contains("default repair time of 3 hours applies to Line.L");
  }
}
