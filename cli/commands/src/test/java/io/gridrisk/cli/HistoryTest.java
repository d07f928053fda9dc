package io.gridrisk.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("NullAway.Init")
class HistoryTest {
  private static final Path ROOT = Path.of(System.getProperty("gridrisk.root"));

  /** S2 has a fuse at its head, and S1 a recloser at its tail, above S3. */
  private static final String MODEL =
      """
      {"formatVersion":1, "kind":"distribution", "id":"town", "defaults":{"switchingHours":1},
       "sources":[{"id":"SE", "node":"n0"}],
       "sections":[
        {"id":"S1", "from":"n0", "to":"n1", "feeder":"F1", "failuresPerYear":1, "repairHours":2},
        {"id":"S2", "from":"n2", "to":"n1", "failuresPerYear":1, "repairHours":2},
        {"id":"S3", "from":"n1", "to":"n3", "failuresPerYear":1, "repairHours":2}],
       "devices":[{"id":"B", "type":"breaker", "section":"S1", "node":"n0"},
        {"id":"R", "type":"recloser", "section":"S1", "node":"n1"},
        {"id":"FU", "type":"fuse", "section":"S2", "node":"n1"}],
       "loads":[{"id":"L2", "node":"n2", "customers":40, "averageKw":10, "set":"North"},
        {"id":"L3", "node":"n3", "customers":60, "averageKw":10, "set":"North"}],
       "sets":[{"id":"North", "saifiLimit":9}]}
      """;

  private static final String RECORDS =
      """
      event,set,feeder,start,minutes,customers,device,section,planned,exclusion
      1,North,f1,2022-01-05 10:00,60,60,R,,no,0
      1,North,f1,2022-01-05 10:00,120,40,R,,no,0
      2,North,f1,2022-06-05 10:00,30,40,FU,,no,0
      3,North,f1,2023-02-05 10:00,30,40,FU,S2,no,0
      4,North,f1,2023-03-05 10:00,60,20,FU,,yes,0
      5,North,f1,2023-04-05 10:00,60,100,B,,no,8
      6,South,F9,2023-12-05 10:00,60,10,X7,,no,0
      """;

  @TempDir Path folder;

  private Path records() throws IOException {
    return Files.writeString(folder.resolve("records.csv"), RECORDS);
  }

  private static JsonNode row(JsonNode table, String id, String month) {
    return table
        .valueStream()
        .filter(
            row -> row.path("id").asText().equals(id) && row.path("month").asText().equals(month))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void matchesASeparateRecomputationOfAneelsRecords() throws IOException {
    Path data = ROOT.resolve("../shared/data/public/aneel-interruptions");
    assumeTrue(
        Files.isDirectory(data) || "true".equals(System.getenv("CI")), "../shared is missing");
    Path file = data.resolve("interrupcoes-2024-01-energisa-acre.csv");
    JsonNode counted = Run.done("history", file, "--format", "json").json().get("sets");
    JsonNode all =
        Run.done("history", file, "--rule", "none", "--format", "json").json().get("sets");
    List<String> lines = Files.readAllLines(data.resolve("recomputed_dec_fec.csv"));
    assertThat(counted).hasSize(lines.size() - 1);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      JsonNode set = row(counted, cells[0], cells[2]);
      JsonNode whole = row(all, cells[0], cells[2]);
      assertThat(set.get("name").asText()).isEqualTo(cells[1]);
      List<JsonNode> figures =
          List.of(
              set.get("customers"),
              set.get("rows"),
              set.get("rowsCounted"),
              set.get("saidiHours"),
              set.get("saifi"),
              whole.get("saidiHours"),
              whole.get("saifi"));
      for (int i = 0; i < figures.size(); i++) {
        assertThat(figures.get(i).asDouble())
            .as(line)
            .isCloseTo(Double.parseDouble(cells[3 + i]), within(5.1e-5));
      }
    }
  }

  @Test
  void writesYearlyMeansIntoAModel() throws IOException {
    Path model = Files.writeString(folder.resolve("town.json"), MODEL);
    Path out = folder.resolve("recorded.json");
    JsonNode history =
        Run.done("history", records(), "--into", model, "-o", out, "--format", "json").json();
    assertThat(history.at("/period/months").asInt()).isEqualTo(24);
    assertThat(history.at("/model/unmatched").findValuesAsText("id"))
        .containsExactly("South", "F9", "X7");
    JsonNode written = new ObjectMapper().readTree(out.toFile());
    // By hand: 200 customers interrupted, for 200 customer-hours, of 100 served, in two years.
    for (JsonNode row : List.of(written.at("/sets/0"), written.at("/feeders/0"))) {
      assertThat(row.get("recordedSaifi").asDouble()).isCloseTo(1, within(1e-12));
      assertThat(row.get("recordedSaidiHours").asDouble()).isCloseTo(1, within(1e-12));
    }
    assertThat(written.at("/sets/0/saifiLimit").asInt()).isEqualTo(9);
    // Event 1 is one fault, events 2 and 3 are on S2, event 4 is planned, and event 5 external.
    assertThat(
            written
                .get("sections")
                .valueStream()
                .map(s -> s.path("locatedFaultsPerYear").asDouble()))
        .containsExactly(0.0, 1.0, 0.5);
    Run.done("analyze", out);
  }

  @Test
  void rulesChangeWhatCounts() throws IOException {
    Path file = records();
    assertThat(Run.refused("history", file)).contains("--customers");
    JsonNode old =
        Run.done(
                "history",
                file,
                "--customers=North=100",
                "--rule=revision12",
                "--exclude=planned",
                "--from=2023",
                "--only=set=north",
                "--format=json")
            .json();
    assertThat(row(old.get("sets"), "North", "2023-04").get("saifi").asDouble()).isEqualTo(1);
    assertThat(old.get("rows").toString())
        .isEqualTo(
            "{\"read\":7,\"counted\":2,\"excluded\":{\"planned\":1,\"outsidePeriod\":3,\"notSelected\":1},\"refused\":0}");
    for (String format : List.of("table", "csv", "html")) {
      assertThat(Run.done("history", file, "--customers=North=100", "--format", format).out)
          .contains("2023-04");
    }
  }

  @Test
  void otherCommandsKnowRecords() throws IOException {
    assertThat(Run.refused("analyze", records())).contains("gridrisk history");
    assertThat(Run.refused("convert", records(), "-o", folder.resolve("x.json")))
        .contains("gridrisk history");
    assertThat(Run.done("check", records()).out).contains("7 read = 6 counted + 1 excluded");
  }

  @Test
  void aReadersWarningsAreInAStudysJson() throws IOException {
    Path model = folder.resolve("town.json");
    Files.writeString(model, MODEL.replace("North", "Feijó"), ISO_8859_1);
    assertThat(Run.done("analyze", model, "--format", "json").json().at("/results/0/warnings"))
        .filteredOn(warning -> warning.asText().contains("Windows-1252"))
        .hasSize(1);
  }
}
