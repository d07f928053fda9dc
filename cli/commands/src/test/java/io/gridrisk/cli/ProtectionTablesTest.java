package io.gridrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The protection study's tables. By hand: three faults a year of 4 h, two of them on a lateral with
 * a quarter of the customers. A fuse there leaves 4 + 2 x 4 / 4 = 6 h.
 */
class ProtectionTablesTest {
  @TempDir Path folder;
  private Path study;

  @BeforeEach
  void writeStudy() throws IOException {
    Files.writeString(
        folder.resolve("fork.json"),
        """
        {"formatVersion": 1, "kind": "distribution", "id": "fork",
         "sources": [{"id": "S", "node": "n0", "nominalKv": 13.8, "reactanceOhm": 8, "zeroReactanceOhm": 8}],
         "conductors": [{"id": "w", "resistanceOhmPerKm": 0.8, "reactanceOhmPerKm": 0.5, "repairHours": 4}],
         "sections": [{"id": "A", "from": "n0", "to": "n1", "conductor": "w", "lengthKm": 2, "failuresPerYear": 1},
                      {"id": "B", "from": "n1", "to": "n2", "conductor": "w", "lengthKm": 2, "failuresPerYear": 0},
                      {"id": "L", "from": "n1", "to": "n3", "conductor": "w", "lengthKm": 2, "failuresPerYear": 2}],
         "devices": [{"id": "R", "type": "recloser", "section": "A", "node": "n0"}],
         "generators": [{"id": "G", "node": "n3", "ratedKva": 500, "transientReactanceOhm": 90, "subtransientReactanceOhm": 60, "ungrounded": true}],
         "loads": [{"id": "town", "node": "n2", "customers": 300, "averageKw": 300},
                   {"id": "farm", "node": "n3", "customers": 100, "averageKw": 100}]}
        """);
    study =
        Files.writeString(
            folder.resolve("study.json"),
            """
            {"type": "protection", "model": "fork.json", "options": {"budget": [0, 3000], "generation": "none"}}
            """);
  }

  @Test
  void showsEveryCaseAndWritesItsDevicesToFiles() {
    assertThat(Run.done("run", study).out.replaceAll(" +", " "))
        .contains(
            "1 none 0 0 1 0 0 12.0 12.0 3.0 0 0.0% 0",
            "2 none 3,000 2,799 1 1 0 6.0 6.0 1.5 0 0.0% 0", "2 FL fuse L n1 buy");
    assertThat(Run.done("run", study, "--format", "csv").out)
        .contains("fork,1,R,recloser,A,n0,keep", "fork,2,FL,fuse,L,n1,buy");
    Run.done("run", study, "--output", folder.resolve("plan.xlsx"));
    assertThat(folder.resolve("plan.xlsx")).isNotEmptyFile();
  }

  @Test
  void auditsTheSavedPlanWithANewGenerator() throws IOException {
    Run.done("run", study, "--save-model", folder.resolve("planned.json"));
    Path audit =
        Files.writeString(
            folder.resolve("audit.json"),
            """
            {"type": "protection", "model": "planned.json", "options": {"newGenerators": ["G"]}}
            """);

    assertThat(Run.done("run", audit).out.replaceAll("\\s+", " "))
        .contains(
            "Against generation none, it has 1 new violation",
            "2 yes The fuse in section L is between the source and a generator");
  }
}
