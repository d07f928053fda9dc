package io.gridrisk.formats;

import static io.gridrisk.formats.Fixtures.file;
import static io.gridrisk.formats.Fixtures.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.internal.history.Ledger;
import io.gridrisk.engine.internal.history.Rules;
import io.gridrisk.formats.internal.EditableModel;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.history.RecordReader;
import io.gridrisk.formats.internal.history.Spelling;
import io.gridrisk.formats.internal.json.JsonChanges;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every parser of this module under {@link Mutations}. */
class DamagedFilesTest {
  private static final String RECORDS =
      """
      set,customers served,customers,start,end,cause,feeder,id
      Feijó,2000,1000,2024-02-01 13:00,2024-02-01 14:30,tree,F1,1
      Feijó,2000,500,2024-02-13 23:30,2024-02-14 00:30,"wind, rain",F2,2
      Xapuri,900,20,2024-03-31 23:00:10,2024-04-01 02:00:00,animal,F3,3
      """;
  private static final String CHANGES =
      """
      {"changes": [
      {"op": "upsert", "table": "sections",
       "row": {"id": "2", "from": "n1", "to": "n2", "failuresPerYear": 0.2, "repairHours": 4}},
      {"op": "upsert", "table": "devices",
       "row": {"id": "F", "type": "fuse", "section": "2", "node": "n1"}},
      {"op": "upsert", "table": "loads",
       "row": {"id": "M", "node": "n2", "customers": 3, "averageKw": 7.5}},
      {"op": "delete", "table": "loads", "id": "L"}]}
      """;
  private static final String NETWORK =
      """
      {"formatVersion": 1, "kind": "distribution", "id": "m",
       "sources": [{"id": "S", "node": "n0"}],
       "sections": [{"id": "1", "from": "n0", "to": "n1", "failuresPerYear": 0.1, "repairHours": 5}],
       "devices": [{"id": "B", "type": "breaker", "section": "1", "node": "n0"}],
       "loads": [{"id": "L", "node": "n1", "customers": 10}]}
      """;

  @ParameterizedTest
  @CsvSource({
    "substation, m.json",
    "substation, m/",
    "substation, m.xlsx",
    "substation, m.dat",
    "grid, m.json",
    "grid, m/",
    "distribution, m.json",
    "distribution, m/",
    "distribution, m.xlsx"
  })
  void models(String kind, String name) throws Exception {
    Model model =
        switch (kind) {
          case "substation" -> Fixtures.yard();
          case "grid" -> ModelJson.template(kind);
          default -> ModelJson.read(file(Fixtures.ROOT.resolve("examples/hillside/hillside.json")));
        };
    Mutations.run(kind + " " + name, Fixtures.written(model, name), Mutations::readModels);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "station.dat rates.dat",
        "valley.m",
        "valley.m valley-branches.csv valley-generators.csv valley-load.csv"
      })
  void otherToolsFiles(String names) throws Exception {
    List<InputFile> files = Stream.of(names.split(" ")).map(n -> file(n, text(n))).toList();
    Mutations.run(names, files, Mutations::readModels);
  }

  @Test
  void tablesOfAGrid() throws Exception {
    List<InputFile> files =
        List.of(
            file("g/bus.csv", "Bus ID,MW Load,Area\n1,0,1\n2,80,1\n"),
            file(
                "g/branch.csv",
                "UID,From Bus,To Bus,X,Cont Rating,Perm OutRate,Duration\nA,1,2,0.1,90,0.5,10\n"),
            file(
                "g/gen.csv", "GEN UID,Bus ID,PMax MW,FOR,MTTF Hr,MTTR Hr\nG,1,100,0.02,2450,50\n"));
    Mutations.run("RTS-GMLC tables", files, Mutations::readModels);
  }

  @Test
  void zipArchives() throws Exception {
    byte[] zip = Mutator.zip(Map.of("in/yard.json", text("yard.json").getBytes(UTF_8)));
    Mutations.run("zip", List.of(new InputFile("m.zip", zip)), Mutations::readModels);
  }

  @Test
  void studyFiles() throws Exception {
    String study = Files.readString(Fixtures.ROOT.resolve("examples/studies/rbts-bus4-risk.json"));
    Mutations.run(
        "study file", List.of(file("study.json", study)), files -> StudyFile.read(files.get(0)));
  }

  @Test
  void changesToAWholeModel() throws Exception {
    Model model = ModelJson.read(file("m.json", NETWORK));
    Mutations.run(
        "changes to a whole model",
        List.of(file("changes.json", CHANGES)),
        files -> Mutations.assertSound(ModelJson.applyChanges(model, files.get(0).content())));
  }

  @Test
  void changesRowByRow() throws Exception {
    Model model = ModelJson.read(file("m.json", NETWORK));
    Mutations.run(
        "changes row by row",
        List.of(file("changes.json", CHANGES)),
        files -> {
          EditableModel editable = new EditableModel(model);
          List<JsonChanges.Located> read = editable.read(files.get(0).content());
          editable.apply(
              read.stream().map(JsonChanges.Located::change).toList(), c -> Origin.of("changes"));
          Mutations.assertSound(editable.model());
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"records.csv", "records.csv.gz", "records.zip", "records.xlsx"})
  void interruptionRecords(String name, @TempDir Path folder) throws Exception {
    byte[] csv = RECORDS.getBytes(UTF_8);
    byte[] content =
        switch (name) {
          case "records.csv.gz" -> Mutator.gzip(csv);
          case "records.zip" -> Mutator.zip(Map.of("records.csv", csv));
          case "records.xlsx" -> workbook(RECORDS.replace("\"wind, rain\"", "wind"));
          default -> csv;
        };
    Mutations.run(
        name,
        List.of(new InputFile(name, content)),
        files -> {
          Ledger ledger = new Ledger(Rules.current());
          new RecordReader(Spelling.DETECTED, ledger)
              .read(Files.write(folder.resolve(name), files.get(0).content()));
          try {
            ledger.history();
          } catch (InvalidInputException e) {
            Problem first = e.problems().get(0);
            throw new BadInputException(name, first.cause(), first.remedy());
          }
        });
  }

  private static byte[] workbook(String csv) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("records");
      List<String> lines = csv.lines().toList();
      for (int row = 0; row < lines.size(); row++) {
        String[] cells = lines.get(row).split(",", -1);
        for (int column = 0; column < cells.length; column++) {
          if (cells[column].matches("\\d+")) {
            sheet.value(row, column, Integer.parseInt(cells[column]));
          } else {
            sheet.value(row, column, cells[column]);
          }
        }
      }
    }
    return bytes.toByteArray();
  }
}
