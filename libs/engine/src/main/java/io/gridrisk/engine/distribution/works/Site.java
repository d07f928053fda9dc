package io.gridrisk.engine.distribution.works;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Work;
import io.gridrisk.engine.distribution.internal.Complaints;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.internal.Radial;
import io.gridrisk.engine.distribution.works.WorksOptions.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The network as it stands: where works can go, what they cost, and what it becomes with them. */
final class Site {
  final PreparedNetwork network;
  final Radial radial;
  final Voltages voltages;

  private final WorksOptions options;
  private final Map<String, Integer> sectionRows = new HashMap<>();
  private final Map<String, Integer> deviceRows = new HashMap<>();
  private final Geography geography;

  Site(PreparedNetwork network, WorksOptions options, Geography geography) {
    this.network = network;
    this.options = options;
    this.geography = geography;
    radial = network.blocks.radial;
    voltages = new Voltages(radial);
    radial.model.sections().forEach(section -> sectionRows.put(section.id(), sectionRows.size()));
    radial.model.devices().forEach(device -> deviceRows.put(device.id(), deviceRows.size()));
  }

  /** What is wrong with a listed work, or null. */
  @Nullable String fault(Work work) {
    if (work.year() != null && work.year() > options.years()) {
      return "comes after the last of the " + options.years() + " years";
    }
    if ((work.type() == Work.Type.TIE && sectionRows.containsKey(work.id()))
        || ((work.type() == Work.Type.TIE || work.type() == Work.Type.SWITCH)
            && deviceRows.containsKey(work.id()))) {
      return "has the id of equipment that exists, so it may be built already";
    }
    return switch (work.type()) {
      case TIE -> tieFault(work);
      case SWITCH ->
          sectionVertex(work) == NONE
              ? "names no energised section"
              : List.of(section(work).from(), section(work).to())
                      .contains(String.valueOf(work.node()))
                  ? null
                  : "names no node at an end of its section";
      case AUTOMATION ->
          !deviceRows.containsKey(work.device())
              ? "names no device"
              : device(work).remote()
                      || device(work).type() == Device.Type.FUSE
                      || device(work).type() == Device.Type.FAULT_INDICATOR
                  ? "names a fuse, an indicator, or a device that is remote already"
                  : null;
      case RECONDUCTORING ->
          sectionVertex(work) == NONE
              ? "names no energised section"
              : lengthKm(work) == 0 ? "names a block with no length of line" : null;
    };
  }

  boolean joinsVoltages(Work work) {
    return work.type() == Work.Type.TIE
        && voltages.differ(nodeVertex(work.node()), nodeVertex(work.toNode()));
  }

  /** Of the line that a work builds or renews. */
  double lengthKm(Work work) {
    return switch (work.type()) {
      case TIE ->
          work.lengthKm() != null
              ? work.lengthKm()
              : geography.distanceKm(
                  Objects.requireNonNull(work.node()), Objects.requireNonNull(work.toNode()));
      case RECONDUCTORING -> linesOfBlock(work).mapToDouble(s -> radial.data.lengthsKm[s]).sum();
      case SWITCH, AUTOMATION -> 0;
    };
  }

  double cost(Work work) {
    if (work.cost() != null) {
      return work.cost();
    }
    double newSwitch =
        options.get(Figure.SWITCH_COST) + (work.remote() ? options.get(Figure.AUTOMATION_COST) : 0);
    return switch (work.type()) {
      case TIE -> newSwitch + lengthKm(work) * options.get(Figure.TIE_COST);
      case SWITCH -> newSwitch;
      case AUTOMATION -> options.get(Figure.AUTOMATION_COST);
      case RECONDUCTORING -> lengthKm(work) * options.get(Figure.RECONDUCTORING_COST);
    };
  }

  String describe(Work work) {
    String sort = work.remote() ? "New remote " : "New ";
    return switch (work.type()) {
      case TIE ->
          sort
              + "tie of "
              + Complaints.number(lengthKm(work))
              + " km from node "
              + work.node()
              + " to "
              + work.toNode();
      case SWITCH -> sort + "switch on section " + work.section() + " at node " + work.node();
      case AUTOMATION -> "Automate " + work.device();
      case RECONDUCTORING ->
          "Reconductor the "
              + Complaints.number(lengthKm(work))
              + " km of block "
              + network.blocks.id(network.blocks.blockAt[sectionVertex(work)]);
    };
  }

  String feeder(Work work) {
    int vertex =
        switch (work.type()) {
          case TIE -> nodeVertex(work.node());
          case AUTOMATION ->
              Math.max(
                  nodeVertex(device(work).node()),
                  radial.vertexOfSection[sectionRows.getOrDefault(device(work).section(), 0)]);
          case SWITCH, RECONDUCTORING -> sectionVertex(work);
        };
    return vertex == NONE ? "" : radial.feederIds.get(radial.feederAt[vertex]);
  }

  static int firstYear(Work work) {
    return Objects.requireNonNullElse(work.year(), 1);
  }

  /**
   * The model with these works built, after so many years of growth. New line ages from its own
   * year.
   */
  Distribution build(List<Work> works, int yearsOn) {
    double ageing = 1 + options.get(Figure.AGEING);
    double[] rateFactors = new double[sectionRows.size()];
    Arrays.fill(rateFactors, StrictMath.pow(ageing, yearsOn));
    List<Section> sections = new ArrayList<>(radial.model.sections());
    List<Device> devices = new ArrayList<>(radial.model.devices());
    for (Work work : works) {
      double aged = StrictMath.pow(ageing, Math.max(0, yearsOn + 1 - firstYear(work)));
      switch (work.type()) {
        case TIE -> {
          sections.add(tieLine(work, aged));
          devices.add(newSwitch(work, work.id(), Objects.requireNonNull(work.toNode())).open());
        }
        case SWITCH ->
            devices.add(newSwitch(work, section(work).id(), Objects.requireNonNull(work.node())));
        case AUTOMATION ->
            devices.set(deviceRows.getOrDefault(work.device(), NONE), automated(device(work)));
        case RECONDUCTORING ->
            linesOfBlock(work)
                .forEach(
                    s ->
                        rateFactors[s] =
                            Math.min(rateFactors[s], options.get(Figure.RECONDUCTORED) * aged));
      }
    }
    for (int s = 0; s < rateFactors.length; s++) {
      if (rateFactors[s] != 1
          && radial.data.permanentPerYear[s] + radial.data.temporaryPerYear[s] > 0) {
        sections.set(s, withRatesOf(sections.get(s), s, rateFactors[s]));
      }
    }
    double growth = StrictMath.pow(1 + options.get(Figure.LOAD_GROWTH), yearsOn);
    Distribution built = radial.model.withSections(sections).withDevices(devices);
    return growth == 1
        ? built
        : built.withLoads(
            radial.model.loads().stream().map(load -> load.withDemandTimes(growth)).toList());
  }

  private Section withRatesOf(Section section, int like, double factor) {
    double temporary = factor * radial.data.temporaryPerYear[like];
    return section.withFailures(
        factor * radial.data.permanentPerYear[like],
        radial.data.temporaryPerYear[like] > 0
            ? Double.valueOf(temporary)
            : section.temporaryFailuresPerYear(),
        radial.data.repairHours[like]);
  }

  /** It is fed from its first node, and is like the nearest line above that, km for km. */
  private Section tieLine(Work work, double aged) {
    Section line =
        Section.of(
            work.id(),
            Objects.requireNonNull(work.node()),
            Objects.requireNonNull(work.toNode()),
            lengthKm(work),
            0,
            0);
    for (int v = nodeVertex(work.node()); v != NONE; v = radial.parent[v]) {
      int like = radial.sectionAt[v];
      if (like != NONE && isLine(like)) {
        double scale = lengthKm(work) / radial.data.lengthsKm[like];
        Section rated = withRatesOf(line, like, scale * aged);
        return new Section(
            rated.id(),
            rated.from(),
            rated.to(),
            rated.type(),
            null,
            null,
            rated.lengthKm(),
            rated.failuresPerYear(),
            rated.temporaryFailuresPerYear(),
            rated.repairHours(),
            null,
            ifKnown(scale * radial.data.resistanceOhm(like)),
            ifKnown(scale * radial.data.reactanceOhm(like)),
            ifKnown(radial.data.ampacityA(like)),
            radial.model.sections().get(like).kv(),
            null);
      }
    }
    return line;
  }

  private static @Nullable Double ifKnown(double value) {
    return Double.isFinite(value) ? value : null;
  }

  private Device newSwitch(Work work, String section, String node) {
    Device device = Device.of(work.id(), Device.Type.SWITCH, section, node);
    return work.remote() ? automated(device) : device;
  }

  private Device automated(Device d) {
    return new Device(
        d.id(),
        d.type(),
        d.section(),
        d.node(),
        d.normallyOpen(),
        true,
        d.fuseSaving(),
        options.get(Figure.AUTOMATED_HOURS),
        d.failureProbability(),
        d.ratingA(),
        d.phasePickupA(),
        d.groundPickupA(),
        d.phaseSlowDial(),
        d.groundSlowDial(),
        d.phaseFastDial(),
        d.groundFastDial());
  }

  private @Nullable String tieFault(Work work) {
    if (nodeVertex(work.node()) == NONE
        || nodeVertex(work.toNode()) == NONE
        || Objects.equals(work.node(), work.toNode())) {
      return "needs two different energised nodes, as node and toNode";
    }
    return Double.isNaN(lengthKm(work))
        ? "has no lengthKm, and its nodes have no coordinates in a known crs"
        : null;
  }

  boolean isLine(int section) {
    return radial.data.lengthsKm[section] > 0
        && radial.model.sections().get(section).type() != Section.Type.TRANSFORMER;
  }

  private IntStream linesOfBlock(Work work) {
    return Arrays.stream(network.blocks.sectionsOf(network.blocks.blockAt[sectionVertex(work)]))
        .filter(this::isLine);
  }

  private int sectionVertex(Work work) {
    int row = sectionRows.getOrDefault(work.section(), NONE);
    return row == NONE ? NONE : radial.vertexOfSection[row];
  }

  private int nodeVertex(@Nullable String id) {
    int node = id == null ? NONE : radial.wiring.node(id);
    return node == NONE ? NONE : radial.vertexOfNode[node];
  }

  private Section section(Work work) {
    return radial.model.sections().get(sectionRows.getOrDefault(work.section(), NONE));
  }

  private Device device(Work work) {
    return radial.model.devices().get(deviceRows.getOrDefault(work.device(), NONE));
  }
}
