package io.gridrisk.formats;

import io.gridrisk.engine.Model;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.confnod.ConfNodWriter;
import io.gridrisk.formats.internal.tables.CsvFiles;
import io.gridrisk.formats.internal.tables.WorkbookWriter;
import java.util.List;

/** Writes models in the format that a name calls for. */
public final class ModelWriter {
  private ModelWriter() {}

  /** The files that hold some models, and what their format changed or left out. */
  public record Written(List<OutputFile> files, List<Diagnostic> warnings) {}

  /**
   * Writes a small working model for a user to fill in. A workbook also has a sheet that explains
   * every column.
   *
   * @param name as for {@link #write}
   * @throws BadInputException if there is no such kind or format
   */
  public static Written template(String kind, String name) {
    Model example = ModelJson.template(kind);
    return FileNames.extension(name).equals("xlsx")
        ? new Written(List.of(WorkbookWriter.template(example, name)), List.of())
        : write(List.of(example), name);
  }

  /**
   * Writes valid models.
   *
   * @param name ends in {@code .json}, {@code .xlsx}, or {@code .dat} for ConfNod, whose models go
   *     in a second file; with no extension or with a last slash, it is a folder of CSV files
   * @throws BadInputException if the format is unknown or cannot hold the models; only ConfNod's
   *     holds more than one
   */
  public static Written write(List<Model> models, String name) {
    String extension = FileNames.extension(name);
    if (!List.of("json", "xlsx", "dat", "").contains(extension)) {
      throw new BadInputException(
          name,
          "Models cannot be written as ." + extension + ".",
          "End the name in .json, .xlsx or .dat (ConfNod), or in / for a folder of CSV files.");
    }
    if (models.size() != 1 && !extension.equals("dat")) {
      throw new BadInputException(
          name,
          "There are " + models.size() + " models, and this format holds one.",
          "Write each under its own name.");
    }
    Findings findings = new Findings();
    List<OutputFile> files =
        switch (extension) {
          case "json" -> List.of(new OutputFile(name, ModelJson.write(models.get(0))));
          case "xlsx" -> List.of(WorkbookWriter.write(models.get(0), name));
          case "dat" -> ConfNodWriter.write(models, name, findings);
          default -> CsvFiles.write(models.get(0), name);
        };
    return new Written(files, findings.warningsOrThrow());
  }
}
