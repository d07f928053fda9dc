package io.gridrisk.formats;

import static java.util.stream.Collectors.joining;

import io.gridrisk.engine.internal.Listing;
import io.gridrisk.formats.internal.Archives;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Importer;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Text;
import io.gridrisk.formats.internal.confnod.ConfNodReader;
import io.gridrisk.formats.internal.grids.GridFiles;
import io.gridrisk.formats.internal.history.RecordReader;
import io.gridrisk.formats.internal.json.JsonModelReader;
import io.gridrisk.formats.internal.tables.CsvSheet;
import io.gridrisk.formats.internal.tables.Sheet;
import io.gridrisk.formats.internal.tables.TableReader;
import io.gridrisk.formats.internal.tables.WorkbookReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;

/** Reads models from files of any known format. */
public final class ModelReader {
  private static final Set<String> OWN_EXTENSIONS =
      Set.of("csv", "tsv", "json", "xlsx", "dat", "m");
  private static final Set<String> CSV_EXTENSIONS = Set.of("csv", "tsv");

  private final Findings findings = new Findings();
  private final ConfNodReader confNod = new ConfNodReader(findings);
  private final GridFiles grids = new GridFiles(findings);
  private final Map<String, List<Sheet>> csvFolders = new LinkedHashMap<>();
  private final List<Importer> importers =
      ServiceLoader.load(Importer.class, Importer.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  private ModelReader() {}

  /**
   * Detects each file's format, pairs companion files, and validates every model.
   *
   * @throws BadInputException with the problems of all the files
   */
  public static ReadResult read(List<InputFile> files) {
    try {
      return readModels(files);
    } catch (BadInputException e) {
      throw files.stream()
          .filter(RecordReader::recognises)
          .findFirst()
          .map(file -> RecordReader.notAModel(file.name()))
          .orElse(e);
    }
  }

  private static ReadResult readModels(List<InputFile> files) {
    ModelReader reader = new ModelReader();
    if (files.isEmpty()) {
      throw new BadInputException(null, "No file was given.", reader.formats());
    }
    reader.addAll(files);
    reader.grids.finish(reader.csvFolders);
    reader.csvFolders.forEach(
        (folder, sheets) -> TableReader.read("csv", folder, sheets, Kind.ALL, reader.findings));
    reader.confNod.finish();
    return reader.findings.result();
  }

  private String formats() {
    return "Give GridRisk's JSON, an .xlsx workbook, CSV tables, a MATPOWER case, "
        + importers.stream().map(importer -> importer.description() + ", ").collect(joining())
        + "or ConfNod's fixed-column files.";
  }

  private void addAll(List<InputFile> given) {
    Archives archives = new Archives(given);
    Map<String, List<InputFile>> unpacked = new LinkedHashMap<>();
    Set<InputFile> left = new LinkedHashSet<>();
    for (InputFile file : given) {
      if (file.content().length > InputFile.maxBytes(file.name())) {
        throw Text.tooLarge(file.name());
      } else if (Archives.isArchive(file)) {
        List<InputFile> entries = archives.unpack(file);
        unpacked.put(file.name(), entries);
        left.addAll(entries);
      } else {
        // A copy, so that a file that is listed twice stays two files.
        left.add(left.contains(file) ? new InputFile(file.name(), file.content().clone()) : file);
      }
    }
    for (Importer importer : importers) {
      importer.take(List.copyOf(left), findings).forEach(left::remove);
    }
    unpacked.forEach((archive, entries) -> passOverStrangers(archive, entries, left));
    left.forEach(this::add);
  }

  /** An archive often holds a manual or a picture too, which is no reason to refuse it. */
  private void passOverStrangers(String archive, List<InputFile> entries, Set<InputFile> left) {
    List<InputFile> strangers =
        entries.stream()
            .filter(left::contains)
            .filter(entry -> !OWN_EXTENSIONS.contains(FileNames.extension(entry.name())))
            .toList();
    strangers.forEach(left::remove);
    if (strangers.size() == entries.size()) {
      findings.error(Origin.of(archive), "The zip archive holds no known format.", formats());
    } else if (!strangers.isEmpty()) {
      findings.note(
          "Files of no known format in %s were not read: %s."
              .formatted(
                  archive,
                  Listing.first(
                      10, strangers, entry -> entry.name().substring(archive.length() + 1))));
    }
  }

  private void add(InputFile file) {
    Origin origin = Origin.of(file.name());
    if (Text.startsWith(file.content(), 'P', 'K', 3, 4)) {
      WorkbookReader.read(file, Kind.ALL, findings, sheets -> grids.takes(file.name(), sheets));
    } else if (Text.startsWith(file.content(), 0xD0, 0xCF, 0x11, 0xE0)) {
      findings.error(
          origin,
          "This is an old (.xls) or password-protected Office file.",
          "Save it as .xlsx with no password.");
    } else if (Text.isBinary(file.content())) {
      findings.error(origin, "The file is neither text nor a workbook.", formats());
    } else {
      addText(file.name(), Text.of(file, findings));
    }
  }

  private void addText(String name, Text text) {
    String extension = FileNames.extension(name);
    String head = text.head().strip();
    if (CSV_EXTENSIONS.contains(extension)) {
      csvFolders
          .computeIfAbsent(FileNames.folder(name), key -> new ArrayList<>())
          .add(new CsvSheet(name, text));
    } else if (head.startsWith("{") || extension.equals("json")) {
      JsonModelReader.read(name, text, Kind.ALL, findings);
    } else if (GridFiles.isCase(name, text)) {
      grids.addCase(name, text);
    } else if (ConfNodReader.recognises(text)) {
      confNod.add(name, text);
    } else {
      findings.error(
          Origin.of(name),
          head.isEmpty() ? "The file is empty." : "The file's format is not known.",
          formats());
    }
  }
}
