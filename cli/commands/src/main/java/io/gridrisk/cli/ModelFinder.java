package io.gridrisk.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import io.gridrisk.formats.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for models on disk. */
final class ModelFinder {
  private static final int EXAMPLES_DEPTH = 3;
  private static final int SUBFOLDER_DEPTH = 2;

  private ModelFinder() {}

  /**
   * A file itself; or a folder's CSV tables and cases, or failing those its models in other
   * formats. A shapefile and a GIS folder come with their parts.
   */
  static List<Path> filesOf(Path path) {
    if (named(path, "shp") && Files.isRegularFile(path)) {
      String stem = String.valueOf(path.getFileName()).replaceFirst("...$", "");
      return list(Inputs.folderOf(path), 1, "shp|dbf|prj").stream()
          .filter(file -> String.valueOf(file.getFileName()).replaceFirst("...$", "").equals(stem))
          .toList();
    }
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    if (!list(path, 1, "gdbtable").isEmpty()) {
      return list(path, 1, "gdbtable|gdbtablx|gdbindexes");
    }
    if (!list(path, 1, "gpkg|dbf|geojson").isEmpty()) {
      return list(path, 1, "gpkg|shp|dbf|prj|cpg|geojson|csv|tsv");
    }
    if (!list(path, 1, "dss").isEmpty()) {
      return list(path, 1, "dss");
    }
    List<Path> files = list(path, 1, "csv|tsv").isEmpty() ? List.of() : list(path, 1, "csv|tsv|m");
    if (files.isEmpty()) {
      files =
          list(path, 1, "json|xlsx|dat|m").stream()
              .filter(file -> !named(file, "json") || idIn(file).isPresent())
              .toList();
    }
    if (files.isEmpty()) {
      files = list(path, 1, "xml|xiidm|iidm");
    }
    if (files.isEmpty()) {
      throw new BadInputException(
          path.toString(),
          "The folder has no CSV tables and no models.",
          "Name the files to read.");
    }
    return files;
  }

  /** The file of the model with this id, in a folder or else among the examples. */
  static Optional<Path> find(String id, Path folder) {
    return inFolder(id, folder).or(() -> withId(id, examples()));
  }

  /** As {@link #find}, but the folder's subfolders come before the examples, the nearest first. */
  static Optional<Path> findReferenced(String id, Path folder) {
    List<Path> level = List.of(folder);
    for (int depth = 0; depth <= SUBFOLDER_DEPTH; depth++) {
      List<Path> matches = level.stream().flatMap(each -> inFolder(id, each).stream()).toList();
      if (!matches.isEmpty()) {
        return only(id, matches);
      }
      level = level.stream().flatMap(each -> subfolders(each).stream()).toList();
    }
    return withId(id, examples());
  }

  private static Optional<Path> inFolder(String id, Path folder) {
    if (!id.matches("[A-Za-z0-9][\\w.-]*")) {
      return Optional.empty();
    }
    return withId(id, list(folder, 1, "json"))
        .or(() -> Optional.of(folder.resolve(id + ".xlsx")).filter(Files::exists))
        .or(
            () ->
                Optional.of(folder.resolve(id))
                    .filter(path -> Files.exists(path.resolve("model.csv"))));
  }

  private static List<Path> subfolders(Path folder) {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths
          .filter(path -> Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
          .filter(
              path -> Files.isReadable(path) && !String.valueOf(path.getFileName()).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw unlistable(folder);
    }
  }

  private static BadInputException unlistable(Path folder) {
    return new BadInputException(
        folder.toString(), "The folder cannot be listed.", "Check its permissions.");
  }

  private static Optional<Path> only(String id, List<Path> matches) {
    if (matches.size() > 1) {
      throw new BadInputException(
          null,
          "Both %s and %s hold a model %s.".formatted(matches.get(0), matches.get(1), id),
          "Name the file, or change one id.");
    }
    return matches.stream().findFirst();
  }

  static List<String> exampleIds() {
    return examples().stream().flatMap(file -> idIn(file).stream()).toList();
  }

  private static List<Path> examples() {
    return list(
        Path.of(System.getProperty("gridrisk.root", ""), "examples"), EXAMPLES_DEPTH, "json");
  }

  private static Optional<Path> withId(String id, List<Path> files) {
    List<Path> matches =
        files.stream().filter(file -> idIn(file).filter(id::equals).isPresent()).toList();
    // A broken file of that name must be reported, not passed over for an example.
    return only(id, matches)
        .or(
            () ->
                files.stream()
                    .filter(
                        file ->
                            file.endsWith(id + ".json") && idIn(file).isEmpty() && !isSound(file))
                    .findFirst());
  }

  /** The id in a JSON file that also has a kind. It is seldom necessary to read far. */
  private static Optional<String> idIn(Path file) {
    try {
      return Optional.ofNullable(skim(file));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static boolean isSound(Path file) {
    try {
      skim(file);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static @Nullable String skim(Path file) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(file.toFile())) {
      String id = null;
      boolean hasKind = false;
      parser.nextToken();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        id = name.equals("id") ? parser.getText() : id;
        hasKind |= name.equals("kind");
        if (id != null && hasKind) {
          return id;
        }
        parser.skipChildren();
      }
      return null;
    }
  }

  /** Without hidden files, and without the lock files that spreadsheets leave. */
  private static List<Path> list(Path folder, int depth, String extensions) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> paths =
        Files.walk(folder, depth, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
      return paths
          .filter(path -> named(path, extensions) && Files.isRegularFile(path))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw unlistable(folder);
    }
  }

  private static boolean named(Path path, String extensions) {
    return String.valueOf(path.getFileName()).matches("(?i)[^.~].*\\.(" + extensions + ")");
  }
}
