package io.gridrisk.engine.distribution.protection.internal.circuit;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Regulator;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.internal.Complaints;
import io.gridrisk.engine.distribution.internal.Radial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** What a {@link Circuit} is, whichever generators run. */
final class Layout {
  final String id;
  final Source source;
  final double kv;
  final int size;
  final int[] parent;
  final int[] end;
  final int[] sectionRows;
  final String[] sectionIds;
  final String[] startNodes;
  final String[] endNodes;
  final int[] customers;
  final boolean[] mainLine;
  final double[] kcmil;
  final Map<String, Integer> indices = new HashMap<>();
  final Line[] lines;
  final @Nullable Regulator[] regulators;

  /** At the nominal voltage; the kvar are net of capacitors. */
  final double[] loadKw;

  final double[] loadKvar;

  final Layouts network;

  /** The vertex of its first section. */
  final int head;

  private final int[] sectionOfVertex;
  private final Lines reader;
  private final List<String> withoutPeak = new ArrayList<>();

  Layout(Layouts network, int head) {
    this.network = network;
    this.head = head;
    Radial radial = network.radial;
    id = radial.feederIds.get(radial.feederAt[head]);
    source = radial.model.sources().get(radial.sourceAt[head]);
    kv = network.kv(radial.sourceAt[head]);
    reader = network.lines(kv);
    int[] vertices =
        IntStream.range(head, radial.end[head]).filter(v -> radial.sectionAt[v] != NONE).toArray();
    size = vertices.length;
    sectionOfVertex = new int[radial.end[head] - head];
    parent = new int[size];
    end = new int[size];
    sectionRows = new int[size];
    sectionIds = new String[size];
    startNodes = new String[size];
    endNodes = new String[size];
    customers = new int[size];
    mainLine = new boolean[size];
    kcmil = new double[size];
    lines = new Line[size];
    regulators = new Regulator[size];
    loadKw = new double[size];
    loadKvar = new double[size];
    for (int i = 0; i < size; i++) {
      addSection(i, vertices[i]);
      if (radial.end[vertices[i]] > vertices[i] + 1) {
        addNode(i, vertices[i] + 1);
      }
    }
    network.tiesOf(head).forEach(tie -> mainLine[sectionOf(tie.near())] = true);
    for (int i = size - 1; i >= 0; i--) {
      end[i] = Math.max(end[i], i + 1);
      if (i > 0) {
        end[parent[i]] = Math.max(end[parent[i]], end[i]);
        mainLine[parent[i]] |= mainLine[i];
      }
    }
  }

  /** The section at a vertex, or that ends there; -1 outside this circuit. */
  int sectionOf(int vertex) {
    return vertex >= head && vertex - head < sectionOfVertex.length
        ? sectionOfVertex[vertex - head]
        : NONE;
  }

  int endingAt(String node) {
    return sectionOf(network.vertexOf(node));
  }

  void requireImpedances() {
    if (!reader.withoutImpedance.isEmpty()) {
      throw new InvalidInputException(
          List.of(
              Problem.error(
                  "sections",
                  sectionRows[Objects.requireNonNull(indices.get(reader.withoutImpedance.get(0)))],
                  Complaints.named("Section", reader.withoutImpedance)
                      + " of feeder "
                      + id
                      + ": no impedance is given, so no current can be worked out.",
                  "Give resistanceOhm and reactanceOhm, or a length and a conductor that has them per km.")));
    }
  }

  boolean lacksImpedances() {
    return !reader.withoutImpedance.isEmpty();
  }

  List<String> warnings() {
    Radial radial = network.radial;
    List<String> warnings = reader.warnings();
    Complaints.note(
        warnings,
        "Load",
        withoutPeak,
        "no peakKw is given, so currents are those of the average demand, or of none.");
    int root = radial.parent[head];
    Complaints.note(
        warnings,
        "Generator",
        radial.model.generators().stream()
            .filter(
                generator -> {
                  int vertex = network.vertexOf(generator.node());
                  return vertex >= root && vertex < radial.end[root] && sectionOf(vertex) == NONE;
                })
            .map(Generator::id)
            .toList(),
        "on the same source but not on feeder "
            + id
            + ", so adds to its faults only as far as the source's impedance includes it.");
    return warnings;
  }

  private void addSection(int i, int vertex) {
    Radial radial = network.radial;
    int row = radial.sectionAt[vertex];
    Section section = radial.model.sections().get(row);
    sectionOfVertex[vertex - head] = i;
    parent[i] = sectionOf(radial.parent[vertex]);
    sectionRows[i] = row;
    sectionIds[i] = section.id();
    indices.put(section.id(), i);
    startNodes[i] = radial.nodeId(radial.parent[vertex]);
    endNodes[i] = section.from().equals(startNodes[i]) ? section.to() : section.from();
    lines[i] = reader.of(row);
    kcmil[i] = reader.kcmil(row);
    regulators[i] = network.regulators.get(section.id());
  }

  private void addNode(int i, int vertex) {
    Radial radial = network.radial;
    sectionOfVertex[vertex - head] = i;
    loadKvar[i] = -network.capacitorKvar.getOrDefault(endNodes[i], 0.0);
    for (int k = radial.loads.first[vertex]; k < radial.loads.first[vertex + 1]; k++) {
      Load load = radial.model.loads().get(radial.loads.members[k]);
      Complex kva = network.peakKva(load);
      customers[i] += load.customers();
      loadKw[i] += kva.getReal();
      loadKvar[i] += kva.getImaginary();
      if (load.peakKw() == null) {
        withoutPeak.add(load.id());
      }
    }
  }
}
