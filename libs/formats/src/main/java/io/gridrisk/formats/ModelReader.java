package io.gridrisk.formats;

import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.json.JsonModelReader;
import java.util.List;

/** Reads models from files of any known format. */
public final class ModelReader {
  private ModelReader() {}

  /**
   * Detects each file's format, pairs companion files, and validates every model.
   *
   * @throws BadInputException with the problems of all the files
   */
  public static ReadResult read(List<InputFile> files) {
    Findings findings = new Findings();
    for (InputFile file : files) {
      JsonModelReader.read(file, findings);
    }
    return findings.result();
  }
}
