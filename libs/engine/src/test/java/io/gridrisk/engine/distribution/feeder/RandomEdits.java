package io.gridrisk.engine.distribution.feeder;

import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.DamageCost;
import io.gridrisk.engine.distribution.Defaults;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Policy;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.internal.Division;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded edits of every table of a network. Many leave it invalid. */
final class RandomEdits {
  private final Random random;
  private Map<List<String>, Object> rows = new LinkedHashMap<>();
  private Map<List<String>, Object> before = Map.of();
  private int made;

  /**
   * Starts from two random networks side by side, with voltages so that transfers can be limited.
   */
  RandomEdits(long seed, Policy policy) {
    random = new Random(seed);
    for (String side : List.of("", "b")) {
      Distribution start = RandomNetworks.of(side.isEmpty() ? seed : ~seed, policy);
      start
          .sources()
          .forEach(
              row -> put("sources", row.id() + side, source(row.id() + side, row.node() + side)));
      start.sections().forEach(row -> section(row.id() + side, row.from() + side, row.to() + side));
      start
          .devices()
          .forEach(
              row ->
                  put(
                      "devices",
                      row.id() + side,
                      new Device(
                          row.id() + side,
                          row.type(),
                          row.section() + side,
                          row.node() + side,
                          row.normallyOpen(),
                          row.remote(),
                          row.fuseSaving(),
                          row.switchingHours(),
                          side.isEmpty() ? row.failureProbability() : null)));
      start.loads().forEach(row -> load(row.id() + side, row.node() + side));
      start.damageCosts().forEach(row -> put("damageCosts", row.id(), row));
    }
    conductor();
    defaults(policy);
  }

  Distribution model() {
    return Distribution.of(
            "random",
            all(Defaults.class).get(0),
            all(Source.class),
            all(Section.class),
            all(Device.class),
            all(Load.class))
        .withConductors(all(Conductor.class))
        .withFeeders(all(Feeder.class))
        .withDamageCosts(all(DamageCost.class));
  }

  /** Makes a few edits, and gives what they changed. */
  List<Division.Swap> next() {
    before = new LinkedHashMap<>(rows);
    do {
      edit();
    } while (random.nextInt(3) == 0
        && !all(Section.class).isEmpty()
        && !all(Device.class).isEmpty());
    return Stream.concat(before.keySet().stream(), rows.keySet().stream())
        .distinct()
        .filter(key -> !Objects.equals(before.get(key), rows.get(key)))
        .map(key -> new Division.Swap(key.get(0), key.get(1), before.get(key), rows.get(key)))
        .toList();
  }

  void undo() {
    rows = new LinkedHashMap<>(before);
  }

  private void edit() {
    String id = "new" + made++;
    Section section = any(all(Section.class));
    switch (random.nextInt(19)) {
      case 0 -> section(section.id(), section.from(), section.to());
      case 1 -> section(section.id(), section.from(), node());
      case 2 -> section(id, node(), random.nextBoolean() ? id : node());
      case 3, 4 -> {
        String far = node();
        section(id, node(), far);
        put("devices", id, Device.of(id, Device.Type.SWITCH, id, far).open());
      }
      case 5, 6 ->
          all(Device.class).stream()
              .filter(device -> random.nextInt(12) == 0)
              .limit(2)
              .forEach(this::operate);
      case 7 ->
          all(Device.class).stream()
              .filter(device -> device.normallyOpen() && random.nextInt(3) == 0)
              .limit(1)
              .forEach(this::operate);
      case 8 ->
          put(
              "devices",
              id,
              Device.of(id, any(List.of(Device.Type.values())), section.id(), section.to()));
      case 9 -> load(random.nextBoolean() ? id : "L" + random.nextInt(9), node());
      case 10 -> {
        String source = "SP" + random.nextInt(12);
        put("sources", source, source(source, node()));
      }
      case 11 -> {
        rows.remove(List.of("sections", section.id()));
        rows.values()
            .removeIf(row -> row instanceof Device device && device.section().equals(section.id()));
      }
      case 12 ->
          rows.remove(
              any(rows.keySet().stream().filter(key -> !key.get(0).equals("defaults")).toList()));
      case 13 -> {
        String name = any(List.of("F0", "F1", "D0", "SP0", "S1", "D0b"));
        put(
            "feeders",
            name,
            Feeder.of(name).withTimes(0.25 * (1 + random.nextInt(8)), random.nextDouble()));
      }
      case 14 -> conductor();
      case 15, 16 ->
          put(
              "sections",
              section.id(),
              section.withFailures(any(List.of(0.1, 0.3, 0.0, 9_000.0)), null, null));
      case 17 ->
          all(Load.class).stream()
              .limit(2)
              .forEach(
                  old ->
                      put(
                          "loads",
                          old.id(),
                          old.withDemandTimes(any(List.of(0.5, 1.5, 1.1, -1.0)))));
      default -> defaults(all(Defaults.class).get(0).policy());
    }
  }

  private void operate(Device old) {
    put(
        "devices",
        old.id(),
        new Device(
            old.id(),
            old.type(),
            old.section(),
            old.node(),
            !old.normallyOpen(),
            old.remote(),
            old.fuseSaving(),
            old.switchingHours(),
            old.failureProbability()));
  }

  private Source source(String id, String node) {
    int sort = random.nextInt(4);
    return new Source(
        id,
        node,
        null,
        sort == 0 ? "station" : null,
        sort == 0 ? any(List.of("TA", "TB")) : null,
        sort == 1 ? 0.2 : null,
        sort == 1 ? 3.0 : null,
        13.8,
        null,
        random.nextInt(3) == 0 ? 3_000.0 : null);
  }

  private void section(String id, String from, String to) {
    boolean own = random.nextBoolean();
    put(
        "sections",
        id,
        new Section(
            id,
            from,
            to,
            null,
            random.nextInt(6) == 0 ? "F" + random.nextInt(2) : null,
            "wire",
            0.2 + random.nextDouble(),
            own ? random.nextDouble() : null,
            random.nextBoolean() ? random.nextDouble() : null,
            own ? 0.7 + random.nextInt(4) : null,
            null,
            null,
            null,
            null,
            null,
            null));
  }

  private void load(String id, String node) {
    put(
        "loads",
        id,
        new Load(
            id,
            node,
            random.nextInt(200),
            500 * random.nextDouble(),
            null,
            null,
            any(List.of("home", "shop")),
            "set" + random.nextInt(3),
            null,
            null));
  }

  private void conductor() {
    put(
        "conductors",
        "wire",
        new Conductor(
            "wire", random.nextDouble(), null, 4.0, 0.5, 0.4, 60 + 100 * random.nextDouble()));
  }

  private void defaults(Policy policy) {
    put(
        "defaults",
        "",
        new Defaults(
            policy,
            1.0,
            0.02,
            random.nextBoolean() ? 1.5 : null,
            0.01,
            null,
            20.0,
            5.0,
            any(Arrays.asList(null, true, false)),
            null,
            null,
            null));
  }

  private String node() {
    Section section = any(all(Section.class));
    return random.nextBoolean() ? section.from() : section.to();
  }

  private void put(String table, String id, Object row) {
    rows.put(List.of(table, id), row);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private <T> List<T> all(Class<T> table) {
    return rows.values().stream().filter(table::isInstance).map(table::cast).toList();
  }
}
