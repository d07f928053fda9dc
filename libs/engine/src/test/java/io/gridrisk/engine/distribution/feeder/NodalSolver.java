package io.gridrisk.engine.distribution.feeder;

import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An independent power flow in volts and amperes: the nodal admittance equations, by Gaussian
 * elimination, repeated with the loads' currents. It does not know that the network is a tree.
 */
final class NodalSolver {
  private static final double PHASE_V = 10_000 / Math.sqrt(3);
  private static final double POWER_FACTOR = 0.92;

  private final Distribution model;
  private final List<Section> sections;
  private final List<String> nodes;

  /** Node i's real part is at 2i, and its imaginary part at 2i + 1. */
  private double[] volts;

  NodalSolver(Distribution model, Set<String> closedSections) {
    this.model = model;
    Graph graph = new Graph(model);
    Set<String> fed =
        graph.flood(
            graph.sources, (from, end) -> closedSections.contains(end.section().substring(2)));
    nodes = fed.stream().filter(e -> e.startsWith("n:")).map(e -> e.substring(2)).toList();
    sections = model.sections().stream().filter(s -> fed.contains("s:" + s.id())).toList();
    volts = new double[2 * nodes.size()];
    Arrays.setAll(volts, i -> i % 2 == 0 ? PHASE_V : 0);
    for (int iteration = 0; iteration < 12; iteration++) {
      volts = eliminate(equations());
    }
  }

  boolean isWithinLimits() {
    for (Section section : sections) {
      int from = 2 * nodes.indexOf(section.from());
      int to = 2 * nodes.indexOf(section.to());
      double amperes =
          Math.hypot(volts[from] - volts[to], volts[from + 1] - volts[to + 1])
              / Math.hypot(section.resistanceOhm(), section.reactanceOhm());
      if (section.ampacityA() != null && amperes > section.ampacityA()) {
        return false;
      }
    }
    return IntStream.range(0, nodes.size())
        .allMatch(n -> Math.hypot(volts[2 * n], volts[2 * n + 1]) >= 0.93 * PHASE_V);
  }

  private double[][] equations() {
    int size = volts.length;
    double[][] rows = new double[size][size + 1];
    for (Section section : sections) {
      double square = Math.pow(Math.hypot(section.resistanceOhm(), section.reactanceOhm()), 2);
      int[] ends = {2 * nodes.indexOf(section.from()), 2 * nodes.indexOf(section.to())};
      for (int row : ends) {
        for (int column : ends) {
          double sign = (row == column ? 1 : -1) / square;
          rows[row][column] += sign * section.resistanceOhm();
          rows[row][column + 1] += sign * section.reactanceOhm();
          rows[row + 1][column] -= sign * section.reactanceOhm();
          rows[row + 1][column + 1] += sign * section.resistanceOhm();
        }
      }
    }
    for (Load load : model.loads()) {
      int at = 2 * nodes.indexOf(load.node());
      if (at >= 0) {
        double amperes =
            1_000 * load.averageKw() / POWER_FACTOR / 3 / Math.hypot(volts[at], volts[at + 1]);
        double angle = Math.atan2(volts[at + 1], volts[at]) - Math.acos(POWER_FACTOR);
        rows[at][size] -= amperes * Math.cos(angle);
        rows[at + 1][size] -= amperes * Math.sin(angle);
      }
    }
    for (Source source : model.sources()) {
      for (int part = 0; part < 2; part++) {
        int at = 2 * nodes.indexOf(source.node()) + part;
        Arrays.fill(rows[at], 0);
        rows[at][at] = 1;
        rows[at][size] = part == 0 ? PHASE_V : 0;
      }
    }
    return rows;
  }

  private static double[] eliminate(double[][] rows) {
    int size = rows.length;
    for (int column = 0; column < size; column++) {
      int at = column;
      Arrays.sort(rows, column, size, Comparator.comparingDouble(row -> -Math.abs(row[at])));
      for (int row = 0; row < size; row++) {
        double factor = row == column ? 0 : rows[row][column] / rows[column][column];
        for (int k = column; factor != 0 && k <= size; k++) {
          rows[row][k] -= factor * rows[column][k];
        }
      }
    }
    return IntStream.range(0, size).mapToDouble(row -> rows[row][size] / rows[row][row]).toArray();
  }
}
