package io.gridrisk.optimization.protection;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.internal.Demand;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.internal.Radial;
import io.gridrisk.engine.distribution.internal.SectionData;
import io.gridrisk.engine.distribution.internal.Settings;
import io.gridrisk.engine.distribution.protection.internal.audit.Head;
import io.gridrisk.engine.distribution.protection.internal.audit.Relay;
import io.gridrisk.engine.distribution.protection.internal.circuit.Circuit;
import io.gridrisk.engine.distribution.protection.internal.circuit.PowerFlow;
import io.gridrisk.optimization.protection.internal.solver.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The feeders studied, as one list of places in which parents come first. Safe to share. */
final class Feeders {
  private static final int MAX_SECTIONS = 20_000;

  /** Of two devices at one end of a section, the earlier type counts. */
  private static final List<Device.Type> RANK =
      List.of(
          Device.Type.RECLOSER,
          Device.Type.BREAKER,
          Device.Type.FUSE,
          Device.Type.SECTIONALISER,
          Device.Type.SWITCH);

  final Distribution model;

  /** With no generator in service. */
  final List<Circuit> circuits;

  final List<Place> places = new ArrayList<>();

  /** By feeder. */
  final List<Head> heads = new ArrayList<>();

  /** Those on these feeders, in the model's order. */
  final List<Generator> generators;

  final double demandKva;

  private final Settings settings;
  private final Map<List<String>, List<Device>> devicesByEnd;

  Feeders(PreparedNetwork network, ProtectionOptions options) {
    model = network.model();
    settings = network.settings;
    devicesByEnd =
        model.devices().stream()
            .filter(device -> !device.normallyOpen() && RANK.contains(device.type()))
            .sorted(Comparator.comparingInt(device -> RANK.indexOf(device.type())))
            .collect(Collectors.groupingBy(device -> List.of(device.section(), device.node())));
    Radial radial = network.blocks.radial;
    List<Circuit> chosen = chosen(radial, options);
    Stubs stubs = new Stubs(model, chosen);
    if (!stubs.origins.isEmpty()) {
      Set<String> first =
          chosen.stream().map(circuit -> circuit.sectionIds[0]).collect(Collectors.toSet());
      radial = network.with(stubs.model).blocks.radial;
      chosen =
          Circuit.all(radial, settings.powerFactor()).stream()
              .filter(circuit -> first.contains(circuit.sectionIds[0]))
              .toList();
    }
    Set<Generator> served =
        chosen.stream().flatMap(circuit -> circuit.generators.stream()).collect(Collectors.toSet());
    generators = model.generators().stream().filter(served::contains).toList();
    circuits = chosen.stream().map(circuit -> circuit.withGenerators(List.of())).toList();
    double demand = 0;
    for (Circuit circuit : circuits) {
      PowerFlow flow = PowerFlow.of(circuit);
      demand += flow.demandKva();
      addPlaces(circuit, flow, radial.data, stubs);
      heads.add(head(circuit, options));
    }
    demandKva = demand;
  }

  /** The closed devices at a place, of which only the first is studied. */
  List<Device> devicesAt(String section, String node) {
    return devicesByEnd.getOrDefault(List.of(section, node), List.of());
  }

  /** The model's own devices, by place. */
  SortedMap<Integer, Device> existing() {
    SortedMap<Integer, Device> existing = new TreeMap<>();
    for (int at = 0; at < places.size(); at++) {
      Device device = places.get(at).existing();
      if (device != null) {
        existing.put(at, device);
      }
    }
    return existing;
  }

  /** By place: the nearest one at or above it with a recloser or fuse; -1 if there is none. */
  int[] nearestProtection(Map<Integer, Kind> devices) {
    int[] nearest = new int[places.size()];
    for (int at = 0; at < nearest.length; at++) {
      Place place = places.get(at);
      int above = place.isHead() ? -1 : nearest[place.parent()];
      nearest[at] = devices.getOrDefault(at, Kind.SWITCH) == Kind.SWITCH ? above : at;
    }
    return nearest;
  }

  private List<Circuit> chosen(Radial radial, ProtectionOptions options) {
    List<Circuit> all = Circuit.all(radial, settings.powerFactor());
    Set<String> ids =
        OptionReader.ids(
            "feeders",
            options.feeders(),
            "Feeder",
            all.stream().map(circuit -> circuit.id).collect(Collectors.toSet()));
    List<Circuit> chosen = all.stream().filter(circuit -> ids.contains(circuit.id)).toList();
    int sections = chosen.stream().mapToInt(circuit -> circuit.size).sum();
    if (sections == 0 || sections > MAX_SECTIONS) {
      throw new InvalidInputException(
          "The feeders to study have "
              + sections
              + " sections, and a protection study takes from 1 to "
              + MAX_SECTIONS
              + ".",
          "Name feeders that have customers in the option feeders.");
    }
    return chosen;
  }

  private void addPlaces(Circuit circuit, PowerFlow flow, SectionData data, Stubs stubs) {
    int offset = places.size();
    double switchingHours =
        model.feeders().stream()
            .filter(feeder -> feeder.id().equals(circuit.id))
            .map(Feeder::switchingHours)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(settings.switchingHours());
    double transferHours =
        Math.max(switchingHours, Objects.requireNonNullElse(settings.transferHours(), 0.0));
    boolean[] onTrunk = circuit.mainLine[0] ? circuit.mainLine : busiestPath(circuit);
    for (int i = 0; i < circuit.size; i++) {
      String id = circuit.sectionIds[i];
      String section = stubs.origins.getOrDefault(id, id);
      String node = section.equals(id) ? circuit.startNodes[i] : circuit.endNodes[i];
      List<Device> devices = devicesAt(section, node);
      int row = circuit.sectionRows[i];
      places.add(
          new Place(
              id,
              heads.size(),
              i,
              i == 0 ? -1 : offset + circuit.parent[i],
              section,
              node,
              onTrunk[i],
              circuit.customers[i],
              data.permanentPerYear[row],
              data.temporaryPerYear[row],
              data.repairHours[row],
              switchingHours,
              transferHours,
              flow.currentA(i),
              devices.isEmpty() ? null : devices.get(0)));
    }
  }

  /** From the head towards the most customers, as far as no fuse stands. */
  private boolean[] busiestPath(Circuit circuit) {
    long[] below = Arrays.stream(circuit.customers).asLongStream().toArray();
    int[] busiest = new int[circuit.size];
    for (int i = circuit.size - 1; i > 0; i--) {
      int parent = circuit.parent[i];
      below[parent] += below[i];
      boolean fused =
          devicesAt(circuit.sectionIds[i], circuit.startNodes[i]).stream()
              .anyMatch(device -> device.type() == Device.Type.FUSE);
      if (!fused && (busiest[parent] == 0 || below[i] >= below[busiest[parent]])) {
        busiest[parent] = i;
      }
    }
    boolean[] path = new boolean[circuit.size];
    for (int i = 0; !path[i]; i = busiest[i]) {
      path[i] = true;
    }
    return path;
  }

  private Head head(Circuit circuit, ProtectionOptions options) {
    double kva = options.largestTransformerKva();
    if (kva == 0) {
      Set<String> nodes = Set.copyOf(List.of(circuit.endNodes));
      kva =
          model.loads().stream()
              .filter(load -> nodes.contains(load.node()))
              .mapToDouble(
                  load ->
                      Demand.peakKw(load)
                          / Objects.requireNonNullElse(load.powerFactor(), settings.powerFactor()))
              .max()
              .orElse(0);
    }
    Source source = circuit.source;
    return new Head(
        backup(source.backupPhasePickupA(), source.backupPhaseDial()),
        backup(source.backupGroundPickupA(), source.backupGroundDial()),
        kva == 0 ? null : options.inrushMultiple() * kva / (Math.sqrt(3) * circuit.kv),
        Double.isNaN(circuit.kcmil[0]) ? null : circuit.kcmil[0]);
  }

  private static @Nullable Relay backup(@Nullable Double pickupA, @Nullable Double dial) {
    return pickupA == null || dial == null ? null : new Relay(pickupA, dial, null);
  }
}
