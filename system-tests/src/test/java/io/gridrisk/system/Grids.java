package io.gridrisk.system;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Grids to test with. */
public final class Grids {
  private Grids() {}

  /** The files of the RBTS with ring substations, the grid's first. */
  public static Path[] rbtsRings() throws IOException {
    Path grids = Repository.ROOT.resolve("examples/grids");
    try (Stream<Path> buses = Files.list(grids.resolve("rbts-buses"))) {
      return Stream.concat(Stream.of(grids.resolve("rbts-rings.json")), buses).toArray(Path[]::new);
    }
  }

  /** A 50 MW load behind a {@link Substations#oneBus}, fed by a unit and a line that never fail. */
  static ObjectNode radial(String id, String substation) {
    return (ObjectNode)
        Json.parse(
            """
            {"formatVersion": 1, "kind": "grid", "id": "%s", "baseMva": 100,
             "buses": [{"id": "1"}, {"id": "2", "peakMw": 50, "substation": "%s"}],
             "branches": [{"id": "A", "from": "1", "to": "2", "reactancePu": 0.1, "ratingMw": 80,
                           "failuresPerYear": 0}],
             "generators": [{"id": "G", "bus": "1", "capacityMw": 80, "failuresPerYear": 0}],
             "terminals": [{"id": "in", "bus": "2", "terminal": "L1", "branch": "A"},
                           {"id": "out", "bus": "2", "terminal": "L2", "loadFraction": 1}]}
            """
                .formatted(id, substation));
  }
}
