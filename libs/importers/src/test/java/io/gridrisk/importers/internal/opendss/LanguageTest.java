package io.gridrisk.importers.internal.opendss;

import static io.gridrisk.importers.Inputs.file;
import static io.gridrisk.importers.Inputs.refusal;
import static io.gridrisk.importers.internal.opendss.Scripts.SMALLEST;
import static io.gridrisk.importers.internal.opendss.Scripts.remark;
import static io.gridrisk.importers.internal.opendss.Scripts.section;
import static io.gridrisk.importers.internal.opendss.Scripts.with;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.Published;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Node;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelReader;
import io.gridrisk.formats.ReadResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are by hand, from the rules and defaults in OpenDSS's source. */
class LanguageTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "New Line.X bus1=a bus2=b length=3 faultrate=0.5 pctperm=40",
        "NEW object=LINE.X Bus1 = A.1.2.3, BUS2='B' len=3 fault=.5 pct=4e1 ! faultrate=9",
        "new line.X a b\n~ length=3\nmore faultrate=0.5 40 // pctperm=1",
        "New Line.X a b length=(1 2 +) faultrate={2 inv} pctperm=[1600 sqrt]",
        "New Line.X a b length=3\nEdit Line.x faultrate=0.5\nLine.X.pctperm=40",
        "New Line.X a b length=3\nSelect Line.Head\nSelect Line.X\nfaultrate=0.5 pctperm=40",
        "New Line.X a b length=3\nBatchEdit Line..* pctperm=40\nBatchEdit line.^x$ faultrate=0.5\nBatchEdit Line.ea faultrate=1",
        "New Line.Y a c length=3 faultrate=0.5 pctperm=40 enabled=no\nNew Line.X faultrate=9 like=y bus1=a bus2=b",
        "var @rate=0.5 @bus=b\nNew Line.X a @bus.1 length=3 faultrate=@Rate pctperm=40",
        "New Line.X a b length=3 faultrate=0.5 pctperm=40\n/* faultrate=1\n~ faultrate=2\n*/",
        "New Line.X a b length=3 faultrate=0.5 pctperm=40\nNew Loadshape.S npts=1\n~ length=7",
        "New Line.X a b switch=yes length=3 faultrate=0.5 pctperm=40\0",
      })
  void everySpellingGivesTheSameRate(String commands) {
    assertThat(section(with(commands), "Line.X").failuresPerYear())
        .isCloseTo(3 * 0.5 * 0.4, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"mi,1.609344", "kft,0.3048", "km,1", "meters,0.001", "ft,0.0003048"})
  void theRateIsForEachUnitOfTheLinesOwnLength(String unit, double km) {
    Section line = section(with("New Line.X a b length=2 units=" + unit), "Line.X");
    assertThat(line.lengthKm()).isCloseTo(2 * km, within(1e-12));
    assertThat(line.failuresPerYear()).isCloseTo(2 * 0.1 * 0.2, within(1e-12));
    assertThat(line.repairHours()).isEqualTo(3);
  }

  @Test
  void aRateForEachFootIsCalledImplausibleThoughNoLineStandsOut() {
    ReadResult read =
        ModelReader.read(List.of(file("m.dss", SMALLEST + "New Line.X a b length=100 units=ft")));
    assertThat(read.warnings()).singleElement().asString().contains("IMPLAUSIBLE", "Line.X");
    assertThat(FeederStudy.run((Distribution) read.models().get(0)).warnings().get(0))
        .contains("IMPLAUSIBLE");
    assertThat(
            remark(
                with("New Line.X a b length=100 units=ft faultrate=(0.1 5280 /)"),
                "implausibleRates"))
        .isEmpty();
  }

  @Test
  void aLineCodeGivesImpedanceAndAmpacityButNoReliability() {
    Distribution model =
        with(
            """
        New LineCode.C rmatrix=[0.5 | 0.1 0.5 | 0.1 0.1 0.5] xmatrix=(1 .3 .3 | .3 1 .3 | .3 .3 1)
        ~ units=mi normamps=230 faultrate=5 repair=9
        New Line.X a b normamps=1 linecode=c length=2640 units=ft faultrate=0.001
        New Line.Y a c linecode=c length=2
        """);
    assertThat(section(model, "Line.X").resistanceOhm()).isCloseTo(0.2, within(1e-12));
    assertThat(section(model, "Line.X").reactanceOhm()).isCloseTo(0.35, within(1e-12));
    assertThat(section(model, "Line.X").ampacityA()).isEqualTo(230);
    assertThat(section(model, "Line.Y").lengthKm()).isCloseTo(3.218688, within(1e-12));
    assertThat(section(model, "Line.Y").failuresPerYear()).isCloseTo(0.04, within(1e-12));
    assertThat(section(model, "Line.Y").repairHours()).isEqualTo(3);
    assertThat(remark(model, "codeRates")).contains("LineCode.C");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "New LineGeometry.G nconds=4 nphases=3 cond=1 wire=p x=2.5 h=28 units=ft\n~ cond=2 wire=p x=0 h=28\n~ cond=3 wire=p x=7 h=28\n~ cond=4 wire=n x=48 h=288 units=in\nNew Line.X a b geometry=g",
        "New LineSpacing.S nconds=4 nphases=3 units=ft x=[2.5 0 7 4] h=[28 28 28 24]\nNew Line.X a b spacing=s wires=[p p p n]"
      })
  @Tag(Published.TAG)
  void aGeometryGivesThePublishedImpedance(String line) {
    Section mile =
        section(
            with(
                """
        New WireData.P rac=0.1859 runits=mi gmrac=0.0313 gmrunits=ft normamps=730
        New WireData.N rac=0.592 runits=mi gmrac=0.00814 gmrunits=ft
        """
                    + line
                    + " length=1 units=mi"),
            "Line.X");
    // Configuration 601 of the IEEE 13-node feeder: its mean self term less its mean mutual term.
    // (.3465 + .3375 + .3414 - .1560 - .1580 - .1535) / 3, and
    // (1.0179 + 1.0478 + 1.0348 - .5017 - .4236 - .3849) / 3.
    Published ieee =
        new Published(
            "IEEE 13-node feeder: configuration 601, from a " + line.split("[ .]", -1)[1]);
    ieee.within("Resistance, ohm a mile", requireNonNull(mile.resistanceOhm()), "0.18597", 2e-4);
    ieee.within("Reactance, ohm a mile", requireNonNull(mile.reactanceOhm()), "0.59677", 2e-4);
    assertThat(mile.ampacityA()).isEqualTo(730);
  }

  @Test
  void aTransformerFailsOnlyWithAPermanentShareAndSetsTheVoltageBelowIt() {
    Distribution model =
        with(
            """
        New XfmrCode.K windings=2 kvs=[12.47 4.16] kvas=[500 500] xhl=5 %loadloss=1
        New Transformer.T xfmrcode=k buses=[a b] faultrate=0.5
        New Transformer.U like=t wdg=1 bus=a wdg=2 bus=c pctperm=10 repair=48
        New Line.X b d
        """);
    assertThat(section(model, "Transformer.T").failuresPerYear()).isZero();
    assertThat(remark(model, "perfectTransformers"))
        .contains("Transformer.T")
        .doesNotContain("Transformer.U");
    Section unit = section(model, "Transformer.U");
    assertThat(unit.failuresPerYear()).isEqualTo(0.05);
    assertThat(unit.repairHours()).isEqualTo(48);
    assertThat(unit.reactanceOhm()).isCloseTo(0.05 * 12.47 * 12.47 / 0.5, within(1e-9));
    assertThat(section(model, "Line.Head").kv()).isEqualTo(12.47);
    assertThat(section(model, "Line.X").kv()).isEqualTo(4.16);
  }

  @Test
  void theLastWayToStateADemandWins() {
    assertThat(
            with("""
        New Load.B bus1=a kw=30 kvar=40 numcust=7
        New Load.C like=b bus1=a kva=50 pf=0.5
        New Load.D bus1=a kw=1 xfkva=100 pf=1
        New Load.E bus1=a kwh=7200
        New Load.F bus1=a enabled=false
        """)
                .loads())
        .extracting(Load::id, Load::customers, Load::averageKw, Load::peakKw, Load::powerFactor)
        .containsExactly(
            tuple("A", 1, 100.0, 100.0, 0.88),
            tuple("B", 7, 30.0, 30.0, 0.6),
            tuple("C", 7, 25.0, 25.0, 0.5),
            tuple("D", 1, 50.0, 50.0, 1.0),
            tuple("E", 1, 10.0, 40.0, 0.88));
  }

  @Test
  void whatIsNotUnderstoodIsInEveryResult() {
    Distribution model =
        with(
            """
        Nwe Line.X a b
        ~ length=99
        Edit Line.Head faultrte=3
        New Sectionalizer.S Line.Head
        Reconductor line1=Head
        New Load.Lost bus1=nowhere numcust=12
        """);
    assertThat(String.join("\n", FeederStudy.run(model).warnings()))
        .contains(
            "\"Nwe\" (master.dss:4)",
            "\"faultrte=3\" of Line.Head",
            "sectionalizer.S",
            "reconductor",
            "Load.Lost (NumCust=12)");
    assertThat(section(model, "Line.Head").lengthKm()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "New Line.X a b length=1,5 | decimal point",
        "New Line.X a b length=far | is not a number",
        "New Line.X a b length=(1 0 /) | is not a number",
        "New Line.X a b units=feet | is not a unit",
        "New Line.X a b pctperm=120 | out of range",
        "New Line.X a b enabled=1 | neither yes nor no",
        "New Line.X a b linecode=none | has not been defined",
        "New Line.X like=head | has no bus at terminal 1",
        "New Transformer.T buses=[a b] kvs=[12,47 0,48] | more than 2 items",
        "New Fuse.F Line.Nothing | has not been defined",
        "New Fuse.F Line.Head 3 | terminal 3",
        "BatchEdit Line.*( repair=1 | cannot be read",
        "BatchEdit Line.((a{999}){999}){999} repair=1 | too intricate",
      })
  void aMistakeIsRefusedWithItsLine(String command, String cause) {
    assertThat(refusal(file("m.dss", SMALLEST + command))).contains("m.dss:4: error:", cause);
  }

  @Test
  void coordinatesComeInAnySeparatorAndEncoding() {
    Distribution model =
        Scripts.read(
            new InputFile(
                "m.dss",
                (SMALLEST + "New Line.X a b\nLatLongCoords xy.csv")
                    .getBytes(StandardCharsets.UTF_16)),
            file(
                "XY.CSV",
                "bus,lat,long\nS, -22.5, -43\n\na\t-22\t-44 ! pole\nb;-21,5;-45\nelsewhere,1,1\n"));
    assertThat(model.nodes())
        .containsExactly(
            new Node("s", -43, -22.5), new Node("a", -44, -22), new Node("b", -45, -21.5));
    assertThat(model.crs()).isEqualTo("EPSG:4326");
    assertThat(remark(model, "coordinates")).contains("XY.CSV:1.");
  }
}
