package io.gridrisk.optimization.protection;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelJson;
import io.gridrisk.formats.StudyJson;
import io.gridrisk.optimization.protection.ProtectionResult.Case;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The models that the study's tests share. */
final class Networks {
  /**
   * A trunk A, B, C to a tie, and a lateral L after A, with 100 customers on each. The trunk's
   * sections have one permanent fault a year, and L has two and four temporary ones. A repair takes
   * 4 h, and switching or a transfer 1 h.
   */
  private static final String SMALL =
      """
      {"formatVersion": 1, "kind": "distribution", "id": "small", "defaults": {"switchingHours": 1},
       "sources": [
         {"id": "S", "node": "n0", "nominalKv": 13.8, "resistanceOhm": 0.5, "reactanceOhm": 4, "zeroReactanceOhm": 4},
         {"id": "T", "node": "t", "nominalKv": 13.8, "resistanceOhm": 0.5, "reactanceOhm": 4}],
       "conductors": [{"id": "w", "resistanceOhmPerKm": 0.8, "reactanceOhmPerKm": 0.5, "repairHours": 4}],
       "sections": [
         {"id": "A", "from": "n0", "to": "n1", "conductor": "w", "lengthKm": 6, "failuresPerYear": 1},
         {"id": "B", "from": "n1", "to": "n2", "conductor": "w", "lengthKm": 2, "failuresPerYear": 1},
         {"id": "C", "from": "n2", "to": "n3", "conductor": "w", "lengthKm": 2, "failuresPerYear": 1},
         {"id": "L", "from": "n1", "to": "n4", "conductor": "w", "lengthKm": 2, "failuresPerYear": 2,
          "temporaryFailuresPerYear": 4},
         {"id": "tie", "from": "n3", "to": "t", "lengthKm": 0}],
       "devices": [{"id": "R", "type": "recloser", "section": "A", "node": "n0"},
                   {"id": "NO", "type": "switch", "section": "tie", "node": "n3", "normallyOpen": true}],
       "loads": [{"id": "1", "node": "n1", "customers": 100, "averageKw": 200, "peakKw": 200},
                 {"id": "2", "node": "n2", "customers": 100, "averageKw": 200, "peakKw": 200},
                 {"id": "3", "node": "n3", "customers": 100, "averageKw": 200, "peakKw": 200},
                 {"id": "4", "node": "n4", "customers": 100, "averageKw": 200, "peakKw": 200}]}
      """;

  private Networks() {}

  static Distribution small() {
    return read(SMALL);
  }

  /** With a slip in its text. */
  static Distribution small(String text, String replacement) {
    return read(SMALL.replace(text, replacement));
  }

  static Distribution read(String json) {
    return (Distribution) ModelJson.read(new InputFile("model.json", json.getBytes(UTF_8)));
  }

  static Distribution al1() throws IOException {
    return read(
        Files.readString(Path.of(System.getProperty("gridrisk.root"), "examples/al-1/al-1.json")));
  }

  static Distribution with(Distribution model, Device... more) {
    return model.withDevices(Stream.concat(model.devices().stream(), Stream.of(more)).toList());
  }

  /** At unity power factor, behind a grounded transformer, and able to island. */
  static Generator generator(String id, String node, double kva) {
    return new Generator(
            id, node, 1000, null, null, null, false, true, 1.0, 45.0, 30.0, 32.0, 1000.0, 1.0, 5.0,
            false)
        .times(kva / 1000);
  }

  static Distribution built(Distribution model, ProtectionResult result) {
    return built(model, result.changes());
  }

  static Distribution built(Distribution model, List<Map<String, Object>> changes) {
    return (Distribution)
        ModelJson.applyChanges(model, StudyJson.write(Map.of("changes", changes)));
  }

  /** With options written as {@code name=value}. */
  static ProtectionResult run(Distribution model, String... options) {
    return ProtectionStudy.run(model, Map.of(), options(options));
  }

  static Map<String, String> options(String... options) {
    return Stream.of(options)
        .map(option -> option.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  /** Of the last case, as in "buy fuse L". */
  static List<String> actions(ProtectionResult result) {
    return last(result).devices().stream()
        .map(device -> device.action() + " " + device.type() + " " + device.section())
        .toList();
  }

  static Case last(ProtectionResult result) {
    return result.cases().get(result.cases().size() - 1);
  }
}
