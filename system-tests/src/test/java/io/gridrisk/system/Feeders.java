package io.gridrisk.system;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Distribution models to test with. */
public final class Feeders {
  private Feeders() {}

  /** The files of two feeders and the substation that supplies them, the feeders' first. */
  public static Path[] riverside() {
    Path folder = Repository.ROOT.resolve("examples/riverside");
    return new Path[] {
      folder.resolve("riverside.json"), folder.resolve("riverside-substation.json")
    };
  }

  /** The file of Aschidamini's 8-block feeder. */
  public static Path eightBlocks() {
    return Repository.ROOT.resolve("examples/aschidamini-8/aschidamini-8.json");
  }

  /** The file of two feeders with records, limits and works. */
  public static Path hillside() {
    return Repository.ROOT.resolve("examples/hillside/hillside.json");
  }

  /** RBTS Bus 4 under another id. */
  public static ObjectNode bus4(String id) throws IOException {
    Path file = Repository.ROOT.resolve("examples/rbts-bus4/rbts-bus4.json");
    return ((ObjectNode) Json.parse(Files.readString(file))).put("id", id);
  }

  /**
   * A trunk A, B, C to a tie, and a lateral L after A that ends at a generator, with 100 customers
   * on each. The trunk's sections have one permanent fault a year, and L has two and four temporary
   * ones. A repair takes 4 h, and switching or a transfer 1 h.
   */
  public static ObjectNode withGenerator(String id) {
    return (ObjectNode)
        Json.parse(
            """
            {"formatVersion":1, "kind":"distribution", "id":"%s", "defaults":{"switchingHours":1},
             "sources":[{"id":"S", "node":"n0", "nominalKv":13.8, "resistanceOhm":0.5, "reactanceOhm":4, "zeroReactanceOhm":4},
                        {"id":"T", "node":"t", "nominalKv":13.8, "resistanceOhm":0.5, "reactanceOhm":4}],
             "conductors":[{"id":"w", "resistanceOhmPerKm":0.8, "reactanceOhmPerKm":0.5, "repairHours":4}],
             "sections":[{"id":"A", "from":"n0", "to":"n1", "conductor":"w", "lengthKm":6, "failuresPerYear":1},
                         {"id":"B", "from":"n1", "to":"n2", "conductor":"w", "lengthKm":2, "failuresPerYear":1},
                         {"id":"C", "from":"n2", "to":"n3", "conductor":"w", "lengthKm":2, "failuresPerYear":1},
                         {"id":"L", "from":"n1", "to":"n4", "conductor":"w", "lengthKm":2, "failuresPerYear":2, "temporaryFailuresPerYear":4},
                         {"id":"tie", "from":"n3", "to":"t", "lengthKm":0}],
             "devices":[{"id":"R", "type":"recloser", "section":"A", "node":"n0"},
                        {"id":"NO", "type":"switch", "section":"tie", "node":"n3", "normallyOpen":true}],
             "loads":[{"id":"1", "node":"n1", "customers":100, "averageKw":200, "peakKw":200},
                      {"id":"2", "node":"n2", "customers":100, "averageKw":200, "peakKw":200},
                      {"id":"3", "node":"n3", "customers":100, "averageKw":200, "peakKw":200},
                      {"id":"4", "node":"n4", "customers":100, "averageKw":200, "peakKw":200}],
             "generators":[{"id":"G", "node":"n4", "ratedKva":300, "resistanceOhm":3, "transientReactanceOhm":150, "subtransientReactanceOhm":100, "ungrounded":true}]}
            """
                .formatted(id));
  }

  /** Two sets of 100 customers: North has 1 fault a year of 2 hours, and South 3 of 1 hour. */
  public static ObjectNode twoSets(String id) {
    return (ObjectNode)
        Json.parse(
            """
            {"formatVersion":1, "kind":"distribution", "id":"%s", "defaults":{"switchingHours":1},
             "sources": [{"id":"SP", "node":"n0"}],
             "sections":[{"id":"N", "from":"n0", "to":"n1", "failuresPerYear":1, "repairHours":2},
                         {"id":"S", "from":"n0", "to":"n2", "failuresPerYear":3, "repairHours":1}],
             "devices": [{"id":"BN", "type":"breaker", "section":"N", "node":"n0"},
                         {"id":"BS", "type":"breaker", "section":"S", "node":"n0"}],
             "sets":    [{"id":"North"}, {"id":"South"}],
             "loads":   [{"id":"LN", "node":"n1", "customers":100, "averageKw":200, "set":"North"},
                         {"id":"LS", "node":"n2", "customers":100, "averageKw":200, "set":"South"}]}
            """
                .formatted(id));
  }

  /** The least that a model needs: 210 customers behind 0.049 faults a year, of 5 hours each. */
  static ObjectNode minimal(String id) {
    return (ObjectNode)
        Json.parse(
            """
            {"formatVersion":1, "kind":"distribution", "id":"%s", "defaults":{"switchingHours":1},
             "sources": [{"id":"SP", "node":"n0"}],
             "sections":[{"id":"1", "from":"n0", "to":"n1", "lengthKm":0.75,
                          "failuresPerYear":0.049, "repairHours":5}],
             "devices": [{"id":"B1", "type":"breaker", "section":"1", "node":"n0",
                          "normallyOpen":false}],
             "loads":   [{"id":"LP1", "node":"n1", "customers":210, "averageKw":535}]}
            """
                .formatted(id));
  }
}
