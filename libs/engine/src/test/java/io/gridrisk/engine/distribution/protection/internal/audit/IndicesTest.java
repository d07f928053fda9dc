package io.gridrisk.engine.distribution.protection.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.Defaults;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.internal.curves.FuseLink;
import io.gridrisk.engine.distribution.protection.internal.curves.RelayCurve;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The evaluator's indices on random feeders, against the feeder study and a slow twin. */
class IndicesTest {
  private static final int SECTIONS = 14;
  private static final double SWITCHING_HOURS = 0.75;
  private static final double TRANSFER_HOURS = 1;

  /** At this a 200K link never melts, and a 6K link does before any fast trip. */
  private static final double FAULT_A = 300;

  private final List<Stretch> sections = new ArrayList<>();
  private final Map<Integer, Installed> devices = new HashMap<>();
  private final Set<Integer> ties = new HashSet<>();

  @Test
  void withFreeTiesAndAllOrNoFusesSavedTheyAreTheFeederStudys() {
    for (int seed = 0; seed < 40; seed++) {
      boolean saving = seed % 2 == 0;
      draw(new Random(seed), false, saving);
      Indices found = evaluate(Criteria.THESIS).indices();
      FeederResult.Indices expected = FeederStudy.run(model(saving)).system();

      assertThat(new double[] {found.saidiHours(), found.saifi(), found.maifi()})
          .as("seed %d", seed)
          .containsExactly(
              new double[] {expected.saidiHours(), expected.saifi(), expected.maifi()},
              within(1e-10));
    }
  }

  @Test
  void withSplitsAndSomeFusesSavedTheyAreThoseOfEachCustomerFollowedAlone() {
    for (int seed = 0; seed < 60; seed++) {
      draw(new Random(seed), true, true);
      boolean ownZoneOnly = seed % 3 == 0;
      Indices found =
          evaluate(
                  new Criteria(
                      RelayCurve.EXTREMELY_INVERSE,
                      0.2,
                      0.2,
                      0.05,
                      0.75,
                      0.75,
                      1.35,
                      0.5,
                      1,
                      10,
                      0.25,
                      ownZoneOnly))
              .indices();
      double[] sums = new double[3];
      for (int fault = 0; fault < SECTIONS; fault++) {
        for (int load = 0; load < SECTIONS; load++) {
          follow(fault, load, FaultType.PHASE, ownZoneOnly, sums);
          follow(fault, load, FaultType.GROUND, ownZoneOnly, sums);
        }
      }

      assertThat(new double[] {found.saidiHours(), found.saifi(), found.maifi()})
          .as("seed %d", seed)
          .containsExactly(sums, within(1e-10));
    }
  }

  @Test
  void feedersAreWeighedByTheirCustomersAndMayHaveNoTemporaryFaults() {
    for (int i = 0; i < 2; i++) {
      sections.add(
          new Stretch(
              "s" + i, -1, 10 + 20 * i, 1 - i, 0, 4, 1, 1, 1, false, false, List.of(), null));
      devices.put(i, Installed.relay("d" + i, Device.Type.BREAKER, relay(false), relay(false)));
    }
    Evaluation evaluation = evaluate(Criteria.THESIS);

    // By hand: a quarter of the customers are off once, for 4 h.
    assertThat(evaluation.indices()).isEqualTo(new Indices(1, 0.25, 0, 1, 1, 0.25, 0.25, 0, 0));
    assertThat(evaluation.goal(1, 1)).isZero();
  }

  private Evaluation evaluate(Criteria criteria) {
    return Evaluator.evaluate(
        sections, devices, (type, level, device, faulted) -> FAULT_A, criteria);
  }

  private void draw(Random random, boolean mixed, boolean saving) {
    sections.clear();
    devices.clear();
    ties.clear();
    int[] parent =
        IntStream.range(0, SECTIONS)
            .map(i -> i == 0 ? -1 : Math.max(0, i - 1 - random.nextInt(3)))
            .toArray();
    boolean[] main = new boolean[SECTIONS];
    for (int tie = 0; tie < 2; tie++) {
      int end = random.nextInt(SECTIONS);
      ties.add(end);
      for (int i = end; i >= 0; i = parent[i]) {
        main[i] = true;
      }
    }
    for (int i = 0; i < SECTIONS; i++) {
      List<List<List<Integer>>> ways = new ArrayList<>();
      if (main[i] && !mixed) {
        ways.add(List.of());
      }
      while (main[i] && mixed && random.nextBoolean()) {
        ways.add(
            List.of(List.of(i, 0), List.of(random.nextInt(SECTIONS), random.nextInt(SECTIONS))));
      }
      sections.add(
          new Stretch(
              "s" + i,
              parent[i],
              1 + random.nextInt(50),
              random.nextDouble(),
              random.nextDouble(),
              0.5 + 3 * random.nextDouble(),
              SWITCHING_HOURS,
              TRANSFER_HOURS,
              1,
              main[i],
              false,
              ways,
              null));
      int choice = i == 0 ? 0 : random.nextInt(6);
      String id = "d" + i;
      if (choice == 0) {
        devices.put(
            i,
            Installed.relay(
                id,
                Device.Type.RECLOSER,
                relay(saving && (!mixed || random.nextBoolean())),
                relay(saving && (!mixed || random.nextBoolean()))));
      } else if (choice <= 2 && main[i]) {
        devices.put(i, Installed.plain(id, Device.Type.SWITCH));
      } else if (choice <= 2) {
        devices.put(
            i, Installed.fuse(id, mixed && random.nextInt(3) == 0 ? FuseLink.K6 : FuseLink.K200));
      }
    }
  }

  private static Relay relay(boolean fast) {
    return new Relay(100, 1.0, fast ? 1.0 : null);
  }

  private Distribution model(boolean saving) {
    List<Source> sources = new ArrayList<>(List.of(Source.of("S", "n-1")));
    List<Section> lines = new ArrayList<>();
    List<Device> gear = new ArrayList<>();
    List<Load> loads = new ArrayList<>();
    for (int i = 0; i < SECTIONS; i++) {
      Stretch s = sections.get(i);
      lines.add(
          Section.of(s.id(), "n" + s.parent(), "n" + i, 1, 0, 0)
              .withFailures(s.permanentPerYear(), s.temporaryPerYear(), s.repairHours()));
      loads.add(Load.of("l" + i, "n" + i, s.customers(), 1));
      Installed device = devices.get(i);
      if (device != null) {
        gear.add(
            new Device(
                device.id(),
                device.type(),
                s.id(),
                "n" + s.parent(),
                false,
                false,
                saving && device.hasRelay(),
                null,
                null));
      }
      if (ties.contains(i)) {
        String tie = "t" + i;
        sources.add(Source.of(tie, tie));
        lines.add(Section.of(tie, "n" + i, tie, 1, 0, 1));
        gear.add(Device.of(tie, Device.Type.SWITCH, tie, "n" + i).open());
      }
    }
    Defaults times =
        new Defaults(
            null,
            SWITCHING_HOURS,
            null,
            TRANSFER_HOURS,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null);
    return Distribution.of("random", times, sources, lines, gear, loads);
  }

  /** Adds one load's hours, interruptions and blinks from one section's faults of one type. */
  private void follow(int fault, int load, FaultType type, boolean ownZoneOnly, double[] sums) {
    List<Integer> above = path(fault).stream().filter(devices::containsKey).toList();
    int opens = above.stream().filter(at -> !is(at, Device.Type.SWITCH)).findFirst().orElseThrow();
    boolean fused = is(opens, Device.Type.FUSE);
    int blinks =
        !fused
            ? opens
            : above.stream()
                .filter(at -> is(at, Device.Type.RECLOSER))
                .limit(ownZoneOnly ? 1 : SECTIONS)
                .filter(at -> device(at).unit(type).fastDial() != null)
                .filter(at -> device(opens).link() == FuseLink.K200)
                .findFirst()
                .orElse(-1);
    Stretch faulted = sections.get(fault);
    double weight =
        (type == FaultType.PHASE ? 0.25 : 0.75)
            * sections.get(load).customers()
            / sections.stream().mapToInt(Stretch::customers).sum();
    List<Integer> supply = path(load);
    if (supply.contains(opens)) {
      double hours = faulted.repairHours();
      if (!supply.contains(above.get(0))) {
        hours = Math.min(hours, SWITCHING_HOURS);
      } else if (supply.stream().anyMatch(at -> at > above.get(0) && transfers(at))) {
        hours = Math.min(hours, TRANSFER_HOURS);
      }
      double blown = blinks < 0 ? faulted.temporaryPerYear() : 0;
      sums[0] += weight * (faulted.permanentPerYear() * hours + blown * faulted.repairHours());
      sums[1] += weight * (faulted.permanentPerYear() + blown);
    }
    if (supply.contains(blinks)) {
      double tried = supply.contains(opens) ? 0 : faulted.permanentPerYear();
      sums[2] += weight * (faulted.temporaryPerYear() + tried);
    }
  }

  private boolean transfers(int at) {
    Set<Integer> switches = new HashSet<>(devices.keySet());
    switches.removeIf(i -> is(i, Device.Type.FUSE));
    return switches.contains(at)
        && sections.get(at).transfers().stream()
            .anyMatch(way -> way.stream().noneMatch(set -> Collections.disjoint(set, switches)));
  }

  private Installed device(int at) {
    return Objects.requireNonNull(devices.get(at));
  }

  private boolean is(int at, Device.Type type) {
    return device(at).type() == type;
  }

  private List<Integer> path(int section) {
    return Stream.iterate(section, i -> i >= 0, i -> sections.get(i).parent()).toList();
  }
}
