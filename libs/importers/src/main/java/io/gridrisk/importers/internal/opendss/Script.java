package io.gridrisk.importers.internal.opendss;

import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Text;
import io.gridrisk.formats.internal.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs through a script and the files that it names, and hands on all other commands. */
final class Script {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_ERRORS = 20;
  private static final int MAX_PATH = 1_000;

  /** What takes a script's commands. */
  interface Listener {
    /**
     * Takes a command.
     *
     * @param verb in full; empty if the line does not start with one, and is all in the arguments
     */
    void command(String verb, List<Argument> arguments, Origin origin);

    /** Takes a file of bus coordinates. */
    void coordinates(InputFile file, boolean latitudeFirst);

    /** Whether to go on after any mistake, as a search for files does. */
    boolean isLenient();
  }

  /** Every file that was read. */
  final Set<InputFile> read = new LinkedHashSet<>();

  private final FileSet files;
  private final Listener listener;
  private final Findings findings;
  private final Remarks remarks;
  private final Deque<InputFile> open = new ArrayDeque<>();
  private final Map<String, String> variables = new HashMap<>();
  private String folder = "";
  private int errors;

  Script(FileSet files, Listener listener, Findings findings, Remarks remarks) {
    this.files = files;
    this.listener = listener;
    this.findings = findings;
    this.remarks = remarks;
  }

  /** Whether it ran with no mistake. */
  boolean run(InputFile file) {
    files.charge(file);
    read.add(file);
    open.push(file);
    folder = folderOf(file);
    try (BufferedReader lines = new BufferedReader(Text.of(file, findings).reader())) {
      boolean inComment = false;
      int number = 0;
      for (String line = lines.readLine(); line != null && goesOn(); line = lines.readLine()) {
        number++;
        if (inComment || line.stripLeading().startsWith("/*")) {
          inComment = !line.contains("*/");
        } else {
          runLine(line, new Origin(file.name(), number, null, -1));
        }
      }
      if (inComment) {
        findings.warning(
            Origin.of(file.name()),
            "A /* comment is never closed, so the rest of the file was not read.",
            "Close it with */.");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    open.pop();
    return errors == 0;
  }

  private boolean goesOn() {
    return errors < MAX_ERRORS || listener.isLenient();
  }

  private void runLine(String line, Origin origin) {
    try {
      List<Argument> words = Tokenizer.arguments(line).stream().map(this::substitute).toList();
      if (words.isEmpty()) {
        return;
      }
      String verb =
          words.get(0).name().isEmpty() ? Vocabulary.COMMANDS.expand(words.get(0).lowerCase()) : "";
      List<Argument> arguments = verb.isEmpty() ? words : words.subList(1, words.size());
      switch (verb) {
        case "redirect", "compile" -> include(path(arguments), verb.equals("compile"));
        case "buscoords", "latlongcoords" ->
            coordinates(path(arguments), verb.equals("latlongcoords"));
        case "cd" -> changeFolder(path(arguments));
        case "var" -> arguments.forEach(each -> variables.put(each.name(), each.text()));
        default -> {
          if (verb.equals("set")) {
            arguments.stream()
                .filter(each -> each.name().equals("datapath"))
                .forEach(each -> changeFolder(each.text()));
          }
          listener.command(verb, arguments, origin);
        }
      }
    } catch (Mistake mistake) {
      errors++;
      mistake.report(origin, findings);
    }
  }

  /** A variable stands for a whole value, or for the part before a dot. */
  private Argument substitute(Argument argument) {
    String text = argument.text();
    if (!text.startsWith("@")) {
      return argument;
    }
    int end = text.indexOf('.') < 0 ? text.length() : text.indexOf('.');
    String value = variables.get(text.substring(0, end).toLowerCase(Locale.ROOT));
    if (value != null && value.length() > MAX_PATH) {
      throw new Mistake(
          argument.shown() + " stands for more than " + MAX_PATH + " characters.",
          "Write the value in its place.");
    }
    return value == null
        ? argument
        : new Argument(argument.name(), value + text.substring(end), false);
  }

  private static String path(List<Argument> arguments) {
    if (arguments.isEmpty()) {
      throw new Mistake("The command names no file.", "Write the file's name after it.");
    }
    return arguments.get(0).text();
  }

  private void changeFolder(String path) {
    folder = FileSet.resolve(folder, path);
    if (folder.length() > MAX_PATH) {
      folder = "";
      throw new Mistake(
          "The folder's path is longer than " + MAX_PATH + " characters.", "Remove the command.");
    }
  }

  /** After Compile, but not after Redirect, paths start from the folder of the file just read. */
  private void include(String path, boolean staysThere) {
    String before = folder;
    int errorsBefore = errors;
    // What follows would only fail for lack of this file.
    errors = MAX_ERRORS;
    InputFile file = find(path);
    if (file == null && FileNames.extension(path).isEmpty()) {
      file = find(path + ".dss");
    }
    if (file == null) {
      throw new Mistake(
          "The file " + Words.quote(path) + " was not found.",
          "Check its name, and put it in quotes if it has spaces. An upload must hold every file: zip the folder that has them all.");
    } else if (open.contains(file)) {
      throw new Mistake(
          "The file " + Words.quote(path) + " leads back to itself.",
          "Remove this command; or, if it means a file of that name in another folder, zip both folders.");
    } else if (open.size() == MAX_DEPTH) {
      throw new Mistake(
          "Redirects are nested more than " + MAX_DEPTH + " deep.",
          "Name the files from one master file.");
    }
    errors = errorsBefore;
    run(file);
    folder = staysThere ? folderOf(file) : before;
  }

  private void coordinates(String path, boolean latitudeFirst) {
    InputFile file = find(path);
    if (file == null) {
      remarks.add(Remarks.Topic.COORDINATES, Words.quote(path) + ", which was not found");
    } else {
      files.charge(file);
      read.add(file);
      listener.coordinates(file, latitudeFirst);
    }
  }

  /**
   * Failing the path itself, ever shorter ends of it are tried beside the script that names it:
   * scripts keep the paths of their author's computer, and a browser sends files without folders.
   */
  private @Nullable InputFile find(String path) {
    if (path.length() > MAX_PATH) {
      return null;
    }
    String whole = FileSet.resolve(folder, path);
    List<InputFile> found = files.at(whole);
    String beside = folderOf(open.element());
    String end = whole;
    while (found.isEmpty() && end.indexOf('/') >= 0) {
      end = end.substring(end.indexOf('/') + 1);
      found = end.startsWith("..") ? found : files.at(FileSet.resolve(beside, end));
      if (!found.isEmpty()) {
        remarks.add(Remarks.Topic.FOUND_BY_NAME, Words.quote(path) + " as " + Words.quote(end));
      }
    }
    if (found.size() > 1) {
      throw new Mistake(
          "More than one file answers to " + Words.quote(path) + ".",
          "Keep one of them, or zip the files with their folders.");
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private static String folderOf(InputFile file) {
    return FileSet.resolve(FileSet.pathOf(file), "..");
  }
}
