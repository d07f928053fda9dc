package io.gridrisk.formats;

import static io.gridrisk.formats.Fixtures.edit;
import static io.gridrisk.formats.Fixtures.errors;
import static io.gridrisk.formats.Fixtures.file;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederResult.Indices;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Kind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionFilesTest {
  private static final String CONTRACT =
      """
      {"formatVersion":1, "kind":"distribution", "id":"demo", "defaults":{"switchingHours":1},
       "sources": [{"id":"SP", "node":"n0"}],
       "sections":[{"id":"1", "from":"n0", "to":"n1", "lengthKm":0.75, "failuresPerYear":0.049, "repairHours":5}],
       "devices": [{"id":"B1", "type":"breaker", "section":"1", "node":"n0", "normallyOpen":false}],
       "loads":   [{"id":"LP1", "node":"n1", "customers":210, "averageKw":535}]}
      """;

  static Distribution example(String id) {
    return clean(List.of(file(Fixtures.ROOT.resolve("examples/" + id + "/" + id + ".json"))));
  }

  private static Distribution clean(List<InputFile> files) {
    ReadResult read = ModelReader.read(files);
    assertThat(read.warnings()).isEmpty();
    return (Distribution) read.models().get(0);
  }

  private static Distribution contract(String... edits) {
    return (Distribution) ModelJson.read(file("demo.json", edit(CONTRACT, edits)));
  }

  /** The template as CSV files, with pairs of texts replaced in one of them. */
  private static List<InputFile> folder(String table, String... edits) {
    return ModelWriter.template("distribution", "t/").files().stream()
        .map(
            csv -> {
              String text = new String(csv.content(), UTF_8);
              return file(csv.name(), csv.name().contains(table) ? edit(text, edits) : text);
            })
        .toList();
  }

  @Test
  void theFixedFieldsAreEnough() {
    FeederResult result = FeederStudy.run(clean(List.of(file("demo.json", CONTRACT))));
    assertThat(result.warnings()).isEmpty();
    assertThat(result.system().saidiHours()).isCloseTo(0.049 * 5, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"n.json", "n.xlsx", "n/"})
  void everyFormatGivesTheModelBack(String name) {
    for (Distribution model :
        List.of(
            example("rbts-bus4"),
            example("riverside"),
            example("al-1"),
            example("aschidamini-8"),
            contract("\"defaults\":{\"switchingHours\":1},", ""),
            contract(
                "\"switchingHours\":1}",
                "\"transferLimits\":false, \"momentaryMinutes\":1.125}, \"crs\":\"EPSG:4326\","
                    + " \"nodes\":[{\"id\":\"n0\", \"x\":-44.301, \"y\":-2.530}]",
                "\"lengthKm\"",
                "\"geometry\":\"LINESTRING (0 0, 1 1)\", \"lengthKm\""))) {
      assertThat(clean(Fixtures.written(model, name))).isEqualTo(model);
    }
  }

  @Test
  void deviceTypesAreReadAsPeopleSpellThem() {
    Map.of(
            "Sectionalizer", Device.Type.SECTIONALISER,
            "sectionaliser", Device.Type.SECTIONALISER,
            "fault indicator", Device.Type.FAULT_INDICATOR,
            "FAULT_INDICATOR", Device.Type.FAULT_INDICATOR)
        .forEach(
            (word, type) ->
                assertThat(contract("breaker", word).devices().get(0).type()).isEqualTo(type));
  }

  @Test
  void theEnginesProblemsHaveTheirFilesAndLines() {
    String json =
        edit(
            CONTRACT,
            "\"defaults\":{\"switchingHours\":1}",
            "\"defaults\":{\n\"switchingHours\":-1}",
            "535}",
            "535},\n\n{\"id\":\"LP2\", \"node\":\"N1\", \"customers\":1}");
    assertThat(errors(List.of(file("demo.json", json))))
        .satisfiesExactly(
            error -> assertThat(error).startsWith("demo.json:2:").contains("switchingHours is -1"),
            error -> assertThat(error).startsWith("demo.json:8:").contains("LP2", "loads[1]"));
    assertThat(errors(folder("loads", "LP3,d", "LP3,e")))
        .singleElement()
        .asString()
        .startsWith("t/loads.csv:4:");
    assertThat(errors(folder("model", ".switchingHours,1", ".switchingHours,-1")))
        .singleElement()
        .asString()
        .startsWith("t/model.csv:8:");
    assertThat(errors(folder("devices", "true", "")))
        .singleElement()
        .asString()
        .matches("t/(sections|devices).csv:\\d: .*loop.*");
  }

  @Test
  void tablesWithNoModelSheetAreNotTakenForAGrids() {
    List<InputFile> files = folder("loads").stream().skip(1).toList();
    assertThat(ModelReader.read(files).models().get(0))
        .usingRecursiveComparison()
        .ignoringFields("id", "name", "defaults")
        .isEqualTo(ModelJson.template("distribution"));
  }

  @Test
  void everyTemplateReadsBackAndExplainsEveryColumn() throws IOException {
    for (Kind kind : Kind.ALL) {
      List<OutputFile> files = ModelWriter.template(kind.name(), "t.xlsx").files();
      ReadResult read = ModelReader.read(Fixtures.inputs(files));
      assertThat(read.warnings()).isEmpty();
      Model model = read.models().get(0);
      assertThat(model).isEqualTo(ModelJson.template(kind.name()));
      Map<String, List<String>> guide = guide(files.get(0));
      for (Field table : kind.shape().fields()) {
        if (table.type() == Field.Type.TABLE) {
          table.shape().names().forEach(n -> assertThat(guide).containsKey(table.name() + "/" + n));
        }
      }
    }
    Map<String, List<String>> guide =
        guide(ModelWriter.template("distribution", "t.xlsx").files().get(0));
    assertThat(guide.values()).allSatisfy(row -> assertThat(row.get(6)).isNotBlank());
    assertThat(guide.get("conductors/failuresPerKmYear")).contains("per km a year");
    assertThat(guide.get("loads/customers")).contains("yes");
    assertThat(guide.get("model/defaults.policy")).contains("standard, patrol, staged", "standard");
  }

  private static Map<String, List<String>> guide(OutputFile file) throws IOException {
    Map<String, List<String>> rows = new HashMap<>();
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(file.content()))) {
      for (Row row : book.getFirstSheet().read()) {
        List<String> cells =
            IntStream.range(0, 7).mapToObj(i -> row.hasCell(i) ? row.getCellText(i) : "").toList();
        rows.put(cells.get(0) + "/" + cells.get(1), cells);
      }
    }
    return rows;
  }

  @Test
  void theTemplateGivesItsFiguresByHand() {
    // LP1: 0.2 x 1 h + 0.3 x 4 h. LP2: 0.2 x 4 + 0.3 x 1 + 0.1 x 4 + 0.02 x 10. LP3: 0.1 x 8.
    Indices system = FeederStudy.run(clean(folder("loads"))).system();
    assertThat(system.saifi()).isCloseTo((200 * .5 + 100 * .62 + 200 * .1) / 500, within(1e-12));
    assertThat(system.saidiHours())
        .isCloseTo((200 * 1.4 + 100 * 1.7 + 200 * .8) / 500, within(1e-12));
  }

  @Test
  void theRbtsExamplesGiveThePublishedFiguresOfCaseA() {
    // Allan et al. (1991), to half of the last printed digit.
    Indices bus2 = FeederStudy.run(example("rbts-bus2")).system();
    assertThat(bus2.customers()).isEqualTo(1908);
    assertThat(bus2.saifi()).isCloseTo(0.248, within(5e-4));
    assertThat(bus2.saidiHours()).isCloseTo(3.61, within(5e-3));
    assertThat(bus2.caidiHours()).isCloseTo(14.55, within(5e-3));
    assertThat(bus2.asai()).isCloseTo(0.999588, within(5e-7));
    assertThat(bus2.ensMwh()).isCloseTo(37.746, within(5e-4));
    assertThat(bus2.aensKwh()).isCloseTo(19.78, within(5e-3));
    Indices bus4 = FeederStudy.run(example("rbts-bus4")).system();
    assertThat(bus4.customers()).isEqualTo(4779);
    assertThat(bus4.saifi()).isCloseTo(0.300, within(5e-4));
    assertThat(bus4.saidiHours()).isCloseTo(3.47, within(5e-3));
    assertThat(bus4.caidiHours()).isCloseTo(11.56, within(5e-3));
    assertThat(bus4.ensMwh()).isCloseTo(54.293, within(5e-4));
  }

  @Test
  void bus4IsWithinItsLimitsUntilLoadIsTransferred() {
    Distribution bus4 = example("rbts-bus4");
    FeederResult limited = FeederStudy.run(bus4, Map.of(), Map.of("policy", "patrol"));
    FeederResult free =
        FeederStudy.run(bus4, Map.of(), Map.of("policy", "patrol", "transferLimits", "false"));
    assertThat(limited.warnings()).isEqualTo(free.warnings());
    assertThat(limited.system().saidiHours()).isGreaterThan(free.system().saidiHours());
  }

  @Test
  void theEightBlockExampleGivesThePapersMatrix3() {
    assertThat(FeederStudy.run(example("aschidamini-8")).matrices().get(0).classification())
        .containsExactly(
            "IIIIIIII",
            "RITTTTII",
            "RRIRRRRR",
            "RRRIRRRR",
            "RRRRITRR",
            "RRRRRIRR",
            "RRRRRRII",
            "NNNNNNNI");
  }
}
