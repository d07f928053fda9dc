package io.gridrisk.importers.internal.opendss;

import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Importer;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the entry file of each OpenDSS circuit among some files, and reads the circuit. */
public final class OpenDssImporter implements Importer {
  private static final Set<String> DATA_EXTENSIONS = Set.of("csv", "txt", "dat", "sng", "dbl");

  @Override
  public String description() {
    return "an OpenDSS circuit";
  }

  static boolean isScript(InputFile file) {
    return FileNames.extension(file.name()).equals("dss");
  }

  @Override
  public List<InputFile> take(List<InputFile> files, Findings findings) {
    List<InputFile> scripts = files.stream().filter(OpenDssImporter::isScript).toList();
    if (scripts.isEmpty()) {
      return List.of();
    }
    FileSet given = new GivenFiles(files);
    Set<InputFile> named = new HashSet<>();
    List<Survey> surveys = new ArrayList<>();
    for (InputFile script : scripts) {
      if (!named.contains(script)) {
        Survey survey = new Survey(script, given);
        surveys.add(survey);
        survey.read.stream().filter(file -> !file.equals(script)).forEach(named::add);
      }
    }
    List<Survey> roots = surveys.stream().filter(survey -> !named.contains(survey.entry)).toList();
    List<Survey> entries = roots.stream().filter(survey -> !survey.circuit.isEmpty()).toList();
    if (entries.isEmpty()) {
      // Running it tells whether it lacks a circuit, or the file that has one.
      read(roots.get(0).entry, given, findings);
    }
    entries.stream()
        .collect(
            Collectors.groupingBy(
                survey -> Conversion.modelId(survey.circuit), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(rivals -> readOne(rivals, given, findings));

    Set<InputFile> used =
        entries.stream().flatMap(survey -> survey.read.stream()).collect(Collectors.toSet());
    List<String> unused =
        scripts.stream().filter(script -> !used.contains(script)).map(InputFile::name).toList();
    if (!unused.isEmpty() && !entries.isEmpty()) {
      findings.warning(
          Origin.of(entries.get(0).entry.name()),
          "No Redirect or Compile leads to these files, so they were not read: "
              + Remarks.listed(unused)
              + ".",
          "If they are part of the circuit, add a Redirect for each.");
    }
    Predicate<InputFile> isData = dataOf(surveys);
    return files.stream()
        .filter(file -> isScript(file) || named.contains(file) || isData.test(file))
        .toList();
  }

  /** Load shapes and saved results, which other readers would refuse as broken tables. */
  private static Predicate<InputFile> dataOf(List<Survey> surveys) {
    Set<String> names =
        surveys.stream().flatMap(survey -> survey.dataFiles.stream()).collect(Collectors.toSet());
    Set<String> archives =
        surveys.stream()
            .map(survey -> archiveOf(survey.entry))
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet());
    return file ->
        names.contains(FileSet.lastPart(file.name()).toLowerCase(Locale.ROOT))
            || (DATA_EXTENSIONS.contains(FileNames.extension(file.name()))
                && archives.contains(archiveOf(file)));
  }

  private static String archiveOf(InputFile file) {
    String name = file.name().toLowerCase(Locale.ROOT);
    return name.substring(0, name.lastIndexOf(".zip/") + 1);
  }

  private static void readOne(List<Survey> rivals, FileSet files, Findings findings) {
    Survey first = rivals.get(0);
    if (rivals.size() > 1) {
      findings.error(
          Origin.of(first.entry.name()),
          "More than one file builds the circuit %s: %s."
              .formatted(
                  Words.quote(first.circuit),
                  Remarks.listed(rivals.stream().map(survey -> survey.entry.name()).toList())),
          "Choose one: name it alone on the command line, or leave the others out of the upload.");
      return;
    }
    findings.note(
        "The OpenDSS circuit %s was read from %s."
            .formatted(Words.quote(first.circuit), first.entry.name()));
    read(first.entry, files, findings);
  }

  private static void read(InputFile entry, FileSet files, Findings findings) {
    Remarks remarks = new Remarks();
    Interpreter interpreter = new Interpreter(remarks);
    if (!new Script(files, interpreter, findings, remarks).run(entry)) {
      return;
    }
    if (interpreter.circuit().name.isEmpty()) {
      findings.error(
          Origin.of(entry.name()),
          "No file has a New Circuit command.",
          "Give the circuit's master file, which is often Master.dss.");
    } else {
      Conversion.deliver(interpreter.circuit(), Origin.of(entry.name()), remarks, findings);
    }
  }
}
