package io.gridrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The placement study's reports. By hand: an hour a year of one load costs 100 kW x 5 x 10 years =
 * 5,000, and each load has 12 h. A switch at B cuts the near load's to 4 + 2 x 1 h if manual, and
 * to 4 + 2 x 0.1 h if automatic.
 */
class PlacementCommandsTest {
  @TempDir Path folder;
  private Path study;

  @BeforeEach
  void writeStudy() throws IOException {
    Files.writeString(
        folder.resolve("line.json"),
        """
        {"formatVersion": 1, "kind": "distribution", "id": "line",
         "sources": [{"id": "S", "node": "n0"}],
         "sections": [{"id": "A", "from": "n0", "to": "n1", "failuresPerYear": 1, "repairHours": 4},
                      {"id": "<B>", "from": "n1", "to": "n2", "failuresPerYear": 2, "repairHours": 4}],
         "devices": [{"id": "CB", "type": "breaker", "section": "A", "node": "n0"}],
         "loads": [{"id": "near", "node": "n1", "customers": 100, "averageKw": 100},
                   {"id": "far", "node": "n2", "customers": 100, "averageKw": 100}]}
        """);
    study =
        Files.writeString(
            folder.resolve("study.json"),
            """
            {"type": "placement", "model": "line.json", "options": {"sites": "<B>@n1"}}
            """);
  }

  @Test
  void showsTheFrontAndTheStagesOfTheLeastCostPlan() {
    assertThat(Run.done("run", study).out.replaceAll(" +", " "))
        .contains(
            "Plan 2 has the least total cost: 94,200 against today's 120,000.",
            "today 0 0 0 0 120,000 0 120,000 3.0 12.0 2.4",
            "2 0 1 0 4,200 90,000 0 94,200 7.143 3.0 9.0 1.8 yes",
            "3 0 0 1 18,000 81,000 0 99,000 2.167 3.0 8.1 1.62",
            "2 1 manualSwitch <B> n1 4,200 30,000 3.0 4,200 30,000 3.0");
  }

  @Test
  void writesTheFrontAndEveryPlansDevicesToFiles() {
    assertThat(Run.done("run", study, "--format", "csv").out.lines()).hasSize(4);
    assertThat(Run.done("run", study, "--format", "csv", "--table", "devices").out)
        .contains("line,2,1,manualSwitch,<B>,n1,4200", "line,3,1,automaticSwitch,<B>,n1,18000");
    assertThat(Run.done("run", study, "--format", "html").out)
        .contains("Total cost against equipment cost", "manualSwitch at &lt;B&gt;@n1")
        .doesNotContain("<B>");
    Run.done("run", study, "--output", folder.resolve("front.xlsx"));
    assertThat(folder.resolve("front.xlsx")).isNotEmptyFile();
  }

  @Test
  void saysWhenNoPlanMeetsTheTarget() {
    assertThat(Run.done("run", study, "--set", "saidiTargetHours=8", "--format", "html").out)
        .contains("No plan found meets", "8.1000 h")
        .doesNotContain("has the least total cost");
  }
}
