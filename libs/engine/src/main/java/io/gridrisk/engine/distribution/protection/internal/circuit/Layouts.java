package io.gridrisk.engine.distribution.protection.internal.circuit;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Regulator;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.internal.Demand;
import io.gridrisk.engine.distribution.internal.Radial;
import io.gridrisk.engine.distribution.internal.Tie;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** A network's tables, indexed for cutting out its circuits. */
final class Layouts {
  final Radial radial;
  final Map<String, Regulator> regulators = new HashMap<>();
  final Map<String, Double> capacitorKvar = new HashMap<>();

  /** By vertex: the section at the source through which it is fed; a source's node has itself. */
  final int[] headAt;

  private final Map<String, Conductor> conductors = new HashMap<>();
  private final Map<Integer, List<Crossing>> ties = new HashMap<>();
  private final double defaultPowerFactor;

  /** A tie as one circuit sees it, from a vertex of its own to one of another. */
  record Crossing(int near, int far, Tie tie) {}

  Layouts(Radial radial, double defaultPowerFactor) {
    this.radial = radial;
    this.defaultPowerFactor = defaultPowerFactor;
    radial.model.conductors().forEach(row -> conductors.put(row.id(), row));
    radial.model.regulators().forEach(row -> regulators.put(row.section(), row));
    radial
        .model
        .capacitors()
        .forEach(row -> capacitorKvar.merge(row.node(), row.kvar(), Double::sum));
    headAt = new int[radial.vertices];
    for (int v = 0; v < radial.vertices; v++) {
      int above = radial.parent[v];
      headAt[v] = above == NONE || radial.parent[above] == NONE ? v : headAt[above];
    }
    for (Tie tie : radial.ties) {
      for (int side = 0; side < 2; side++) {
        Crossing crossing = new Crossing(tie.sides[side], tie.sides[1 - side], tie);
        if (headAt[crossing.near()] != headAt[crossing.far()]) {
          ties.computeIfAbsent(headAt[crossing.near()], head -> new ArrayList<>()).add(crossing);
        }
      }
    }
  }

  List<Layout> withCustomers() {
    return IntStream.range(0, radial.vertices)
        .filter(v -> headAt[v] == v && radial.parent[v] != NONE)
        .filter(v -> loadsBelow(v).anyMatch(load -> load.customers() > 0))
        .mapToObj(v -> new Layout(this, v))
        .toList();
  }

  List<Crossing> tiesOf(int head) {
    return ties.getOrDefault(head, List.of());
  }

  Lines lines(double kv) {
    return new Lines(radial, conductors, kv);
  }

  int vertexOf(String node) {
    int number = radial.wiring.node(node);
    return number == NONE ? NONE : radial.vertexOfNode[number];
  }

  double kv(int sourceRow) {
    Source source = radial.model.sources().get(sourceRow);
    if (source.nominalKv() == null) {
      throw new InvalidInputException(
          List.of(
              Problem.error(
                  "sources",
                  sourceRow,
                  "Source "
                      + source.id()
                      + " has no nominal voltage, so no current can be worked out.",
                  "Give its nominalKv. Fault currents also need its reactanceOhm and zeroReactanceOhm, and the impedances of the lines.")));
    }
    return source.nominalKv();
  }

  Stream<Load> loadsBelow(int vertex) {
    return Arrays.stream(
            radial.loads.members,
            radial.loads.first[vertex],
            radial.loads.first[radial.end[vertex]])
        .mapToObj(radial.model.loads()::get);
  }

  Complex peakKva(Load load) {
    double factor = Objects.requireNonNullElse(load.powerFactor(), defaultPowerFactor);
    return new Complex(1, Math.sqrt(1 - factor * factor) / factor).multiply(Demand.peakKw(load));
  }
}
