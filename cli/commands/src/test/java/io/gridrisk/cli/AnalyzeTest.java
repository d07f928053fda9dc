package io.gridrisk.cli;

import static io.gridrisk.cli.Run.done;
import static io.gridrisk.cli.Run.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeTest {
  /** By hand: a line that is out for 87.6 hours once a year is down 0.01 / 1.01 of the time. */
  private static final double LINE_DOWN = 0.01 / 1.01;

  private static final String MODEL =
      """
      {"formatVersion": 1, "kind": "substation", "id": "pair", "name": "<b>Pátio</b>\\u001b[2J",
       "failureModels": [{"id": "line", "passiveFailuresPerYear": 1, "repairHours": 87.6}],
       "elements": [{"id": "L", "type": "circuit", "name": "=1+1", "failureModel": "line"},
                    {"id": "T", "type": "load"}],
       "connections": [{"from": "L", "to": "T"}]}
      """;

  @TempDir Path folder;

  private Path model() throws IOException {
    return Files.writeString(folder.resolve("model.json"), MODEL);
  }

  @Test
  void jsonHasOneResultForEachModel() throws IOException {
    JsonNode results =
        done("analyze", model(), "araraquara", "--format", "json", "--set", "order=1")
            .json()
            .get("results");
    assertThat(results.findValuesAsText("modelId")).containsExactly("pair", "araraquara");
    assertThat(results.at("/0/events/total/probability").asDouble())
        .isCloseTo(LINE_DOWN, within(1e-15));
    assertThat(results.at("/1/options/order").asInt()).isEqualTo(1);
  }

  @Test
  void tablesShowIndicesAndTheChosenCauses() {
    // The method page gives 3.459 losses a year for an Araraquara line.
    assertThat(done("analyze", "araraquara", "--event", "702").out)
        .containsPattern("702 +Line to Poços de Caldas +2.285e-02 +\\S+ +3.459")
        .containsPattern("702 +circuit 702 in repair")
        .contains("Sensitivities", "Equivalent states")
        .doesNotContain("circuit 701 in repair", "generator");
    assertThat(done("analyze", "araraquara", "--table", "transitions").out)
        .contains("Transitions")
        .doesNotContain("Indices");
  }

  @Test
  void usersTextStaysTextInEveryFormat() throws IOException {
    assertThat(done("analyze", model()).out).contains("<b>Pátio</b> [2J");
    assertThat(done("analyze", model(), "--format", "html").out)
        .contains("&lt;b&gt;Pátio")
        .doesNotContain("<b>");
    List<String> csv = done("analyze", model(), "--format", "csv").out.lines().toList();
    assertThat(csv.get(0)).startsWith("model,id,name,probability,");
    assertThat(csv).anyMatch(line -> line.startsWith("pair,L,'=1+1,0.00990099"));
  }

  @Test
  void aWorkbookHoldsNumbersAtFullPrecision() throws IOException {
    Path output = folder.resolve("new/out.xlsx");
    assertThat(done("analyze", model(), "--output", output).out).isEmpty();
    try (ReadableWorkbook workbook = new ReadableWorkbook(output.toFile())) {
      Row line =
          workbook.findSheet("indices").orElseThrow().read().stream()
              .filter(row -> row.getCellText(1).equals("L"))
              .findFirst()
              .orElseThrow();
      assertThat(line.getCell(2).getFormula()).isNull();
      assertThat(line.getCellText(2)).isEqualTo("=1+1");
      assertThat(line.getCell(3).asNumber().doubleValue()).isCloseTo(LINE_DOWN, within(1e-15));
    }
    assertThat(output.getParent().toFile().list()).containsExactly("out.xlsx");
  }

  @Test
  void neverWritesOverAnInputOrAfterAnError() throws IOException {
    Path model = model();
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), model);
    assertThat(refused("analyze", model, "--output", link)).contains("would replace an input");
    assertThat(refused("convert", model, "--output", model)).contains("would replace an input");
    assertThat(
            refused(
                "analyze",
                "araraquara",
                "--format",
                "table",
                "--event",
                "nothing",
                "--output",
                model))
        .contains("no event or terminal nothing");
    assertThat(model).hasContent(MODEL);
  }

  @ParameterizedTest
  @CsvSource({
    "analyze missing.json, no such file",
    "analyze araraqara, araraquara",
    "analyze araraquara --set ordre=3, ordre",
    "analyze araraquara --set order, --set order=3",
    "analyze araraquara --format pdf, no format pdf",
    "analyze araraquara --table pie, no table pie",
    "analyze araraquara --model xingo, no model xingo",
    "analyse araraquara, gridrisk analyze",
    "schema feeder, substation"
  })
  void misuseIsExplained(String command, String message) {
    assertThat(refused((Object[]) command.split(" ", -1))).contains(message);
  }

  @Test
  void helpListsTheStudyOptionsAndTheLaunchersCommands() {
    assertThat(done("analyze", "--help").out).contains("order=2", "maxUnexplored=");
    assertThat(done("--help").out)
        .containsPattern("\n  up +Starts")
        .containsPattern("\n  status +Lists");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"model.json\" | pair",
        "[\"model.json\"] | pair",
        "\"pair\" | pair",
        "\"xingo\" | xingo"
      })
  void runFindsItsModelByPathOrId(String reference, String id) throws IOException {
    model();
    Path study =
        Files.writeString(
            folder.resolve("study.json"),
            "{\"type\": \"nodal\", \"model\": "
                + reference
                + ", \"options\": {\"order\": 1, \"top\": 2}}");
    JsonNode result =
        done("run", study, "--set", "top=3", "--format", "json").json().at("/results/0");
    assertThat(result.get("modelId").asText()).isEqualTo(id);
    assertThat(result.get("options").toString()).contains("\"order\":1", "\"top\":3");
  }

  @Test
  void aBrokenModelBesideTheStudyIsNotPassedOverForAnExample() throws IOException {
    Files.writeString(folder.resolve("xingo.json"), "{\"kind\" \"substation\"");
    Path study =
        Files.writeString(
            folder.resolve("study.json"), "{\"type\": \"nodal\", \"model\": \"xingo\"}");
    assertThat(refused("run", study)).contains("xingo.json:1", "not valid JSON");
  }

  @Test
  void checkReportsOnStandardOutputAndFailsOnErrors() throws IOException {
    assertThat(done("check", model()).out).contains("2 elements", "never fail: T", "0 errors");
    Run bad =
        new Run(
            "check",
            Files.writeString(
                model(), MODEL.replace("87.6", "-1").replace("\"to\": \"T\"", "\"to\": \"X\"")),
            "--format",
            "json");
    assertThat(bad.status).isEqualTo(2);
    assertThat(bad.json().get("valid").asBoolean()).isFalse();
    assertThat(bad.json().findValuesAsText("line")).containsExactly("2", "3", "4", "5");
  }

  @Test
  void aFullDiskIsAFailure() throws IOException {
    StringWriter messages = new StringWriter();
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThat(
            Main.run(
                new Terminal(closed, new PrintWriter(messages, true), false, false),
                "schema",
                "substation"))
        .isEqualTo(1);
    assertThat(messages.toString()).startsWith("error: ").hasLineCount(1);
  }
}
