package io.gridrisk.cli;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.Diagnostic;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelReader;
import io.gridrisk.formats.ReadResult;
import io.gridrisk.formats.internal.Heap;
import io.gridrisk.formats.internal.history.RecordReader;
import io.gridrisk.importers.internal.opendss.Redirects;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Finds and reads the files of one command, and remembers them so that none is written over. */
final class Inputs {
  private static final Path HERE = Path.of("");

  /** Records of this size are told from models before they are loaded, rather than after. */
  private static final int LARGE_BYTES = 16 << 20;

  private final List<Path> opened = new ArrayList<>();
  private final Consumer<List<Diagnostic>> warnings;
  private final Map<String, Model> models = new HashMap<>();
  private final Map<String, Path> folders = new HashMap<>();
  private final Map<String, Supplier<List<Diagnostic>>> caveats = new HashMap<>();
  private boolean forStudy;
  private long heldBytes;

  Inputs(Consumer<List<Diagnostic>> warnings) {
    this.warnings = warnings;
  }

  /**
   * Keeps quiet about missing outage data, which a study either refuses or fills in and reports.
   */
  static Inputs forStudy(Terminal terminal) {
    Inputs inputs = new Inputs(terminal::tell);
    inputs.forStudy = true;
    return inputs;
  }

  /** What was assumed or left out in reading a model's files, which its study cannot know. */
  List<Diagnostic> caveatsOf(Model model) {
    return caveats.getOrDefault(model.id(), List::of).get();
  }

  /** Every file that was read. */
  List<Path> opened() {
    return opened;
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          name,
          "Java cannot spell this file name here.",
          "Use a UTF-8 locale, as in LC_ALL=C.UTF-8, or rename the file.");
    }
  }

  static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.getParent(), HERE);
  }

  /** Reads files, folders and ids named on the command line. */
  ReadResult read(List<String> names) {
    return read(HERE, names);
  }

  /** Reads files and folders, relative to a folder, and ids of models there or in the examples. */
  ReadResult read(Path base, List<String> names) {
    List<InputFile> files = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    List<Diagnostic> problems = new ArrayList<>();
    for (String name : names) {
      try {
        for (Path file : ModelFinder.filesOf(locate(base, name))) {
          if (seen.add(file.toAbsolutePath().normalize())) {
            files.add(open(file));
          }
        }
      } catch (BadInputException e) {
        problems.addAll(e.diagnostics());
      }
    }
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
    files.addAll(Redirects.follow(files, this::open));
    ReadResult result = ModelReader.read(files);
    List<Model> grids = result.models().stream().filter(Grid.class::isInstance).toList();
    warnings.accept(without(result.warnings(), grids, problem -> forStudy && problem.row() < 0));
    List<List<Diagnostic>> once = new ArrayList<>();
    Supplier<List<Diagnostic>> ofFiles =
        () -> {
          if (once.isEmpty()) {
            once.add(without(result.warnings(), result.models(), problem -> true));
          }
          return once.get(0);
        };
    Set<String> modelFiles =
        result.sources().stream().map(ReadResult.Source::file).collect(Collectors.toSet());
    for (int i = 0; i < result.models().size(); i++) {
      Model model = result.models().get(i);
      ReadResult.Source source = result.sources().get(i);
      Path folder = folderOf(path(source.file()));
      models.putIfAbsent(model.id(), model);
      // Checking a large model again takes seconds, and only a saved report needs it.
      caveats.putIfAbsent(
          model.id(),
          () ->
              ofFiles.get().stream()
                  .filter(w -> source.file().equals(w.file()) || !modelFiles.contains(w.file()))
                  .toList());
      folders.putIfAbsent(
          model.id(), source.format().equals("csv") ? folder.resolve("..").normalize() : folder);
    }
    return result;
  }

  /** The warnings other than those for these of the models' own problems. */
  private static List<Diagnostic> without(
      List<Diagnostic> all, List<Model> models, Predicate<Problem> which) {
    if (all.isEmpty()) {
      return all;
    }
    Set<String> causes =
        models.stream()
            .flatMap(model -> model.problems().stream())
            .filter(which)
            .map(Problem::cause)
            .collect(Collectors.toSet());
    return all.stream().filter(warning -> !causes.contains(warning.cause())).toList();
  }

  InputFile open(Path file) {
    String name = file.toString();
    try (InputStream in = Files.newInputStream(file)) {
      opened.add(file);
      if (Files.size(file) > LARGE_BYTES && RecordReader.recognises(file)) {
        throw RecordReader.notAModel(name);
      }
      if (Files.size(file) > InputFile.maxBytes(name)) {
        throw new BadInputException(
            name,
            "The file is larger than " + (InputFile.maxBytes(name) >> 20) + " MB.",
            "Split the network into several models.");
      }
      heldBytes += Files.size(file);
      Heap.require(2 * heldBytes, name, "The input");
      // A pipe has no size, so it is read in pieces, which takes twice the memory.
      return new InputFile(
          name,
          Files.isRegularFile(file)
              ? Files.readAllBytes(file)
              : in.readNBytes(InputFile.maxBytes(name) + 1));
    } catch (IOException e) {
      throw new BadInputException(
          name,
          "The file cannot be read: " + Outputs.reason(e) + ".",
          "Check its name and permissions.");
    }
  }

  /** The models that a study of this one needs, and those that they need in turn. */
  Map<String, Model> referencedBy(Model model) {
    Map<String, Model> found = new LinkedHashMap<>();
    collect(model, found);
    return found;
  }

  private void collect(Model model, Map<String, Model> found) {
    for (String id : model.references()) {
      if (!models.containsKey(id)) {
        ModelFinder.findReferenced(id, folders.getOrDefault(model.id(), HERE))
            .ifPresent(path -> read(List.of(path.toString())));
      }
      Model referenced = models.get(id);
      if (referenced == null) {
        throw new BadInputException(
            null,
            "Model %s refers to the model %s, which was not found.".formatted(model.id(), id),
            "List its file too, or put it in the same folder or a subfolder as " + id + ".json.");
      }
      if (found.putIfAbsent(id, referenced) == null) {
        collect(referenced, found);
      }
    }
  }

  /** The models with these ids, or all of them if no id is given. */
  static List<Model> select(List<Model> all, List<String> ids) {
    Map<String, Model> byId = new LinkedHashMap<>();
    all.forEach(model -> byId.put(model.id(), model));
    for (String id : ids) {
      if (!byId.containsKey(id)) {
        throw new BadInputException(
            null,
            "The files have no model " + id + ".",
            "Use one of: " + String.join(", ", byId.keySet()) + ".");
      }
    }
    return ids.isEmpty() ? all : ids.stream().distinct().map(byId::get).toList();
  }

  private static Path locate(Path base, String name) {
    Path path = base.resolve(path(name));
    if (Files.exists(path)) {
      return path;
    }
    return ModelFinder.find(name, base)
        .orElseThrow(
            () ->
                new BadInputException(
                    path.toString(),
                    "There is no such file or folder, and no model with that id.",
                    name.matches("[^./\\\\]+")
                        ? "Give a path, or one of the examples: "
                            + String.join(", ", ModelFinder.exampleIds())
                            + "."
                        : "Check the path."));
  }
}
