package io.gridrisk.engine.distribution.feeder;

import io.gridrisk.engine.distribution.Defaults;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Policy;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.feeder.Graph.End;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The slow twin: every state of every device, every fault, and a flood of the graph for each step.
 * It knows no blocks, ranges or limits. Under staged it takes all devices to be manual and alike.
 */
final class BruteForce {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** By load: failures, hours and momentary events a year. */
  final Map<String, double[]> loads = new HashMap<>();

  /** By section or source: customer hours a year. */
  final Map<String, Double> customerHours = new HashMap<>();

  private final Distribution model;
  private final Defaults defaults;
  private final Graph graph;
  private final Set<Device> failed = new HashSet<>();

  BruteForce(Distribution model) {
    this.model = model;
    defaults = model.defaults();
    graph = new Graph(model);
    model.loads().stream()
        .filter(l -> graph.live.contains("n:" + l.node()))
        .forEach(l -> loads.put(l.id(), new double[3]));
    List<Device> doubtful =
        model.devices().stream().filter(d -> d.failureProbability() != null).toList();
    for (int state = 0; state < 1 << doubtful.size(); state++) {
      double probability = 1;
      failed.clear();
      for (int d = 0; d < doubtful.size(); d++) {
        boolean fails = (state >> d & 1) == 1;
        probability *=
            fails ? doubtful.get(d).failureProbability() : 1 - doubtful.get(d).failureProbability();
        if (fails) {
          failed.add(doubtful.get(d));
        }
      }
      countAllFaults(probability);
    }
  }

  private void countAllFaults(double probability) {
    for (Section section : model.sections()) {
      if (graph.live.contains("s:" + section.id())) {
        count(section.id(), probability * section.failuresPerYear(), fault(section, false));
        count(
            section.id(),
            probability * Objects.requireNonNullElse(section.temporaryFailuresPerYear(), 0.0),
            fault(section, true));
      }
    }
    for (Source source : model.sources()) {
      if (source.failuresPerYear() != null) {
        String node = "n:" + source.node();
        count(
            source.id(),
            probability * source.failuresPerYear(),
            restore(node, node, 0, source.repairHours()));
      }
    }
  }

  private void count(String cause, double perYear, Map<String, Double> hoursOff) {
    for (Load load : model.loads()) {
      Double hours = hoursOff.get("n:" + load.node());
      if (hours != null && hours * 60 < defaults.momentaryMinutes()) {
        loads.get(load.id())[2] += perYear;
      } else if (hours != null) {
        loads.get(load.id())[0] += perYear;
        loads.get(load.id())[1] += perYear * hours;
        customerHours.merge(cause, perYear * hours * load.customers(), Double::sum);
      }
    }
  }

  private Map<String, Double> fault(Section section, boolean temporary) {
    String faulted = "s:" + section.id();
    List<String> path = graph.pathUp(faulted);
    String open = path.get(path.size() - 1);
    String blinked = null;
    for (int i = 0; i < path.size() - 1; i++) {
      Device device = protector(path.get(i));
      if (device == null) {
        continue;
      }
      List<String> rest = path.subList(i + 1, path.size());
      String recloser =
          switch (device.type()) {
            case FUSE -> workingRecloser(rest, Set.of(Device.Type.BREAKER), true);
            case SECTIONALISER ->
                workingRecloser(rest, Set.of(Device.Type.BREAKER, Device.Type.FUSE), false);
            case RECLOSER -> failed.contains(device) ? null : path.get(i);
            default -> null;
          };
      if (temporary && recloser != null) {
        return same(graph.below(recloser), 0);
      }
      if (!failed.contains(device)
          && (device.type() != Device.Type.SECTIONALISER || recloser != null)) {
        open = path.get(i);
        blinked = recloser;
        break;
      }
    }
    double location = location(faulted);
    Map<String, Double> hours = same(blinked == null ? Set.of() : graph.below(blinked), 0);
    Device opened = protector(open);
    if (!temporary) {
      hours.putAll(restore(faulted, open, location, section.repairHours()));
    } else if (opened != null && opened.type() == Device.Type.FUSE) {
      hours.putAll(same(graph.below(open), location + section.repairHours()));
    } else {
      double closing = opened == null ? defaults.switchingHours() : nominalHours(opened);
      hours.putAll(same(graph.below(open), Math.min(closing, location + section.repairHours())));
    }
    return hours;
  }

  private Map<String, Double> restore(String faulted, String open, double location, double repair) {
    if (defaults.policy() == Policy.STAGED) {
      return restoreInStages(faulted, open, location, repair);
    }
    Map<String, Double> hours = same(graph.below(open), location + repair);
    Device opened = protector(open);
    double earliest =
        opened != null && opened.type() == Device.Type.FUSE ? nominalHours(opened) : 0;
    for (double time :
        model.devices().stream()
            .mapToDouble(this::hours)
            .filter(t -> t < NEVER)
            .distinct()
            .toArray()) {
      double by = Math.max(time, earliest);
      for (String element : fed(zone(faulted, open, by), by, true)) {
        hours.computeIfPresent(element, (k, before) -> Math.min(before, location + by));
      }
    }
    return hours;
  }

  private Map<String, Double> restoreInStages(
      String faulted, String open, double location, double repair) {
    Set<String> off = graph.below(open);
    Set<String> zone = zone(faulted, open, Double.MAX_VALUE);
    boolean isOutage = graph.sources.contains(faulted);
    boolean inHeadBlock = !isOutage && zone.stream().anyMatch(e -> graph.pathUp(e).size() == 2);
    Set<String> usual = fed(zone, Double.MAX_VALUE, false);
    Set<String> fed = inHeadBlock ? usual : fed(zone, Double.MAX_VALUE, true);
    boolean transfers = off.stream().anyMatch(e -> fed.contains(e) && !usual.contains(e));
    double switching =
        defaults.switchingHours() * ((zone.contains(open) ? 0 : 1) + (transfers ? 1 : 0));
    Map<String, Double> hours = new HashMap<>();
    off.forEach(
        e ->
            hours.put(
                e,
                isOutage
                    ? Math.min(repair, fed.contains(e) ? switching : NEVER)
                    : location + switching + (fed.contains(e) ? 0 : repair)));
    return hours;
  }

  private Set<String> zone(String faulted, String open, double by) {
    return graph.flood(
        List.of(faulted),
        (from, end) ->
            !end.isOpen()
                && !end.equals(graph.above.get(open))
                && end.devices().stream().noneMatch(d -> hours(d) <= by));
  }

  private Set<String> fed(Set<String> zone, double by, boolean withTies) {
    List<String> sources = graph.sources.stream().filter(source -> !zone.contains(source)).toList();
    Set<String> usual =
        graph.flood(sources, (from, end) -> !end.isOpen() && !zone.contains(end.other(from)));
    return !withTies
        ? usual
        : graph.flood(
            sources,
            (from, end) ->
                !zone.contains(end.other(from))
                    && end.devices().stream()
                        .filter(Device::normallyOpen)
                        .allMatch(d -> hours(d) <= by)
                    && (!end.isOpen()
                        || defaults.policy() == Policy.STANDARD
                        || usual.contains(from)
                        || !graph.live.contains(from)));
  }

  private double location(String faulted) {
    if (defaults.policy() != Policy.PATROL) {
      return defaults.policy() == Policy.STAGED ? defaults.locationHours() : 0;
    }
    Set<String> patrolled =
        graph.flood(
            List.of(faulted),
            (from, end) ->
                !end.isOpen()
                    && end.devices().stream()
                        .allMatch(d -> d.type() == Device.Type.SWITCH && !d.remote()));
    double km =
        model.sections().stream()
            .filter(s -> patrolled.contains("s:" + s.id()))
            .mapToDouble(Section::lengthKm)
            .sum();
    return defaults.locationHours() + km / defaults.patrolSpeedKmPerHour();
  }

  /** The first recloser on the path, unless one of the others comes before it. */
  private String workingRecloser(
      List<String> path, Set<Device.Type> others, boolean mustSaveFuses) {
    for (String element : path) {
      Device device = protector(element);
      if (device != null
          && (device.type() == Device.Type.RECLOSER || others.contains(device.type()))) {
        return device.type() == Device.Type.RECLOSER
                && !failed.contains(device)
                && (device.fuseSaving() || !mustSaveFuses)
            ? element
            : null;
      }
    }
    return null;
  }

  private Device protector(String element) {
    End end = graph.above.get(element);
    return end == null
        ? null
        : end.devices().stream().filter(d -> d.type().protects()).findFirst().orElse(null);
  }

  private double nominalHours(Device device) {
    if (device.switchingHours() != null) {
      return device.switchingHours();
    }
    return device.remote() ? defaults.remoteSwitchingHours() : byHand(device);
  }

  private double byHand(Device device) {
    return device.normallyOpen() ? defaults.transferHours() : defaults.switchingHours();
  }

  private double hours(Device device) {
    if (device.type() == Device.Type.FAULT_INDICATOR) {
      return NEVER;
    }
    if (failed.contains(device) && device.remote()) {
      return Math.max(nominalHours(device), byHand(device));
    }
    return failed.contains(device) && device.type() == Device.Type.SWITCH
        ? NEVER
        : nominalHours(device);
  }

  private static Map<String, Double> same(Set<String> elements, double hours) {
    Map<String, Double> map = new HashMap<>();
    elements.forEach(element -> map.put(element, hours));
    return map;
  }
}
