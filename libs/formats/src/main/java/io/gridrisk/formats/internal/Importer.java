package io.gridrisk.formats.internal;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ReadResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A reader of another tool's files, found by {@link java.util.ServiceLoader}. Each reading makes
 * new instances and asks them before the built-in readers.
 */
public interface Importer {
  /** The format as a message lists it, such as "an OpenDSS circuit". */
  String description();

  /**
   * Reads the files that are its own. Every reading comes here, so it must tell them quickly and
   * load no library before it has one.
   *
   * @param files all that nobody has taken yet; an archive's entry is named {@code a.zip/dir/file}
   * @return those that it took, companions included, as the same objects
   */
  List<InputFile> take(List<InputFile> files, Findings findings);

  /** Validates a model that an importer built, and hands it and its problems to the findings. */
  static void deliver(Model model, String format, String file, Findings findings) {
    for (Problem problem : model.problems()) {
      if (problem.severity() == Problem.Severity.ERROR) {
        findings.error(Origin.of(file), problem.cause(), problem.remedy());
      } else {
        findings.warning(Origin.of(file), problem.cause(), problem.remedy());
      }
    }
    Map<String, Integer> rows = new LinkedHashMap<>();
    for (Field field : Kind.of(model).shape().fields()) {
      if (field.isList()) {
        rows.put(field.name(), field.list(model).size());
      }
    }
    findings.add(model, Origin.of(file), new ReadResult.Source(format, file, rows));
  }
}
