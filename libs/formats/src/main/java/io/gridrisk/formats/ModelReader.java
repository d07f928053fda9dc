package io.gridrisk.formats;

import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Text;
import io.gridrisk.formats.internal.confnod.ConfNodReader;
import io.gridrisk.formats.internal.grids.GridFiles;
import io.gridrisk.formats.internal.json.JsonModelReader;
import io.gridrisk.formats.internal.tables.CsvSheet;
import io.gridrisk.formats.internal.tables.Sheet;
import io.gridrisk.formats.internal.tables.TableReader;
import io.gridrisk.formats.internal.tables.WorkbookReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads models from files of any known format. */
public final class ModelReader {
  private static final String FORMATS =
      "Give GridRisk's JSON, an .xlsx workbook, CSV tables, a MATPOWER case, or ConfNod's fixed-column files.";
  private static final Set<String> CSV_EXTENSIONS = Set.of("csv", "tsv");

  private final Findings findings = new Findings();
  private final ConfNodReader confNod = new ConfNodReader(findings);
  private final GridFiles grids = new GridFiles(findings);
  private final Map<String, List<Sheet>> csvFolders = new LinkedHashMap<>();

  private ModelReader() {}

  /**
   * Detects each file's format, pairs companion files, and validates every model.
   *
   * @throws BadInputException with the problems of all the files
   */
  public static ReadResult read(List<InputFile> files) {
    if (files.isEmpty()) {
      throw new BadInputException(null, "No file was given.", FORMATS);
    }
    ModelReader reader = new ModelReader();
    files.forEach(reader::add);
    reader.grids.finish(reader.csvFolders);
    reader.csvFolders.forEach(
        (folder, sheets) -> TableReader.read("csv", folder, sheets, Kind.ALL, reader.findings));
    reader.confNod.finish();
    return reader.findings.result();
  }

  private void add(InputFile file) {
    Origin origin = Origin.of(file.name());
    if (file.content().length > InputFile.MAX_BYTES) {
      throw Text.tooLarge(file.name());
    } else if (Text.startsWith(file.content(), 'P', 'K', 3, 4)) {
      WorkbookReader.read(file, Kind.ALL, findings, sheets -> grids.takes(file.name(), sheets));
    } else if (Text.startsWith(file.content(), 0xD0, 0xCF, 0x11, 0xE0)) {
      findings.error(
          origin,
          "This is an old (.xls) or password-protected Office file.",
          "Save it as .xlsx with no password.");
    } else if (Text.isBinary(file.content())) {
      findings.error(origin, "The file is neither text nor a workbook.", FORMATS);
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
          FORMATS);
    }
  }
}
