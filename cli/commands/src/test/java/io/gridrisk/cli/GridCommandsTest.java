package io.gridrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridCommandsTest {
  private static final String GRID =
      """
      {"kind": "grid", "id": "town",
       "buses": [{"id": "1"}, {"id": "2", "peakMw": 10, "substation": "yard"}],
       "branches": [{"id": "L", "from": "1", "to": "2", "reactancePu": 0.1, "failuresPerYear": 1, "repairHours": 10}],
       "generators": [{"id": "G", "bus": "1", "capacityMw": 20, "failuresPerYear": 8.76, "repairHours": 250}],
       "terminals": [{"id": "a", "bus": "2", "terminal": "in", "branch": "L"},
                     {"id": "b", "bus": "2", "terminal": "out", "loadFraction": 1}]}
      """;

  @TempDir Path folder;
  private Path grid;
  private Path yard;

  @BeforeEach
  void writeFiles() throws IOException {
    grid = Files.writeString(folder.resolve("town.json"), GRID);
    yard = Files.createDirectories(folder.resolve("east/yards")).resolve("yard.json");
    Run.done("generate", "single-bus", "--terminals", "in:circuit,out:load", "-o", yard);
  }

  @Test
  void aGridFindsItsSubstationInASubfolderAndIsReportedInEveryFormat() {
    assertThat(Run.done("analyze", grid, "--set", "method=sequential").out)
        .contains(
            "System indices",
            "In series",
            "Buses, by EENS",
            "Shares of EENS",
            "From year to year",
            "yard");
    assertThat(Run.done("analyze", grid, "--format", "html").out).contains("Convergence");
    assertThat(Run.done("analyze", grid, "--format", "xlsx").out)
        .contains("xl/worksheets/sheet7.xml");
    // By hand: the unit is out 250 h for every 1,000 h in service.
    String lolp = Run.done("analyze", grid, "--format", "csv").out.lines().toList().get(1);
    assertThat(lolp).startsWith("town,LOLP,");
    assertThat(Double.parseDouble(lolp.substring(lolp.lastIndexOf(',') + 1)))
        .isCloseTo(0.2, within(1e-9));
  }

  @Test
  void aGridListedWithItsSubstationGivesAResultForEachWithItsOwnOptions() throws IOException {
    JsonNode results =
        Run.done(
                "analyze",
                grid,
                yard,
                "--set",
                "order=1",
                "--set",
                "precision=0.1",
                "--format",
                "json")
            .json()
            .get("results");
    assertThat(results.valueStream().map(r -> r.get("study").asText()))
        .containsExactly("composite", "nodal");
    assertThat(results.at("/0/options/precision").asDouble()).isEqualTo(0.1);
    assertThat(results.at("/1/order").asInt()).isEqualTo(1);
    assertThat(Run.refused("analyze", grid, yard, "--set", "oder=1")).contains("oder");
  }

  @Test
  void checkReportsEveryBrokenLink() throws IOException {
    Run.done("check", grid, "rbts-rings", "rts79-substations");
    Files.writeString(grid, GRID.replace("\"in\"", "\"inn\"").replace("\"out\"", "\"BB1\""));
    Run run = new Run("check", grid);
    assertThat(run.status).isEqualTo(2);
    assertThat(run.out)
        .contains("town.json: error: Terminal link a names inn", "link b names BB1", "2 errors");
  }

  @Test
  void aMissingOrAmbiguousSubstationIsRefused() throws IOException {
    Path twin =
        Files.copy(yard, Files.createDirectories(folder.resolve("west/yards")).resolve("y.json"));
    assertThat(Run.refused("analyze", grid)).contains("Both", "y.json");
    Files.delete(twin);
    Files.delete(yard);
    assertThat(Run.refused("analyze", grid)).contains("yard, which was not found");
  }

  @Test
  void aCaseWithNoOutageDataConvertsButIsStudiedOnlyOnRequest() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("two.m"),
            """
            mpc.bus = [1 3 0 0 0 0 1 1 0 230; 2 1 50 0 0 0 1 1 0 230];
            mpc.gen = [1 0 0 0 0 1 100 1 100 0];
            mpc.branch = [1 2 0 0.1 0 0 0 0 0 0 1];
            """);
    Run.done("convert", file, "-o", folder.resolve("two.xlsx"));
    assertThat(Run.refused("analyze", file))
        .containsOnlyOnce("failuresPerYear")
        .contains("repairHours");
    Run typical = Run.done("analyze", file, "--set", "outageData=typical");
    assertThat(typical.out).contains("typical outage data");
    assertThat(typical.err).doesNotContain("no outage data");
  }

  @Test
  void aSavedReportKeepsTheReadersWarningsAndNamesTheShapesPeak() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("windy.m"),
            """
            mpc.bus = [1 3 0 0 0 0 1 1 0 230; 2 1 50 0 0 0 1 1 0 230];
            mpc.gen = [1 0 0 0 0 1 100 1 100 0];
            mpc.branch = [1 2 0 0.1 0 0 0 0 0 0 1];
            mpc.genfuel = {'wind'};
            """);
    Path load = Files.writeString(folder.resolve("load.csv"), "loadMw\n30\n48\n");
    assertThat(
            Run.done("analyze", file, load, "--set", "outageData=typical", "--format", "html").out)
        .contains("count as firm", "a peak of 48.0 MW")
        .doesNotContain("no outage data");
  }
}
