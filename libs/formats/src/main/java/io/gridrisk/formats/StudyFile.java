package io.gridrisk.formats;

import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.json.StudyFileReader;
import java.util.List;
import java.util.Map;

/**
 * A study file: {@code {"type":"nodal","model":"path or id","options":{...}}}.
 *
 * @param model a path relative to the study file, several of them, or a model's id
 */
public record StudyFile(String type, List<String> model, Map<String, String> options) {

  /**
   * Reads one.
   *
   * @throws BadInputException with every problem
   */
  public static StudyFile read(InputFile file) {
    Findings findings = new Findings();
    StudyFile study = StudyFileReader.read(file, findings);
    findings.warningsOrThrow();
    return study;
  }
}
