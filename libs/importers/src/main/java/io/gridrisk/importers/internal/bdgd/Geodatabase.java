package io.gridrisk.importers.internal.bdgd;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Has GDAL's ogr2ogr turn the layers of an Esri file geodatabase into a GeoPackage. */
final class Geodatabase {
  private static final Pattern PART =
      Pattern.compile("(?i)a[0-9a-f]{8}\\.gdb(table|tablx|indexes)$");
  private static final Pattern DRIVER = Pattern.compile("\\s+(.+?) -.*?-\\s*\\(.*");
  private static final Set<String> DRIVERS = Set.of("OpenFileGDB", "GPKG", "CSV", "Memory", "MEM");

  private final String program;
  private final Duration limit;
  private final String name;
  private final Path scratch;
  private String skippedDrivers = "";

  /** The name is the user's for the geodatabase, and the scratch folder is empty. */
  Geodatabase(String program, Duration limit, String name, Path scratch) {
    this.program = program;
    this.limit = limit;
    this.name = name;
    this.scratch = scratch;
  }

  /**
   * GDAL sees only the tables' files, under fixed names, and runs with its other drivers switched
   * off, so that no input can point it at another file or at a server.
   */
  Path toGeoPackage(List<InputFile> files, Findings findings) throws IOException {
    Path folder = Files.createDirectory(scratch.resolve("input.gdb"));
    for (InputFile file : files) {
      Matcher part = PART.matcher(file.name());
      if (part.find()) {
        Files.write(folder.resolve(part.group().toLowerCase(Locale.ROOT)), file.content());
      }
    }
    skippedDrivers =
        run(List.of("--formats")).stream()
            .map(DRIVER::matcher)
            .filter(Matcher::matches)
            .map(line -> line.group(1))
            .filter(driver -> !DRIVERS.contains(driver))
            .collect(Collectors.joining(","));
    List<String> tables =
        run(
            List.of(
                "-f",
                "CSV",
                "/vsistdout/",
                "input.gdb",
                "-sql",
                "SELECT Name FROM GDB_SystemCatalog"));
    Map<Layer, String> layers = Layer.among(tables, name, findings);
    if (!layers.containsKey(Layer.SPANS)) {
      throw BdgdReader.missing(name, "SSDMT");
    }
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-f",
                "GPKG",
                "-lco",
                "SPATIAL_INDEX=NO",
                "-nlt",
                "CONVERT_TO_LINEAR",
                "out.gpkg",
                "input.gdb"));
    arguments.addAll(layers.values());
    run(arguments);
    return scratch.resolve("out.gpkg");
  }

  /** The lines that it prints. */
  private List<String> run(List<String> arguments) throws IOException {
    Path output = scratch.resolve("output");
    Path errors = scratch.resolve("errors");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of(program), arguments.stream()).toList())
            .directory(scratch.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    builder.environment().put("OGR_SKIP", skippedDrivers);
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new BadInputException(
          name,
          "Reading a .gdb needs GDAL's ogr2ogr, which was not found.",
          "Install it (apt install gdal-bin, brew install gdal, or QGIS), or give a GeoPackage.");
    }
    try {
      if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new BadInputException(
            name,
            "GDAL did not convert it within " + limit.toSeconds() + " seconds.",
            "Export some feeders as a GeoPackage, and give that.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The wait for GDAL was interrupted");
    } finally {
      process.destroyForcibly();
    }
    // GDAL can report a table that is cut short and still end with status 0.
    String complaint =
        lines(errors).stream().filter(line -> line.startsWith("ERROR")).findFirst().orElse("");
    if (process.exitValue() != 0 || !complaint.isEmpty()) {
      throw new BadInputException(
          name,
          "GDAL cannot read the geodatabase"
              + (complaint.isEmpty() ? "." : ": " + Words.quote(complaint) + "."),
          "Give all of its files, or download it again.");
    }
    return lines(output);
  }

  private static List<String> lines(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(1 << 20), UTF_8).lines().toList();
    }
  }
}
