package io.gridrisk.formats;

import static io.gridrisk.formats.Fixtures.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Generator;
import io.gridrisk.engine.grid.Grid;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GridTablesTest {
  private static ReadResult shared(String... names) {
    return ModelReader.read(
        Stream.of(names).map(name -> file(Fixtures.shared("public", name))).toList());
  }

  private static Grid grid(ReadResult read) {
    assertThat(read.models()).hasSize(1);
    return (Grid) read.models().get(0);
  }

  private static Grid example(String id) {
    return (Grid) ModelJson.read(file(Fixtures.ROOT.resolve("examples/grids/" + id + ".json")));
  }

  private static void assertSameFigures(Grid read, Grid example) {
    assertThat(read)
        .usingRecursiveComparison()
        .ignoringFields("id", "name", "baseMva", "buses", "generators.id", "branches.reactancePu")
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
        .isEqualTo(example);
    assertThat(read.buses().stream().map(bus -> bus.id() + " " + bus.loadMw()))
        .containsExactlyInAnyOrderElementsOf(
            example.buses().stream().map(bus -> bus.id() + " " + bus.loadMw()).toList());
    for (int i = 0; i < read.branches().size(); i++) {
      Branch branch = example.branches().get(i);
      // A case's transformers have taps of up to 1.03.
      assertThat(read.branches().get(i).reactancePu() / branch.reactancePu())
          .isCloseTo(1, within(branch.transformer() ? 0.031 : 1e-9));
    }
  }

  @Test
  void aGridSurvivesAWorkbookAndACsvFolder() {
    Grid grid = example("rts79-substations");
    for (String name : List.of("grid.xlsx", "grid/")) {
      ReadResult read = ModelReader.read(Fixtures.written(grid, name));
      assertThat(read.models()).containsExactly(grid);
      assertThat(read.warnings()).isEmpty();
    }
  }

  @Test
  void ourOwnTablesNeedNoModelSheet() {
    Grid grid = example("rbts");
    List<InputFile> files =
        Fixtures.written(grid, "rbts/").stream()
            .filter(f -> !f.name().endsWith("model.csv"))
            .toList();
    assertThat(grid(ModelReader.read(files)).buses()).isEqualTo(grid.buses());
  }

  @Test
  void windHasNoCapacityAndAreasAreSummed() {
    List<InputFile> files =
        List.of(
            file("bus.csv", "Bus ID,Bus Name,MW Load,Area\n1,A,60,1\n2,B,40,2\n"),
            file(
                "branch.csv",
                "UID,From Bus,To Bus,X,Cont Rating,Perm OutRate,Duration,Tr Ratio\nA1,1,2,0.1,50,0.5,10,0\n"),
            file(
                "gen.csv",
                "GEN UID,Bus ID,Unit Type,PMax MW,FOR,MTTF Hr,MTTR Hr\nC,1,CT,120,0.1,438,50\nW,2,Onshore wind,70,0,0,0\n"),
            file("load.csv", "Year,Month,Day,Period,1.0,2\n2020,1,1,24,30,20\n2020,1,2,1,55,45\n"));
    ReadResult read = ModelReader.read(files);
    assertThat(grid(read).generators())
        .containsExactly(
            new Generator("C", "1", 120, 20.0, 50.0), new Generator("W", "2", 0, 0.0, null));
    assertThat(grid(read).loadShape()).containsExactly(0.5, 1.0);
    assertThat(read.warnings())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("gen.csv:3:", "W (70.0 MW)");
    assertThat(Fixtures.errors(files.subList(0, 2)))
        .singleElement()
        .asString()
        .contains("capacityMw");
  }

  @Test
  void theRts79CaseAndTablesAreTheExample() {
    ReadResult read =
        shared(
            "ieee-rts79/case24_ieee_rts.m",
            "ieee-rts79/generators.csv",
            "ieee-rts79/branches.csv",
            "ieee-rts79/load_8736.csv");
    assertThat(read.warnings()).isEmpty();
    assertSameFigures(grid(read), example("rts79"));
  }

  @Test
  void theRbtsTablesAreTheExample() {
    ReadResult read =
        shared(
            "rbts-composite/bus_loads.csv",
            "rbts-composite/generators.csv",
            "rbts-composite/branches.csv",
            "ieee-rts79/load_8736.csv");
    assertThat(read.warnings()).isEmpty();
    assertSameFigures(grid(read), example("rbts"));
  }

  @Test
  void rtsGmlcHasItsPublishedCapacityAndPeak() {
    Grid grid =
        grid(
            shared(
                Stream.of("bus", "branch", "gen", "dc_branch", "storage", "DAY_AHEAD_regional_Load")
                    .map(name -> "rts-gmlc/" + name + ".csv")
                    .toArray(String[]::new)));
    // Preston: 8,076 MW conventional and 1,000 MW hydro, against a peak of 8,191.8 MW.
    assertThat(grid.generators().stream().mapToDouble(Generator::capacityMw).sum()).isEqualTo(9076);
    assertThat(
            Collections.max(grid.loadShape())
                * grid.buses().stream().mapToDouble(Bus::loadMw).sum())
        .isCloseTo(8191.8, within(0.05));
    assertThat(grid.loadShape()).hasSize(8784);
    assertThat(grid.branches()).hasSize(120).allMatch(branch -> branch.failuresPerYear() != null);
  }

  @Test
  void theLargerCasesHaveTheirPublishedSizes() {
    ReadResult read =
        shared(
            "matpower/case118.m",
            "matpower/case1354pegase.m",
            "matpower/case_ACTIVSg2000.m",
            "rts-gmlc/RTS_GMLC.m");
    assertThat(read.sources())
        .extracting(source -> source.rows().get("buses"))
        .containsExactly(118, 1354, 2000, 73);
    assertThat(read.sources())
        .extracting(source -> source.rows().get("branches"))
        .containsExactly(186, 1991, 3206, 120);
  }
}
