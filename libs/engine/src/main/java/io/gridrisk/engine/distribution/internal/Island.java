package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.internal.Lazy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What closed section ends join: the tree of one source, or a dead part. A device goes with its
 * section. An island never changes; an edit replaces it.
 */
final class Island {
  final Distribution rows;
  final List<String> nodes;
  final List<Device> openDevices;

  /** Every name that one of its feeders might have. */
  final Set<String> feederNames = new TreeSet<>();

  final long fedCustomers;
  final long mostKw;
  final long failingSections;

  private final Lazy<Distribution> piece = new Lazy<>(this::sorted);
  private final Lazy<List<String>> gates;
  private final Lazy<Distribution> skeleton = new Lazy<>(() -> Skeleton.of(piece(), gates()));

  Island(
      NetworkRows own,
      List<String> nodes,
      Map<String, Conductor> conductors,
      Map<String, Feeder> feeders,
      Predicate<String> hasOpenEnd) {
    this.nodes = nodes;
    String root = own.sources.isEmpty() ? null : own.sources.get(0).node();
    Set<String> conductorIds = new TreeSet<>();
    long failing = 0;
    for (Section section : own.sections) {
      if (section.conductor() != null) {
        conductorIds.add(section.conductor());
      }
      if (section.feeder() != null) {
        feederNames.add(section.feeder());
      } else if (section.from().equals(root) || section.to().equals(root)) {
        feederNames.add(section.id());
      }
      failing += fails(section, conductors.get(section.conductor())) ? 1 : 0;
    }
    failingSections = failing;
    own.sources.forEach(source -> feederNames.add(source.id()));
    own.devices.stream()
        .filter(device -> device.node().equals(root))
        .forEach(device -> feederNames.add(device.id()));
    rows =
        own.piece(
            null,
            conductorIds.stream().map(conductors::get).toList(),
            feederNames.stream().map(feeders::get).filter(Objects::nonNull).toList());
    openDevices = own.devices.stream().filter(Device::normallyOpen).toList();
    fedCustomers = root == null ? 0 : own.loads.stream().mapToLong(Load::customers).sum();
    mostKw =
        own.loads.stream()
            .mapToLong(load -> 1 + (long) Math.max(Demand.averageKw(load), Demand.peakKw(load)))
            .sum();
    gates = new Lazy<>(() -> nodes.stream().filter(hasOpenEnd).toList());
  }

  boolean isLive() {
    return !rows.sources().isEmpty();
  }

  /** Of a live island. */
  Source source() {
    return rows.sources().get(0);
  }

  /** Its nodes at which a section, its own or another's, is open. */
  List<String> gates() {
    return gates.get();
  }

  Distribution piece() {
    return piece.get();
  }

  /** Of a live island. */
  Distribution skeleton() {
    return skeleton.get();
  }

  private Distribution sorted() {
    NetworkRows all = new NetworkRows();
    all.add(rows);
    return all.sorted().piece(null, rows.conductors(), rows.feeders());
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
