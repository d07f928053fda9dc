package io.gridrisk.formats;

import io.gridrisk.engine.Model;
import java.util.List;
import java.util.Map;

/**
 * What some files hold.
 *
 * @param models valid, with distinct ids
 * @param sources where each model came from, in the same order
 * @param notes sentences on what the formats made the reader assume or leave out
 */
public record ReadResult(
    List<Model> models, List<Diagnostic> warnings, List<Source> sources, List<String> notes) {

  /**
   * Where a model came from.
   *
   * @param format {@code json}, {@code xlsx}, {@code csv}, {@code confnod}, {@code matpower},
   *     {@code rts-gmlc} or {@code tables}
   * @param file the file that names the model
   * @param rows how many each table has
   */
  public record Source(String format, String file, Map<String, Integer> rows) {}
}
