package io.gridrisk.importers.internal.bdgd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Remark;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelJson;
import io.gridrisk.formats.ModelReader;
import io.gridrisk.formats.ReadResult;
import io.gridrisk.formats.internal.Archives;
import io.gridrisk.formats.internal.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are those recomputed in the files' SOURCE.md. */
class SharedFilesTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("gridrisk.root"), "../shared/data/public/bdgd");
  private static final String GPKG = "mux-2024/mux-2024.gpkg";
  private static final String GDB = "mux-2024/Mux_Energia_401_2024-12-31_V11_20250806-1857.gdb.zip";
  private static final boolean CI = "true".equals(System.getenv("CI"));

  private static List<InputFile> files(String name) throws IOException {
    assumeTrue(CI || Files.isDirectory(FOLDER), "../shared/data/public/bdgd is missing");
    List<InputFile> files = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(FOLDER.resolve(name))) {
      for (Path path : paths.filter(Files::isRegularFile).sorted().toList()) {
        files.add(new InputFile(FOLDER.relativize(path).toString(), Files.readAllBytes(path)));
      }
    }
    return files;
  }

  private static Distribution read(List<InputFile> files) {
    return (Distribution) ModelReader.read(files).models().get(0);
  }

  private static void assertIsMux(Distribution model) throws IOException {
    assertThat(
            new String(ModelJson.write(model), UTF_8)
                .replace(model.id(), "mux-2024")
                .lines()
                .toList())
        .isEqualTo(new String(ModelJson.write(read(files(GPKG))), UTF_8).lines().toList());
  }

  static void assumeGdal() {
    assumeTrue(
        CI
            || Stream.of(System.getenv("PATH").split(":", -1))
                .anyMatch(folder -> Files.exists(Path.of(folder, "ogr2ogr"))),
        "GDAL is missing");
  }

  @Test
  void muxHasItsRecomputedFigures() throws IOException {
    ReadResult read = ModelReader.read(files(GPKG));
    Distribution mux = (Distribution) read.models().get(0);
    assertThat(read.warnings()).isEmpty();
    Map<String, DoubleSummaryStatistics> spans =
        mux.sections().stream()
            .filter(section -> section.conductor() != null)
            .collect(
                Collectors.groupingBy(
                    Section::feeder, Collectors.summarizingDouble(Section::lengthKm)));
    assertThat(spans.get("1_TAP2_1").getCount()).isEqualTo(906);
    assertThat(spans.get("1_TAP2_1").getSum()).isCloseTo(31.071, within(5e-4));
    assertThat(spans.get("2_TAP2_1").getCount()).isEqualTo(1267);
    assertThat(spans.get("2_TAP2_1").getSum()).isCloseTo(56.327, within(5e-4));
    assertThat(mux.sections()).filteredOn(s -> s.type() == Section.Type.TRANSFORMER).hasSize(273);
    assertThat(
            mux.devices().stream()
                .collect(Collectors.groupingBy(Device::type, Collectors.counting())))
        .containsEntry(Device.Type.BREAKER, 2L)
        .containsEntry(Device.Type.RECLOSER, 1L)
        .containsEntry(Device.Type.SWITCH, 107L + 9 + 5)
        // One open cutout touches nothing.
        .containsEntry(Device.Type.FUSE, 92L - 5 - 1 + 273);
    List<Load> loads = mux.loads().stream().filter(load -> load.customers() > 0).toList();
    // Counted in UCMT_tab.csv: 37 active rows, one with ARE_LOC NU.
    assertThat(loads)
        .filteredOn(load -> load.voltageLevel() == Load.VoltageLevel.MEDIUM)
        .hasSize(37)
        .filteredOn(load -> load.rural() != null)
        .hasSize(1);
    assertThat(
            loads.stream().mapToDouble(l -> l.customers() * l.recordedOutageHoursPerYear()).sum()
                / 12_977)
        .isCloseTo(1.5507, within(5e-5));
    assertThat(
            loads.stream().mapToDouble(l -> l.customers() * l.recordedFailuresPerYear()).sum()
                / 12_977)
        .isCloseTo(2.5161, within(5e-5));
    // Of the 28 open switches with one dead end, 6 are those of capacitor banks.
    assertThat(mux.remarks()).anyMatch(remark -> remark.text().contains("within 2 m (22)"));
    assertThat(mux.crs()).isEqualTo("EPSG:4674");
    assertThat(mux.conductors())
        .allMatch(wire -> wire.ampacityA() != null && wire.resistanceOhmPerKm() != null);
    assertThat(FeederStudy.run(mux).system().customers()).isEqualTo(12_977);
    assertThat(ModelJson.read(new InputFile("mux.json", ModelJson.write(mux)))).isEqualTo(mux);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "shp", "geojson"})
  void everyExportGivesTheSameModel(String format) throws IOException {
    List<InputFile> files = files("mux-2024/" + format);
    Set<String> layers =
        files.stream().map(file -> FileNames.stem(file.name())).collect(Collectors.toSet());
    files("mux-2024/csv").stream()
        .filter(file -> !layers.contains(FileNames.stem(file.name())))
        .forEach(files::add);
    assertIsMux(read(files));
  }

  @Test
  void soDoesTheDownloadedGeodatabase() throws IOException {
    assumeGdal();
    assertIsMux(read(files(GDB)));
  }

  @Test
  void theOrderOfTheRowsChangesNothing() throws IOException {
    List<InputFile> files = files("mux-2024/csv");
    files.replaceAll(
        file -> {
          List<String> lines = new ArrayList<>(new String(file.content(), UTF_8).lines().toList());
          Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
          return new InputFile(file.name(), String.join("\n", lines).getBytes(UTF_8));
        });
    assertIsMux(read(files));
  }

  @Test
  void theOlderLayoutIsRepairedAndRead() throws IOException {
    Distribution model = read(files("old-layout-2021"));
    // Counted in the files: 41 active low-voltage customers and 5 medium-voltage ones.
    assertThat(FeederStudy.run(model).system().customers()).isEqualTo(46);
    assertThat(model.feeders())
        .extracting(Feeder::id, Feeder::name)
        .containsExactly(tuple("002", "USA 06"));
    assertThat(model.loads())
        .filteredOn(load -> load.customers() > 0)
        .allMatch(load -> load.recordedFailuresPerYear() != null);
    assertThat(model.remarks())
        .extracting(Remark::id)
        .contains("bdgd-head-breaker-added", "bdgd-doubled-span", "bdgd-loop-switch");
  }

  @ParameterizedTest
  @ValueSource(strings = {".gpkg", "SSDMT.shp", "SSDMT.dbf", "SSDMT.geojson", ".gdb.zip"})
  void aFileThatIsCutShortIsRefused(String ending) throws IOException {
    List<InputFile> files =
        files(
            ending.equals(".gpkg")
                ? GPKG
                : ending.equals(".gdb.zip")
                    ? GDB
                    : ending.endsWith("json") ? "mux-2024/geojson" : "mux-2024/shp");
    if (files.size() > 1) {
      files.addAll(files("mux-2024/csv/UCMT_tab.csv"));
    }
    files.replaceAll(
        file ->
            file.name().endsWith(ending)
                ? new InputFile(
                    file.name(), Arrays.copyOf(file.content(), file.content().length / 2))
                : file);
    assertThatThrownBy(() -> read(files))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(ending, "cut short");
  }

  @Test
  void soIsAGeodatabaseWithATableCutShort() throws IOException {
    assumeGdal();
    List<InputFile> zip = files(GDB);
    List<InputFile> parts = new Archives(zip).unpack(zip.get(0));
    parts.replaceAll(
        file ->
            file.content().length > 2_000_000
                ? new InputFile(file.name(), Arrays.copyOf(file.content(), 1_000_000))
                : file);
    assertThatThrownBy(() -> read(parts)).hasMessageContaining("GDAL cannot read the geodatabase");
  }
}
