package io.gridrisk.optimization.composite;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Generator;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.engine.grid.TerminalLink;
import io.gridrisk.engine.substation.Arrangement;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.Equipment;
import io.gridrisk.engine.substation.FailureModel;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Grids for tests. */
final class Grids {
  private Grids() {}

  static Grid example(String id) {
    Path path = Path.of(System.getProperty("gridrisk.root"), "examples", "grids", id + ".json");
    try {
      return (Grid) ModelJson.read(new InputFile(path.toString(), Files.readAllBytes(path)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Bus bus(String id, double peakMw, double cost) {
    return new Bus(id, null, peakMw, cost, null, null, null);
  }

  static Branch line(
      String id, int from, int to, double reactancePu, double ratingMw, double failuresPerYear) {
    return new Branch(id, "" + from, "" + to, reactancePu, ratingMw, failuresPerYear, 20.0, false);
  }

  /**
   * Four buses with too little transmission. The weak line C limits what the strong paths can
   * carry, so that its outage ends some losses of load.
   */
  static Grid congested() {
    return Grid.of(
        "congested",
        List.of(bus("1", 0, 9), bus("2", 30, 3), bus("3", 70, 1), bus("4", 15, 2)),
        List.of(
            line("A", 1, 2, 0.1, 90, 3),
            line("B", 2, 3, 0.1, 80, 2),
            line("C", 1, 3, 0.1, 48, 6),
            line("D", 3, 4, 0.2, 30, 0.5),
            line("E", 2, 4, 0.3, 12, 1)),
        List.of(
            new Generator("G1", "1", 70, 4.0, 60.0),
            new Generator("G2", "1", 60, 5.0, 50.0),
            new Generator("G3", "3", 40, 8.0, 80.0)));
  }

  /** The same, with a five-terminal ring at bus 3 whose load is on one terminal with the unit. */
  static Grid congestedWithRing() {
    Grid base = congested();
    List<Bus> buses = new ArrayList<>(base.buses());
    buses.set(2, new Bus("3", null, 70.0, 1.0, "ring", null, null));
    List<TerminalLink> links =
        List.of(
            new TerminalLink("1", "3", "TB", "B", null, null),
            new TerminalLink("2", "3", "TC", "C", null, null),
            new TerminalLink("3", "3", "TD", "D", null, null),
            new TerminalLink("4", "3", "TG", null, "G3", null),
            new TerminalLink("5", "3", "TL", null, null, 1.0));
    return new Grid(
        "with-ring",
        null,
        100.0,
        null,
        buses,
        base.branches(),
        base.generators(),
        links,
        List.of());
  }

  static Map<String, Model> ring() {
    List<Element> terminals =
        List.of(
            Element.of("TB", ElementType.CIRCUIT, null),
            Element.of("TG", ElementType.GENERATOR, null),
            Element.of("TL", ElementType.LOAD, null),
            Element.of("TC", ElementType.CIRCUIT, null),
            Element.of("TD", ElementType.CIRCUIT, null));
    FailureModel perfect = FailureModel.of("perfect");
    FailureModel breaker =
        FailureModel.of("breaker")
            .withMaintenance(2, 100)
            .withActiveFailures(1, 4)
            .withRepairHours(150);
    return Map.of(
        "ring",
        Arrangement.RING.generate(
            "ring", terminals, new Equipment(perfect, perfect, breaker, perfect)));
  }

  /**
   * Meshed and radial parts, parallel and unrated branches, and a series capacitor now and then.
   */
  static Grid random(Random random) {
    int size = 2 + random.nextInt(25);
    List<Bus> buses = new ArrayList<>();
    List<Branch> branches = new ArrayList<>();
    List<Generator> generators = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      buses.add(
          bus(
              "" + i,
              i > 0 && random.nextInt(4) == 0 ? 0 : 5 + 40 * random.nextDouble(),
              random.nextDouble()));
      for (int links = i == 0 ? 0 : 1 + random.nextInt(3); links > 0; links--) {
        double reactancePu = random.nextInt(40) == 0 ? -0.004 : 0.02 + 0.3 * random.nextDouble();
        Double ratingMw = random.nextInt(8) == 0 ? null : 10 + 70 * random.nextDouble();
        branches.add(
            new Branch(
                "L" + branches.size(),
                "" + i,
                "" + random.nextInt(i),
                reactancePu,
                ratingMw,
                1.0,
                10.0,
                false));
      }
      for (int units = i == 0 || random.nextInt(3) == 0 ? 1 + random.nextInt(2) : 0;
          units > 0;
          units--) {
        generators.add(
            new Generator(
                "G" + generators.size(), "" + i, 20 + 90 * random.nextDouble(), 5.0, 50.0));
      }
    }
    return Grid.of("random", buses, branches, generators);
  }
}
