package io.gridrisk.importers.internal.opendss;

import io.gridrisk.formats.InputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Follows scripts on disk, for the command line. No service calls this. */
public final class Redirects {
  private Redirects() {}

  /**
   * The files that the OpenDSS scripts among these name, directly or not, and that are not among
   * them. One that cannot be found is left for the reading to report.
   */
  public static List<InputFile> follow(List<InputFile> given, Function<Path, InputFile> opener) {
    Disk disk = new Disk(opener);
    given.forEach(file -> disk.opened.put(FileSet.pathOf(file), file));
    Set<InputFile> read = new LinkedHashSet<>();
    for (InputFile file : given) {
      if (OpenDssImporter.isScript(file) && !read.contains(file)) {
        read.addAll(new Survey(file, disk).read);
      }
    }
    given.forEach(read::remove);
    return List.copyOf(read);
  }

  private static final class Disk implements FileSet {
    private final Function<Path, InputFile> opener;
    private final Map<String, InputFile> opened = new HashMap<>();
    private final Allowance allowance = new Allowance();

    Disk(Function<Path, InputFile> opener) {
      this.opener = opener;
    }

    @Override
    public List<InputFile> at(String path) {
      List<Path> found = List.of(Path.of(path.startsWith("/") ? "/" : ""));
      for (String part : path.split("/", -1)) {
        found = found.stream().flatMap(folder -> entriesCalled(folder, part).stream()).toList();
      }
      return found.stream()
          .filter(Files::isRegularFile)
          .map(
              file ->
                  opened.computeIfAbsent(
                      FileSet.resolve("", file.toString()), key -> opener.apply(file)))
          .toList();
    }

    private static List<Path> entriesCalled(Path folder, String name) {
      try {
        if (Files.exists(folder.resolve(name))) {
          return List.of(folder.resolve(name));
        }
        try (Stream<Path> entries = Files.list(folder)) {
          return entries
              .filter(entry -> String.valueOf(entry.getFileName()).equalsIgnoreCase(name))
              .sorted()
              .toList();
        }
      } catch (IOException | InvalidPathException | UncheckedIOException e) {
        return List.of();
      }
    }

    @Override
    public void charge(InputFile file) {
      allowance.charge(file);
    }
  }
}
