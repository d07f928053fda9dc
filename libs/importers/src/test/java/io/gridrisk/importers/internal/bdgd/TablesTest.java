package io.gridrisk.importers.internal.bdgd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.CustomerSet;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.ModelReader;
import io.gridrisk.formats.ReadResult;
import io.gridrisk.formats.internal.Findings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  private final Utility town = new Utility();

  @Test
  void aLoadHasItsActiveCustomersMeans() {
    town.add("UCBT_tab", "c2,T2,A,DS,RE1,7,5000,90,0,90,", "c3,T2,A,AT,RE1,7,876,2,0,2,");
    // By hand: 8,760 kWh, of which most is industrial; FIC (1 + 2 + 6) / 3; DIC (1 + 2 + 6) / 3.
    assertThat(town.model().loads())
        .contains(new Load("T2", "T2:lv", 3, 1.0, null, null, "industrial", "7", 3.0, 3.0));
    assertThat(town.remark("customers"))
        .contains("7 customer rows = 5 counted + 0 left out", "1 deactivated", "1 repeated");
  }

  @Test
  void customersThatCannotBePlacedAreLeftOutNotLost() {
    town.add("UCBT_tab", "c6,T9,A,AT,,,,,,,")
        .add("UCMT_tab", "COD_ID,CTMT,PAC,DIC,FIC,DEM_03", "m1,A,a4,2,4,30", "m2,A,lost,0,0,0");
    assertThat(town.result().system().customers()).isEqualTo(6);
    assertThat(town.result().leftOut().customers()).isEqualTo(2);
    assertThat(town.remark("customers-unplaced")).endsWith("node lost, transformer T9.");
    assertThat(town.model().loads())
        .contains(
            new Load(
                "UCMT:a4",
                "a4",
                1,
                0.0,
                30.0,
                null,
                null,
                null,
                4.0,
                2.0,
                Load.VoltageLevel.MEDIUM,
                null,
                null,
                null,
                null,
                null));
  }

  @Test
  void aSpreadsheetsSpellingGivesTheSameModelAndQuotesNoCustomer() {
    Distribution clean = town.model();
    town.replace("UCBT_tab", ",", ";")
        .replace("UCBT_tab", "0.5", "0,5")
        .replace("UCBT_tab", "COD_ID;UNI_TR_MT", "Clientes\n\ncod_id;uni_tr_mt");
    ReadResult read = ModelReader.read(town.files(Charset.forName("windows-1252")));
    assertThat(read.models()).containsExactly(clean);
    assertThat(read.warnings()).isNotEmpty();
    assertThat(read.toString()).doesNotContain("Concei", "Sigil");
    assertThat(ModelReader.read(town.files(Charset.forName("UTF-16"))).models())
        .containsExactly(clean);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1002.0", "1.002", "\"1,002\"", "1 002"})
  void aTransformersNumberMayHaveASpreadsheetsMarks(String saved) {
    town.replace("UNTRMT", "T2", "1002");
    Distribution clean = town.replace("UCBT_tab", "T2", "1002").model();
    assertThat(town.replace("UCBT_tab", "1002", saved).model()).isEqualTo(clean);
  }

  @Test
  void aNodesNumberMayHaveADataFramesDecimal() {
    List.of("SSDMT", "UNSEMT").forEach(table -> town.replace(table, "a3", "33"));
    Distribution clean = town.model();
    assertThat(town.replace("UNSEMT", "33", "33.0").model()).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UCBT_tab|8760|Sigilosa|UCBT_tab.csv:2: error: ENE_01 is not a number",
        "UCBT_tab|Conceição |Conceição,|UCBT_tab.csv:2: error: The row has 12 cells",
        "UCBT_tab|0.5|-1|UCBT_tab.csv:2: error: DIC_02 cannot be negative",
        "UNSEMT|P_N_OPE|STATE|UNSEMT.csv: error: There is no column P_N_OPE",
        "SSDMT|(1000 500|(x|SSDMT.csv:2: error: The geometry cannot be read"
      })
  void aBadCellIsNamed(String table, String old, String text, String message) {
    town.replace(table, old, text);
    assertThatThrownBy(town::model)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("Sigil");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SSDMT", "UNTRMT", "UCBT_tab"})
  void aMissingLayerIsNamed(String layer) {
    town.tables.remove(layer);
    assertThatThrownBy(town::model).hasMessageContaining("have no layer " + layer);
  }

  @Test
  void aRowOfTotalsIsNoCustomerAndASetsCodeIsNoAmount() {
    town.replace("UCBT_tab", "RE1,7,", "RE1,5 273,")
        .replace("UCBT_tab", "IN,7,", "IN,5273.0,")
        .add("UCBT_tab", "Total,,,,,,17520,7,3.5,11,");
    assertThat(town.remark("customers")).contains("5 customer rows");
    assertThat(town.model().sets()).extracting(CustomerSet::id).containsExactly("5273", "8");
  }

  @Test
  void absentMonthsAreNamed() {
    assertThat(town.remark("months-absent")).contains("UCBT DIC_03").doesNotContain("DIC_02");
  }

  @Test
  void noTableOfALayerIsPassedOverInSilence() {
    Findings findings = new Findings();
    List<String> tables = List.of("UCBT", "UCBT_tab", "SSDMT_old", "SSDMT", "São José — UCMT");
    assertThat(Layer.among(tables, "town.gpkg", findings).values())
        .containsExactly("SSDMT", "UCBT_tab", "São José — UCMT");
    assertThat(findings.warningsOrThrow()).singleElement().asString().contains("SSDMT_old");
    assertThatThrownBy(
            () -> Layer.among(List.of("UCBT_tab_1", "UCBT_tab_2"), "town.gpkg", findings))
        .hasMessageContaining("UCBT_tab_1 and UCBT_tab_2 are of the same layer");
  }

  @Test
  void typicalValuesCanBeOverridden() {
    town.add("bdgd-typical-values", "Element;Failures per year", "overhead urban;0,2");
    assertThat(town.model().conductors())
        .containsExactly(new Conductor("overheadUrban", 0.2, null, 5.0, null, null, null));
    assertThat(town.remark("typical-values"))
        .contains("overheadUrban (your value) 0.2 faults", "transformer 0.015");
    town.add("bdgd-typical-values", "transfomer;1");
    assertThatThrownBy(town::model).hasMessageContaining("Did you mean \"transformer\"?");
  }

  @Test
  void theExampleTableIsTheBuiltInOne() throws IOException {
    Distribution builtIn = town.model();
    town.add(
        "mine",
        Files.readString(
            Path.of(System.getProperty("gridrisk.root"), "examples/bdgd/bdgd-typical-values.csv")));
    assertThat(town.model()).isEqualTo(builtIn);
    try (InputStream in = TypicalValues.class.getResourceAsStream("bdgd-typical-values.csv")) {
      assertThat(town.tables.get("mine"))
          .isEqualToIgnoringNewLines(new String(in.readAllBytes(), UTF_8));
    }
  }

  @Test
  void aMissingGdalIsExplainedInOneLine(@TempDir Path scratch) {
    Geodatabase gdb =
        new Geodatabase(
            scratch.resolve("absent").toString(), Duration.ofSeconds(1), "town.gdb", scratch);
    assertThatThrownBy(() -> gdb.toGeoPackage(List.of(), new Findings()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("apt install gdal-bin")
        .hasMessageNotContaining("\n");
  }

  @Test
  void aGdalThatHangsIsStopped(@TempDir Path scratch) throws IOException {
    Path program = Files.writeString(scratch.resolve("slow"), "#!/bin/sh\nexec sleep 20\n");
    assumeTrue(
        program.toFile().setExecutable(true) && Files.exists(Path.of("/bin/sh")),
        "There is no shell");
    Geodatabase gdb =
        new Geodatabase(program.toString(), Duration.ofMillis(50), "town.gdb", scratch);
    assertThatThrownBy(() -> gdb.toGeoPackage(List.of(), new Findings()))
        .hasMessageContaining("did not convert it within");
  }
}
