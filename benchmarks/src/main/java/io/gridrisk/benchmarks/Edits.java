package io.gridrisk.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.formats.StudyJson;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/**
 * An endless series of edits of a network from {@link Feeders}, seeded by its id. Each leaves it
 * valid and changes its SAIDI. Edits with different keys touch different rows, so their order is
 * free.
 */
final class Edits {
  private final List<Section> sections = new ArrayList<>();
  private final List<Load> loads;
  private final Map<String, Device> devices = new HashMap<>();
  private final int feeders;
  private final int trunkSpans;
  private int made;
  private int rates;
  private int counts;
  private int moves;

  /** What an edit does. */
  enum Kind {
    RATE,
    CUSTOMERS,
    OPEN_POINT
  }

  /** One request. */
  record Edit(Kind kind, String key, List<Upsert> changes) {}

  /** A change, as the API spells it. */
  record Upsert(String op, String table, JsonNode row) {
    static Upsert of(String table, Object row) {
      JsonNode fields = Gateway.parse(StudyJson.write(row));
      fields.properties().removeIf(field -> field.getValue().isNull());
      return new Upsert("upsert", table, fields);
    }
  }

  Edits(Distribution network, int trunkSpans) {
    this.trunkSpans = trunkSpans;
    feeders = network.sources().size();
    network.sections().stream().filter(row -> !row.id().endsWith(".tie")).forEach(sections::add);
    loads = new ArrayList<>(network.loads());
    network.devices().forEach(device -> devices.put(device.id(), device));
    // A stack remembers the sums of every feeder that it has seen, in any model. Were two series
    // the same, the second would never reach a worker.
    Random order = new Random(network.id().hashCode());
    Collections.shuffle(sections, order);
    Collections.shuffle(loads, order);
  }

  /** One edit in {@code moveEvery} moves an open point; of the rest, one in five is of a load. */
  Edit next(int moveEvery) {
    made++;
    if (made % moveEvery == 0) {
      return moveOpenPoint();
    }
    return made % 5 == 1 ? addCustomers() : raiseRate();
  }

  private Edit raiseRate() {
    int place = rates++ % sections.size();
    Section old = sections.get(place);
    double rate = Objects.requireNonNull(old.failuresPerYear()) + 0.001;
    Section row = old.withFailures(rate, null, old.repairHours());
    sections.set(place, row);
    return new Edit(Kind.RATE, "section " + row.id(), List.of(Upsert.of("sections", row)));
  }

  private Edit addCustomers() {
    int place = counts++ % loads.size();
    Load old = loads.get(place);
    Load row =
        Load.of(old.id(), old.node(), old.customers() + 5, Objects.requireNonNull(old.averageKw()));
    loads.set(place, row);
    return new Edit(Kind.CUSTOMERS, "load " + row.id(), List.of(Upsert.of("loads", row)));
  }

  /** Hands the last ten spans of a trunk to the next feeder, or takes them back. */
  private Edit moveOpenPoint() {
    String feeder = "F" + moves++ % feeders;
    return new Edit(
        Kind.OPEN_POINT,
        "feeder " + feeder,
        List.of(
            operate(feeder + "." + trunkSpans + ".tie"), operate(feeder + "." + (trunkSpans - 9))));
  }

  private Upsert operate(String id) {
    Device old = Objects.requireNonNull(devices.get(id));
    Device closed = Device.of(id, old.type(), old.section(), old.node());
    closed = old.remote() ? closed.automated() : closed;
    Device row = old.normallyOpen() ? closed : closed.open();
    devices.put(id, row);
    return Upsert.of("devices", row);
  }

  /** The network after all the edits so far, made without the product's code for changes. */
  Distribution appliedTo(Distribution network) {
    Map<String, Section> newSections = new HashMap<>();
    sections.forEach(row -> newSections.put(row.id(), row));
    Map<String, Load> newLoads = new HashMap<>();
    loads.forEach(row -> newLoads.put(row.id(), row));
    return Distribution.of(
        network.id(),
        Objects.requireNonNull(network.defaults()),
        network.sources(),
        network.sections().stream().map(row -> newSections.getOrDefault(row.id(), row)).toList(),
        network.devices().stream().map(row -> devices.getOrDefault(row.id(), row)).toList(),
        network.loads().stream().map(row -> newLoads.getOrDefault(row.id(), row)).toList());
  }
}
