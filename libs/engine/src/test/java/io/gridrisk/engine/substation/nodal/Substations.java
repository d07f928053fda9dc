package io.gridrisk.engine.substation.nodal;

import io.gridrisk.engine.Problem;
import io.gridrisk.engine.substation.Arrangement;
import io.gridrisk.engine.substation.Connection;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.Equipment;
import io.gridrisk.engine.substation.FailureModel;
import io.gridrisk.engine.substation.Substation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Substations for tests. */
public final class Substations {
  private Substations() {}

  public static List<Element> circuits(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> Element.of("LT" + i, ElementType.CIRCUIT, null))
        .toList();
  }

  /** Arentz, section III.5: a four-terminal ring in which only three buses fail. */
  static Substation workedExample() {
    FailureModel perfect = FailureModel.of("perfect");
    FailureModel bus = FailureModel.of("bus").withActiveFailures(0.1, 1).withRepairHours(24);
    Substation ring =
        Arrangement.RING.generate(
            "worked", circuits(4), new Equipment(bus, perfect, perfect, perfect));
    return withElements(
        ring,
        ring.elements().stream()
            .map(e -> e.id().equals("BB4") ? e.withFailureModel(null) : e)
            .toList());
  }

  /** The complete models of Arentz, appendix C.2.1. */
  static Equipment completeModels() {
    return new Equipment(
        FailureModel.of("31")
            .withMaintenance(0.34, 8)
            .withActiveFailures(0.01, 1)
            .withRepairHours(24),
        FailureModel.of("21")
            .withMaintenance(0.3, 5)
            .withActiveFailures(0.002, 1)
            .withRepairHours(12)
            .withStuckState(0.005, 1),
        FailureModel.of("11")
            .withMaintenance(0.3, 24)
            .withActiveFailures(0.015, 1)
            .withPassiveFailures(0.03)
            .withRepairHours(24)
            .withStuckState(0.5, 1),
        FailureModel.of("41")
            .withMaintenance(0.5, 8)
            .withActiveFailures(0.68, 1)
            .withRepairHours(8760.0 / 1171));
  }

  static Substation withElements(Substation base, List<Element> elements) {
    return new Substation(
        base.id(), null, null, base.failureModels(), elements, base.connections());
  }

  /**
   * A valid substation of any shape, with at most {@code failing} elements that fail, each on its
   * own model and so often that every order matters.
   */
  static Substation random(Random random, int failing, boolean onDemand) {
    while (true) {
      Substation shape = random.nextBoolean() ? randomGraph(random) : randomArrangement(random);
      List<Element> elements = new ArrayList<>(shape.elements());
      Collections.shuffle(elements, random);
      List<FailureModel> models = new ArrayList<>();
      int demandBreakers = 0;
      for (int i = 0; i < elements.size(); i++) {
        Element element = elements.get(i);
        boolean demand = onDemand && element.type() == ElementType.BREAKER && demandBreakers++ < 4;
        FailureModel model = FailureModel.of("m" + element.id());
        if (i < failing) {
          model = randomModel(random, model, element.type().isDevice() && !demand);
        }
        models.add(demand ? model.withStuckProbability(0.05 + 0.3 * random.nextDouble()) : model);
        elements.set(i, element.withFailureModel(i < failing || demand ? model.id() : null));
      }
      Substation substation =
          new Substation("random", null, null, models, elements, shape.connections());
      if (substation.problems().stream().noneMatch(p -> p.severity() == Problem.Severity.ERROR)) {
        return substation;
      }
    }
  }

  private static Substation randomArrangement(Random random) {
    List<Element> terminals = new ArrayList<>(circuits(1));
    for (int i = 1 + random.nextInt(4); i > 0; i--) {
      terminals.add(
          Element.of("T" + i, List.of(ElementType.values()).get(3 + random.nextInt(4)), null));
    }
    Arrangement arrangement =
        List.of(Arrangement.values()).get(random.nextInt(Arrangement.values().length));
    return arrangement.generate("random", terminals, Equipment.typical());
  }

  private static Substation randomGraph(Random random) {
    List<Element> elements = new ArrayList<>();
    List<Connection> connections = new ArrayList<>();
    int size = 6 + random.nextInt(14);
    for (int i = 0; i < size; i++) {
      ElementType type =
          List.of(ElementType.values())
              .get(random.nextInt(3) > 0 ? random.nextInt(3) : 3 + random.nextInt(4));
      Element element = Element.of("" + i, type, null);
      if (type.isTerminal() && random.nextBoolean()) {
        Element.Role role = List.of(Element.Role.values()).get(random.nextInt(2));
        element =
            new Element(
                "" + i, type, null, null, false, role, null, null, null, null, null, null, null);
      }
      elements.add(type.isDevice() && random.nextInt(4) == 0 ? element.open() : element);
      for (int links = i == 0 ? 0 : 1 + random.nextInt(3) / 2; links > 0; links--) {
        connections.add(new Connection("c" + connections.size(), "" + i, "" + random.nextInt(i)));
      }
    }
    return new Substation("random", null, null, List.of(), elements, connections);
  }

  private static FailureModel randomModel(Random random, FailureModel empty, boolean maySticks) {
    FailureModel model = empty.withRepairHours(20 + 100 * random.nextDouble());
    if (random.nextBoolean()) {
      model = model.withMaintenance(1 + 5 * random.nextDouble(), 10 + 80 * random.nextDouble());
    }
    if (random.nextInt(4) > 0) {
      model = model.withActiveFailures(1 + 3 * random.nextDouble(), 5 + 40 * random.nextDouble());
    }
    if (random.nextBoolean()) {
      model = model.withPassiveFailures(1 + 3 * random.nextDouble());
    } else if (random.nextInt(5) == 0) {
      model = model.withRepairHours(0);
    }
    return maySticks && random.nextBoolean()
        ? model.withStuckState(1 + 3 * random.nextDouble(), 60)
        : model;
  }
}
