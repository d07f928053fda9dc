package io.gridrisk.formats;

import static io.gridrisk.formats.Fixtures.edit;
import static io.gridrisk.formats.Fixtures.errors;
import static io.gridrisk.formats.Fixtures.file;
import static io.gridrisk.formats.Fixtures.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Generator;
import io.gridrisk.engine.grid.Grid;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** Expected values are read off valley.m by hand. */
class MatpowerTest {
  private static List<InputFile> edited(String... edits) {
    return List.of(file("valley.m", edit(text("valley.m"), edits)));
  }

  private static List<InputFile> with(String... tables) {
    List<InputFile> files = new ArrayList<>(edited());
    for (String table : tables) {
      files.add(file("t" + files.size() + ".csv", table));
    }
    return files;
  }

  private static Grid grid(List<InputFile> files) {
    return (Grid) ModelReader.read(files).models().get(0);
  }

  @Test
  void readsTheCaseAndSaysWhatItChanged() {
    Grid grid = grid(edited());
    assertThat(grid.buses()).extracting(Bus::name).containsExactly("Dam", "O'Hara 5%", "Mill");
    assertThat(grid.buses()).extracting(Bus::loadMw).containsExactly(0.0, 82.0, 0.0);
    assertThat(grid.branches())
        .containsExactly(
            new Branch("L1", "1", "2", 0.1, 90.0, null, null, false),
            new Branch("L2", "2", "3", 0.25, null, null, null, true));
    assertThat(grid.generators())
        .containsExactly(
            new Generator("G1", "1", 100, null, null),
            new Generator("G4", "2", 30, null, null),
            new Generator("N3", "3", 5, 0.0, null));
    ReadResult read = ModelReader.read(edited());
    assertThat(String.join("\n", read.warnings().stream().map(Diagnostic::message).toList()))
        .contains(
            "valley.m:10: warning: Shunt conductance",
            "valley.m:11: warning: Buses with a negative load",
            "meets them: 4 (7.0 MW)",
            "negative Pmin",
            "left out: G2 (50.0 MW)",
            "indices: G4 (30.0 MW)",
            "were ignored: L2",
            "left out: L3, L4",
            "DC lines were left out: 1 to 3",
            "has no outage data");
    assertThat(String.join("\n", read.notes())).contains("left out: G3", "no limit: L2");
  }

  @Test
  void refusesCodeAndBadRowsAllAtOnce() {
    assertThat(
            errors(
                edited(
                    "3e1",
                    "60/2",
                    "0.3\t",
                    "0,3\t",
                    "mpc.dcline = [1 3 1];",
                    "mpc.bus(:, 3) = mpc.bus(:, 3) / 1e3;")))
        .satisfiesExactly(
            e -> assertThat(e).contains("valley.m:19:", "Column 9", "60/2"),
            e -> assertThat(e).contains("valley.m:24:", "14 columns"),
            e -> assertThat(e).contains("valley.m:27:", "savecase"));
    assertThat(errors(edited("];\nmpc.gen =", "] * 2;\nmpc.gen =")))
        .singleElement()
        .asString()
        .contains(":14:", "is code");
    assertThat(errors(edited("1\t2\t0\t0.1", "1\t9\t0\t0.1")))
        .singleElement()
        .asString()
        .contains(":22:", "unknown bus, 9");
    assertThat(errors(List.of(file("cut.m", text("valley.m").substring(0, 200)))))
        .anyMatch(e -> e.contains("not closed"));
  }

  @Test
  void takesOutageTablesAndALoadShape() {
    List<InputFile> files = with(text("valley-branches.csv"), text("valley-load.csv"));
    files.add(file("units.csv", text("valley-generators.csv")));
    Grid grid = grid(files);
    // 2% out with 49 h repairs is 2,401 h in service between failures.
    assertThat(grid.generators().get(0).failuresPerYear()).isCloseTo(8760 / 2401.0, within(1e-12));
    assertThat(grid.generators().get(1).failuresPerYear()).isZero();
    assertThat(grid.branches()).extracting(Branch::repairHours).containsExactly(10.0, 768.0);
    assertThat(grid.loadShape()).containsExactly(0.5, 1.0, 0.75);
  }

  @Test
  void takesOneTableForBothAsASpreadsheetSavesIt() {
    Grid grid = grid(with("Outages\n\nID;MTTF;Repair hours\ng1;4380;12,5\nL2;876;3\n"));
    assertThat(grid.generators().get(0)).isEqualTo(new Generator("G1", "1", 100, 2.0, 12.5));
    assertThat(grid.branches()).extracting(Branch::failuresPerYear).containsExactly(null, 10.0);
  }

  @Test
  void takesTheTablesFromAWorkbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      for (String name : List.of("generators", "branches", "load")) {
        Worksheet sheet = workbook.newWorksheet(name);
        List<String> lines = text("valley-" + name + ".csv").lines().toList();
        for (int row = 0; row < lines.size(); row++) {
          String[] cells = lines.get(row).split(",", -1);
          for (int column = 0; column < cells.length; column++) {
            sheet.value(row, column, cells[column]);
          }
        }
      }
    }
    List<InputFile> files = with();
    files.add(new InputFile("outages.xlsx", bytes.toByteArray()));
    Grid grid = grid(files);
    assertThat(grid.generators()).extracting(Generator::repairHours).startsWith(49.0);
    assertThat(grid.branches()).extracting(Branch::repairHours).containsExactly(10.0, 768.0);
    assertThat(grid.loadShape()).containsExactly(0.5, 1.0, 0.75);
  }

  @Test
  void knowsWindByItsTypeAlone() {
    List<InputFile> files = edited("mpc.genfuel", "mpc.gentype", "'wind'", "'WT'");
    assertThat(ModelReader.read(files).warnings())
        .anyMatch(warning -> warning.cause().contains("indices: G4 (30.0 MW)"));
  }

  @Test
  void saysThatUnlabelledUnitsAreFirm() {
    String note = "any wind, solar or storage unit in it counts as firm";
    assertThat(ModelReader.read(edited("mpc.genfuel", "mpc.other")).notes())
        .anyMatch(text -> text.contains(note));
    assertThat(ModelReader.read(edited("mpc.genfuel", "mpc.gentype")).notes())
        .noneMatch(text -> text.contains(note));
  }

  @Test
  void refusesATableWithNoCase() {
    assertThat(errors(List.of(file("load.csv", text("valley-load.csv")))))
        .singleElement()
        .asString()
        .contains("load.csv", "no MATPOWER case");
  }

  @Test
  void refusesAnEmptyTable() {
    assertThat(errors(with(""))).singleElement().asString().contains("t1.csv", "no rows");
  }

  @Test
  void namesAllUnknownRowsInOneError() {
    assertThat(errors(with("id,mttf,mttr\nG1,9,1\nA1,9,1\nA2,9,1\n")))
        .singleElement()
        .asString()
        .contains("t1.csv:3:", "\"A1\", \"A2\"");
  }

  @Test
  void refusesTablesThatDisagreeWithTheCase() {
    assertThat(
            errors(
                with(
                    "gen_row,bus,pmax,FOR,mttr\n1,2,100,0.1,5\n4,2,31,0.1,5\n5,2,30,0.1,5\n2,1,50,4,5\n",
                    "branchRow,from,to,failuresPerYear,repairHours\n1,1,3,1,1\n2,2,3,1,1\n2,2,3,1,1\n",
                    "hour,loadPu\n1,1\n3,1\n",
                    "row,mttf,mttr\n1,1,1\n")))
        .satisfiesExactly(
            e -> assertThat(e).contains("t1.csv:2:", "at bus 1 in the case"),
            e -> assertThat(e).contains("t1.csv:3:", "30 MW in the case"),
            e -> assertThat(e).contains("t1.csv:4:", "G1 to G4"),
            e -> assertThat(e).contains("t1.csv:5:", "Give a fraction"),
            e -> assertThat(e).contains("t2.csv:2:", "joins buses 1 and 2"),
            e -> assertThat(e).contains("t2.csv:4:", "already given in line 3"),
            e -> assertThat(e).contains("t3.csv:3:", "Hour 3 follows hour 1"),
            e -> assertThat(e).contains("t4.csv:1:", "generatorRow or branchRow"));
  }

  @Test
  void refusesATableThatCouldBeEitherCases() {
    List<InputFile> files = with(text("valley-branches.csv"));
    files.add(file("other.m", text("valley.m")));
    assertThat(errors(files)).singleElement().asString().contains("any of 2 grids");
  }
}
