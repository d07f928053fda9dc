package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.internal.Lazy;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What closed section ends join: the tree of one source, or a dead part. A device goes with its
 * section. Its figures may change, but an edit of its shape replaces it.
 */
final class Island {
  final List<String> nodes;
  final List<Device> openDevices;

  /** Every name that one of its feeders might have. */
  final Set<String> feederNames = new TreeSet<>();

  Figures figures;

  private final Lazy<List<String>> gates;
  private final Lazy<Distribution> skeleton = new Lazy<>(() -> Skeleton.of(piece(), gates()));

  /** Its rows, sorted, with what they add to the whole model's totals. */
  record Figures(Distribution rows, long fedCustomers, long mostKw, long failingSections) {
    static Figures of(NetworkRows own, Map<String, Conductor> conductors, List<Feeder> feeders) {
      Set<String> conductorIds = new TreeSet<>();
      long failing = 0;
      for (Section section : own.sections) {
        if (section.conductor() != null) {
          conductorIds.add(section.conductor());
        }
        failing += fails(section, conductors.get(section.conductor())) ? 1 : 0;
      }
      long customers = 0;
      long kw = 0;
      for (Load load : own.loads) {
        customers += load.customers();
        kw += 1 + (long) Math.max(Demand.averageKw(load), Demand.peakKw(load));
      }
      return new Figures(
          own.piece(null, conductorIds.stream().map(conductors::get).toList(), feeders),
          own.sources.isEmpty() ? 0 : customers,
          kw,
          failing);
    }
  }

  Island(
      NetworkRows own,
      List<String> nodes,
      Map<String, Conductor> conductors,
      Map<String, Feeder> feeders,
      Predicate<String> hasOpenEnd) {
    this.nodes = nodes;
    String root = own.sources.isEmpty() ? null : own.sources.get(0).node();
    for (Section section : own.sections) {
      if (section.feeder() != null) {
        feederNames.add(section.feeder());
      } else if (section.from().equals(root) || section.to().equals(root)) {
        feederNames.add(section.id());
      }
    }
    own.sources.forEach(source -> feederNames.add(source.id()));
    own.devices.stream()
        .filter(device -> device.node().equals(root))
        .forEach(device -> feederNames.add(device.id()));
    figures =
        Figures.of(
            own.sorted(),
            conductors,
            feederNames.stream().map(feeders::get).filter(Objects::nonNull).toList());
    openDevices = own.devices.stream().filter(Device::normallyOpen).toList();
    gates = new Lazy<>(() -> nodes.stream().filter(hasOpenEnd).toList());
  }

  /**
   * Puts sections and loads in the places of their namesakes, from which they differ only in
   * figures.
   */
  void refigure(NetworkRows changed, Map<String, Conductor> conductors) {
    NetworkRows own = new NetworkRows();
    own.add(piece());
    changed.sections.forEach(
        row ->
            own.sections.set(
                Collections.binarySearch(own.sections, row, Comparator.comparing(Section::id)),
                row));
    changed.loads.forEach(
        row ->
            own.loads.set(
                Collections.binarySearch(own.loads, row, Comparator.comparing(Load::id)), row));
    figures = Figures.of(own, conductors, piece().feeders());
  }

  boolean isLive() {
    return !piece().sources().isEmpty();
  }

  /** Of a live island. */
  Source source() {
    return piece().sources().get(0);
  }

  /** Its nodes at which a section, its own or another's, is open. */
  List<String> gates() {
    return gates.get();
  }

  Distribution piece() {
    return figures.rows();
  }

  /** Of a live island. */
  Distribution skeleton() {
    return skeleton.get();
  }

  private static boolean fails(Section section, @Nullable Conductor conductor) {
    if (section.failuresPerYear() != null) {
      return section.failuresPerYear() > 0;
    }
    return conductor != null
        && conductor.failuresPerKmYear() != null
        && section.lengthKm() != null
        && conductor.failuresPerKmYear() * section.lengthKm() > 0;
  }
}
