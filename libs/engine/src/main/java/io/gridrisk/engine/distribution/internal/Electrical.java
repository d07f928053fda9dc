package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import com.carrotsearch.hppc.IntArrayList;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The network's impedances, ampacities and peak loads, in per unit of 1 MVA. */
final class Electrical {
  private static final double BASE_KVA = 1_000;

  final double minVoltagePu;

  /** By vertex: the section at its source through which it is fed, or {@link Wiring#NONE}. */
  final int[] branchAt;

  final Backbone backbone;

  /** By vertex. */
  final double[] activePu;

  final double[] reactivePu;

  private final Radial radial;

  /** By vertex: resistance, reactance and the most current. */
  private final double[] seriesPu;

  /** Every source must have a nominal voltage. */
  Electrical(Radial radial, Settings settings) {
    this.radial = radial;
    minVoltagePu = settings.minVoltagePu();
    branchAt = new int[radial.vertices];
    activePu = new double[radial.vertices];
    reactivePu = new double[radial.vertices];
    seriesPu = new double[3 * radial.vertices];
    for (int v = 0; v < radial.vertices; v++) {
      int parent = radial.parent[v];
      branchAt[v] = parent == NONE ? NONE : radial.parent[parent] == NONE ? v : branchAt[parent];
      if (radial.sectionAt[v] != NONE) {
        System.arraycopy(series(radial.sectionAt[v], radial.sourceAt[v]), 0, seriesPu, 3 * v, 3);
      }
    }
    for (int row : radial.loads.members) {
      Load load = radial.model.loads().get(row);
      double factor = Objects.requireNonNullElse(load.powerFactor(), settings.powerFactor());
      double active = Demand.peakKw(load) / BASE_KVA;
      activePu[radial.vertexOfLoad(row)] += active;
      reactivePu[radial.vertexOfLoad(row)] += active * Math.sqrt(1 - factor * factor) / factor;
    }
    backbone = new Backbone(radial, activePu, seriesPu);
  }

  double voltagePu(int source) {
    return Objects.requireNonNullElse(radial.model.sources().get(source).voltagePu(), 1.0);
  }

  double capacityPu(int source) {
    return Objects.requireNonNullElse(
            radial.model.sources().get(source).capacityKva(), Double.POSITIVE_INFINITY)
        / BASE_KVA;
  }

  /** Adds a vertex below an entry, and gives its own. A node shares the entry that leads to it. */
  private int add(Sweep sweep, int vertex, int above) {
    if (radial.sectionAt[vertex] != NONE) {
      return sweep.add(
          above, seriesPu[3 * vertex], seriesPu[3 * vertex + 1], seriesPu[3 * vertex + 2]);
    }
    int entry = above == NONE ? sweep.add(NONE, 0, 0, Double.POSITIVE_INFINITY) : above;
    sweep.addLoad(entry, activePu[vertex], reactivePu[vertex]);
    return entry;
  }

  /** Adds the chain above a point, if one is given, and then a point's own section. */
  int add(FlowBounds flow, int chain, int point, int above) {
    double resistance = chain == NONE ? 0 : backbone.chainPu[3 * chain];
    double reactance = chain == NONE ? 0 : backbone.chainPu[3 * chain + 1];
    double maxCurrent = chain == NONE ? Double.POSITIVE_INFINITY : backbone.chainPu[3 * chain + 2];
    int vertex = backbone.vertex[point];
    return radial.sectionAt[vertex] == NONE
        ? flow.add(above, resistance, reactance, maxCurrent)
        : flow.add(
            above,
            resistance + seriesPu[3 * vertex],
            reactance + seriesPu[3 * vertex + 1],
            Math.min(maxCurrent, seriesPu[3 * vertex + 2]));
  }

  /** Adds a tie's sections that are dead in the normal state, as one. */
  int addTie(FlowBounds flow, Tie tie, int source, int above) {
    double resistance = 0;
    double reactance = 0;
    double maxCurrent = Double.POSITIVE_INFINITY;
    for (int section : tie.deadSections) {
      double[] series = series(section, source);
      resistance += series[0];
      reactance += series[1];
      maxCurrent = Math.min(maxCurrent, series[2]);
    }
    return flow.add(above, resistance, reactance, maxCurrent);
  }

  /** What the reader should know about the limits. */
  List<String> warnings() {
    List<String> noImpedance = new ArrayList<>();
    List<String> noAmpacity = new ArrayList<>();
    for (int s = 0; s < radial.vertexOfSection.length; s++) {
      Section section = radial.model.sections().get(s);
      if (radial.data.lengthsKm[s] > 0 || section.type() == Section.Type.TRANSFORMER) {
        if (Double.isNaN(radial.data.resistanceOhm(s))
            && Double.isNaN(radial.data.reactanceOhm(s))) {
          noImpedance.add(section.id());
        }
        if (Double.isInfinite(radial.data.ampacityA(s))) {
          noAmpacity.add(section.id());
        }
      }
    }
    List<String> warnings = new ArrayList<>();
    Complaints.note(
        warnings,
        "Section",
        noImpedance,
        "no impedance is given, so no voltage drops there in a transfer.");
    Complaints.note(
        warnings, "Section", noAmpacity, "no ampacity is given, so any transfer passes there.");
    Complaints.note(
        warnings,
        "Load",
        radial.model.loads().stream().filter(load -> load.peakKw() == null).map(Load::id).toList(),
        "no peakKw is given, so transfers are checked at the average demand.");
    Complaints.note(
        warnings,
        "Feeder",
        strainedFeeders(),
        "beyond the limits in the normal state, so it takes no transfer.");
    return warnings;
  }

  private List<String> strainedFeeders() {
    List<String> strained = new ArrayList<>();
    Sweep sweep = new Sweep();
    int[] entries = new int[radial.vertices];
    for (int branch = 0; branch < radial.vertices; branch++) {
      if (branchAt[branch] != branch) {
        continue;
      }
      sweep.clear();
      IntArrayList sections = IntArrayList.from(radial.sectionAt[branch]);
      entries[radial.parent[branch]] = add(sweep, radial.parent[branch], NONE);
      for (int v = branch; v < radial.end[branch]; v++) {
        entries[v] = add(sweep, v, entries[radial.parent[v]]);
        if (radial.sectionAt[v] != NONE) {
          sections.add(radial.sectionAt[v]);
        }
      }
      String feeder = radial.feederIds.get(radial.feederAt[branch]);
      boolean solved = sweep.solve(voltagePu(radial.sourceAt[branch]));
      int entry = solved ? sweep.firstBeyondLimits(sweep.size(), minVoltagePu) : NONE;
      if (!solved) {
        strained.add(feeder + " (its voltage collapses)");
      } else if (entry != NONE) {
        strained.add(
            feeder
                + " (section "
                + radial.model.sections().get(sections.get(entry)).id()
                + " at "
                + (sweep.loading(entry) > 1
                    ? Complaints.number(100 * sweep.loading(entry)) + "% of its ampacity)"
                    : Complaints.number(sweep.voltage(entry)) + " pu)"));
      }
    }
    return strained;
  }

  private double[] series(int section, int source) {
    Double own = radial.model.sections().get(section).kv();
    double kv =
        own != null ? own : Objects.requireNonNull(radial.model.sources().get(source).nominalKv());
    double baseOhm = kv * kv * 1_000 / BASE_KVA;
    double resistance = radial.data.resistanceOhm(section);
    double reactance = radial.data.reactanceOhm(section);
    return new double[] {
      Double.isNaN(resistance) ? 0 : resistance / baseOhm,
      Double.isNaN(reactance) ? 0 : reactance / baseOhm,
      Math.sqrt(3) * kv * radial.data.ampacityA(section) / BASE_KVA
    };
  }
}
