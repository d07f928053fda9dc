package io.gridrisk.importers.internal.bdgd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.Mutations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedTablesTest {
  private final List<InputFile> tables = new Utility().files(UTF_8);

  @TempDir Path folder;

  @Test
  void csv() throws Exception {
    Mutations.run("BDGD csv", tables, Mutations::readModels);
  }

  /** The spans are converted, and the other layers stay as they are. */
  @ParameterizedTest
  @ValueSource(strings = {"shp", "geojson"})
  void layers(String extension) throws Exception {
    SharedFilesTest.assumeGdal();
    List<InputFile> others = new ArrayList<>(tables);
    InputFile spans =
        tables.stream().filter(t -> t.name().contains("SSDMT")).findAny().orElseThrow();
    others.remove(spans);
    convert(List.of(spans), "SSDMT." + extension);

    Mutations.run(
        "BDGD " + extension,
        converted(),
        files -> Mutations.readModels(Stream.concat(files.stream(), others.stream()).toList()));
  }

  @Test
  void geoPackage() throws Exception {
    SharedFilesTest.assumeGdal();
    convert(tables, "town.gpkg", "-lco", "SPATIAL_INDEX=NO");

    Mutations.run("BDGD gpkg", converted(), Mutations::readModels);
  }

  private void convert(List<InputFile> csvFiles, String name, String... options) throws Exception {
    Path town = Files.createDirectory(folder.resolve("town"));
    for (InputFile file : csvFiles) {
      Files.write(folder.resolve(file.name()), file.content());
    }
    Path target = Files.createDirectory(folder.resolve("out")).resolve(name);
    List<String> command = new ArrayList<>(List.of("ogr2ogr", target.toString(), "CSV:" + town));
    command.addAll(List.of("-a_srs", "EPSG:31982", "-oo", "AUTODETECT_TYPE=YES"));
    command.addAll(List.of("-oo", "KEEP_GEOM_COLUMNS=NO"));
    command.addAll(List.of(options));
    assertThat(
            new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor())
        .isZero();
  }

  private List<InputFile> converted() throws IOException {
    List<InputFile> files = new ArrayList<>();
    try (Stream<Path> paths = Files.list(folder.resolve("out"))) {
      for (Path path : paths.sorted().toList()) {
        files.add(new InputFile("town/" + path.getFileName(), Files.readAllBytes(path)));
      }
    }
    return files;
  }
}
