package io.gridrisk.importers.internal.bdgd;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Importer;
import io.gridrisk.formats.internal.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts files into BDGD databases, and has each one read. */
public final class BdgdImporter implements Importer {
  private static final Duration GDAL_LIMIT = Duration.ofMinutes(10);
  private static final Set<String> HEADINGS =
      Set.of("COD_ID", "PAC", "PAC_1", "UNI_TR_MT", "UNI_TR_D");
  private static final Set<String> SIDECARS =
      Set.of("shp", "shx", "prj", "cpg", "qix", "qmd", "qpj", "sbn", "sbx", "csvt");
  private static final Pattern FORMAT_FOLDER =
      Pattern.compile("(?i)csv|shp|shapefiles?|(geo)?json|\\.*");

  @Override
  public String description() {
    return "a BDGD database";
  }

  @Override
  public List<InputFile> take(List<InputFile> files, Findings findings) {
    if (files.stream().noneMatch(BdgdImporter::isTelling)) {
      return List.of();
    }
    Set<String> gdbFolders = new TreeSet<>();
    files.stream().filter(BdgdImporter::isGdbTable).forEach(f -> gdbFolders.add(folder(f)));
    Map<String, List<InputFile>> databases = new LinkedHashMap<>();
    List<InputFile> loose = new ArrayList<>();
    List<InputFile> typical = new ArrayList<>();
    for (InputFile file : files) {
      if (TypicalValues.isTable(file)) {
        typical.add(file);
      } else if (isGeoPackage(file)) {
        databases.put(file.name(), List.of(file));
      } else if (gdbFolders.contains(folder(file)) && isGdbPart(file)) {
        databases.computeIfAbsent(folder(file), name -> new ArrayList<>()).add(file);
      } else if (isLoose(file)) {
        loose.add(file);
      }
    }
    TypicalValues values = TypicalValues.of(typical, findings);
    Map<String, List<InputFile>> exports = exports(loose, databases.size() == 1);
    if (databases.isEmpty() && exports.isEmpty()) {
      throw new BadInputException(
          typical.get(0).name(),
          "Typical values apply only while BDGD files are read.",
          "Give those files with it.");
    }
    // Layers that have no spans of their own complete the one database beside them.
    List<InputFile> extra = exports.isEmpty() ? loose : List.of();
    databases.forEach((name, parts) -> readDatabase(name, parts, extra, values, findings));
    exports.forEach(
        (name, parts) -> {
          Map<Layer, Table> layers = new EnumMap<>(Layer.class);
          addLoose(parts, layers, findings);
          BdgdReader.read(layers, idOf(name), name, values, findings);
        });
    return Stream.of(typical, loose, databases.values().stream().flatMap(List::stream).toList())
        .flatMap(List::stream)
        .toList();
  }

  /** By the file of their spans. With several such files, each folder is a database. */
  private static Map<String, List<InputFile>> exports(List<InputFile> loose, boolean besideOne) {
    List<InputFile> spans = loose.stream().filter(file -> layerOf(file) == Layer.SPANS).toList();
    Map<String, List<InputFile>> exports = new LinkedHashMap<>();
    if (spans.size() == 1) {
      exports.put(spans.get(0).name(), loose);
    } else if (spans.isEmpty() && !besideOne && loose.stream().anyMatch(BdgdImporter::isTelling)) {
      throw BdgdReader.missing(loose.get(0).name(), "SSDMT");
    } else if (!spans.isEmpty()) {
      Map<String, List<InputFile>> folders =
          loose.stream()
              .collect(
                  Collectors.groupingBy(BdgdImporter::folder, TreeMap::new, Collectors.toList()));
      folders.forEach(
          (folder, parts) ->
              exports.put(
                  spans.stream().filter(parts::contains).findFirst().orElse(parts.get(0)).name(),
                  parts));
    }
    return exports;
  }

  private static void readDatabase(
      String name,
      List<InputFile> parts,
      List<InputFile> extra,
      TypicalValues values,
      Findings findings) {
    String shown = name.isEmpty() ? parts.get(0).name() : name;
    try (Scratch scratch = Scratch.create()) {
      Path path =
          isGeoPackage(parts.get(0))
              ? Files.write(scratch.folder().resolve("input.gpkg"), parts.get(0).content())
              : new Geodatabase("ogr2ogr", GDAL_LIMIT, shown, scratch.folder())
                  .toGeoPackage(parts, findings);
      String id =
          name.matches("\\.*")
              ? null
              : FileNames.modelId(name.replaceFirst("(?i)\\.gdb\\.zip$", ".gdb"));
      GeoPackage.read(
          path,
          shown,
          findings,
          layers -> {
            addLoose(extra, layers, findings);
            BdgdReader.read(layers, id, shown, values, findings);
          });
    } catch (IOException e) {
      throw new UncheckedIOException("No working copy of " + shown + " could be made", e);
    }
  }

  private static void addLoose(List<InputFile> files, Map<Layer, Table> layers, Findings findings) {
    Set<String> unused = new TreeSet<>();
    for (InputFile file : files) {
      Layer layer = layerOf(file);
      if (layer == null) {
        if (!SIDECARS.contains(extension(file))) {
          unused.add(FileNames.stem(file.name()));
        } else if (extension(file).equals("shp") && !companions(file, files).containsKey("dbf")) {
          throw new BadInputException(
              file.name(), "A shapefile keeps its columns in a .dbf file.", "Give that file too.");
        }
        continue;
      }
      Table table =
          switch (extension(file)) {
            case "dbf" -> new ShapefileTable(file, companions(file, files));
            case "json", "geojson" -> new GeoJsonTable(file);
            default -> new CsvTable(file, HEADINGS, findings);
          };
      Table other = layers.put(layer, table);
      if (other != null) {
        throw new BadInputException(
            file.name(),
            "The same layer is in " + other.origin().file() + ".",
            "Give each layer once, and keep each database in a folder of its own.");
      }
    }
    if (!unused.isEmpty()) {
      findings.note(
          "These layers are not needed, and were not read: " + String.join(", ", unused) + ".");
    }
  }

  private static Map<String, InputFile> companions(InputFile of, List<InputFile> files) {
    Map<String, InputFile> found = new HashMap<>();
    for (InputFile file : files) {
      if (folder(file).equals(folder(of))
          && FileNames.stem(file.name()).equalsIgnoreCase(FileNames.stem(of.name()))) {
        found.put(extension(file), file);
      }
    }
    return found;
  }

  /** From the nearest folder that is not named after a format. */
  private static @Nullable String idOf(String file) {
    for (String at = FileNames.folder(file); !at.isEmpty(); at = FileNames.folder(at)) {
      if (!FORMAT_FOLDER.matcher(FileNames.stem(at)).matches()) {
        return FileNames.modelId(at);
      }
    }
    return null;
  }

  private static @Nullable Layer layerOf(InputFile file) {
    return isTable(file) ? Layer.named(FileNames.stem(file.name())) : null;
  }

  private static boolean isTelling(InputFile file) {
    Layer layer = Layer.named(FileNames.stem(file.name()));
    return isGeoPackage(file)
        || isGdbTable(file)
        || TypicalValues.isTable(file)
        || (layer != null && layer.isTelling() && isLoose(file));
  }

  private static boolean isLoose(InputFile file) {
    String stem = FileNames.stem(file.name());
    return (Layer.named(stem) != null || Layer.isUnused(stem))
        && (SIDECARS.contains(extension(file)) || isTable(file));
  }

  private static boolean isTable(InputFile file) {
    return switch (extension(file)) {
      case "csv", "tsv", "txt", "dbf", "geojson" -> true;
      case "json" -> Text.of(file, new Findings()).head().contains("\"FeatureCollection\"");
      default -> false;
    };
  }

  private static boolean isGeoPackage(InputFile file) {
    return extension(file).equals("gpkg")
        || Text.startsWith(file.content(), "SQLite format 3".chars().toArray());
  }

  private static boolean isGdbTable(InputFile file) {
    return extension(file).equals("gdbtable");
  }

  private static boolean isGdbPart(InputFile file) {
    return FileNames.stem(file.name()).matches("(?i)a[0-9a-f]{8}.*|gdb|timestamps")
        || extension(file).equals("lock");
  }

  private static String folder(InputFile file) {
    return FileNames.folder(file.name());
  }

  private static String extension(InputFile file) {
    return FileNames.extension(file.name());
  }
}
