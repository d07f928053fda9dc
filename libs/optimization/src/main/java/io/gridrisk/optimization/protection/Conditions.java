package io.gridrisk.optimization.protection;

import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.internal.audit.DeviceCurrents;
import io.gridrisk.engine.distribution.protection.internal.circuit.Circuit;
import io.gridrisk.engine.distribution.protection.internal.circuit.FaultCurrents;
import io.gridrisk.engine.distribution.protection.internal.circuit.Islanding;
import io.gridrisk.engine.distribution.protection.internal.circuit.Transfers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fault currents, transfers and islands at one level of generation. Safe to share. */
final class Conditions {
  private final Feeders feeders;
  private final ProtectionOptions options;
  private final List<Circuit> circuits;
  private final List<FaultCurrents> transients;
  private final List<FaultCurrents> subtransients;
  private final List<Transfers> transfers;
  private final List<boolean[]> islands;
  private final Set<String> generatorNodes;

  Conditions(Feeders feeders, ProtectionOptions options, Generation level) {
    this.feeders = feeders;
    this.options = options;
    circuits =
        feeders.circuits.stream()
            .map(circuit -> circuit.withGenerators(level.generators()))
            .toList();
    transients = faults(FaultCurrents.Period.TRANSIENT);
    subtransients = faults(FaultCurrents.Period.SUBTRANSIENT);
    transfers = circuits.stream().map(circuit -> Transfers.of(circuit, options.limits())).toList();
    islands =
        circuits.stream()
            .map(
                circuit ->
                    options.islanding()
                        ? Islanding.feasible(circuit, options.limits())
                        : new boolean[circuit.size])
            .toList();
    generatorNodes = level.generators().stream().map(Generator::node).collect(Collectors.toSet());
  }

  /** What a relay's unit measures for a fault at or below it. */
  double relayA(FaultType type, DeviceCurrents.Level level, int device, int faulted) {
    return currents(level, faulted).throughA(fault(type, level), local(faulted), local(device));
  }

  /** What a fuse in the faulted phase carries. */
  double fuseA(FaultType type, DeviceCurrents.Level level, int device, int faulted) {
    return currents(level, faulted)
        .phaseThroughA(fault(type, level), local(faulted), local(device));
  }

  boolean hasGenerator(Place place) {
    return generatorNodes.contains(circuits.get(place.feeder()).endNodes[place.local()]);
  }

  boolean hasGeneratorBelow(Place place) {
    return circuits.get(place.feeder()).hasGeneratorBelow(place.local());
  }

  boolean isTransferable(Place place) {
    return !place.isHead() && transfers.get(place.feeder()).transferable(place.local());
  }

  boolean canIsland(Place place) {
    return !place.isHead() && islands.get(place.feeder())[place.local()];
  }

  /** The sets of places that must each hold a device for ties to share a place's load. */
  List<List<Integer>> splits(int at) {
    Place place = feeders.places.get(at);
    int offset = at - place.local();
    return transfers.get(place.feeder()).splitSets(place.local()).stream()
        .map(set -> Arrays.stream(set).mapToObj(local -> offset + local).toList())
        .toList();
  }

  /** The ways to supply a place and all below it from elsewhere, each as its splits. */
  List<List<List<Integer>>> supplies(int at) {
    List<List<List<Integer>>> ways = new ArrayList<>();
    if (isTransferable(feeders.places.get(at))) {
      ways.add(splits(at));
    }
    if (canIsland(feeders.places.get(at))) {
      ways.add(List.of());
    }
    return ways;
  }

  List<String> warnings() {
    return Stream.concat(
            circuits.stream().flatMap(circuit -> circuit.warnings().stream()),
            transfers.stream().flatMap(found -> found.warnings().stream()))
        .toList();
  }

  private List<FaultCurrents> faults(FaultCurrents.Period period) {
    return circuits.stream()
        .map(circuit -> FaultCurrents.of(circuit, period, options.groundFaultOhm()))
        .toList();
  }

  private FaultCurrents currents(DeviceCurrents.Level level, int faulted) {
    return (level == DeviceCurrents.Level.SAVING ? subtransients : transients)
        .get(feeders.places.get(faulted).feeder());
  }

  private FaultCurrents.Fault fault(FaultType type, DeviceCurrents.Level level) {
    boolean largest =
        level == DeviceCurrents.Level.LARGEST
            || (level == DeviceCurrents.Level.SAVING && options.savesOnLargestFault());
    if (type == FaultType.PHASE) {
      return largest ? FaultCurrents.Fault.MAX_PHASE : FaultCurrents.Fault.MIN_PHASE;
    }
    return largest ? FaultCurrents.Fault.MAX_GROUND : FaultCurrents.Fault.MIN_GROUND;
  }

  private int local(int at) {
    return feeders.places.get(at).local();
  }
}
