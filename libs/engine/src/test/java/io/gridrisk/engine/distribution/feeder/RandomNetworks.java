package io.gridrisk.engine.distribution.feeder;

import io.gridrisk.engine.distribution.DamageCost;
import io.gridrisk.engine.distribution.Defaults;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Policy;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Small seeded networks with every sort of device at either end of their sections. */
public final class RandomNetworks {
  private final Random random;
  private final boolean plainTimes;
  private final List<Section> sections = new ArrayList<>();
  private final List<Device> devices = new ArrayList<>();
  private int doubtful;

  private RandomNetworks(long seed, boolean plainTimes) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.plainTimes = plainTimes;
    doubtful = random.nextBoolean() ? 0 : 3;
  }

  public static Distribution of(long seed, Policy policy) {
    return new RandomNetworks(seed, policy == Policy.STAGED).build(policy);
  }

  private Distribution build(Policy policy) {
    int roots = 1 + random.nextInt(3);
    int nodes = 2 * roots + 3 + random.nextInt(12);
    List<Source> sources = new ArrayList<>();
    List<Load> loads = new ArrayList<>();
    for (int n = 0; n < nodes; n++) {
      if (n < roots) {
        boolean fails = random.nextInt(3) == 0;
        sources.add(
            new Source(
                "SP" + n,
                "" + n,
                null,
                null,
                null,
                fails ? 0.2 : null,
                fails ? 3.0 : null,
                null,
                null,
                null));
      } else {
        int above = n < 2 * roots ? n - roots : random.nextBoolean() ? n - 1 : random.nextInt(n);
        String id = section("" + above, "" + n);
        equip(id, "" + above, above < roots ? 0.9 : 0.6, above < roots);
        equip(id, "" + n, 0.25, false);
      }
      if (n == roots || random.nextInt(4) > 0) {
        loads.add(
            new Load(
                "L" + n,
                "" + n,
                1 + random.nextInt(200),
                500 * random.nextDouble(),
                null,
                null,
                random.nextBoolean() ? "home" : "shop",
                "set" + n % 2,
                null,
                null));
      }
    }
    for (int ties = random.nextInt(5); ties > 0; ties--) {
      tie(nodes);
    }
    Defaults defaults =
        new Defaults(
            policy,
            1.0,
            0.02,
            plainTimes ? 1.0 : 1.5,
            0.01,
            null,
            20.0,
            5.0,
            null,
            null,
            null,
            null);
    return Distribution.of("random", defaults, sources, sections, devices, loads)
        .withDamageCosts(
            List.of(
                new DamageCost("a", "home", 1, 2),
                new DamageCost("b", "shop", 0.5, 4),
                new DamageCost("c", "shop", 4, 50)));
  }

  /** Open at one end or at both, or three sections that meet at a dead node. */
  private void tie(int nodes) {
    int one = random.nextInt(nodes);
    int other = (one + 1 + random.nextInt(nodes - 1)) % nodes;
    int sort = random.nextInt(6);
    if (sort == 0) {
      String dead = "dead" + sections.size();
      for (int node : new int[] {one, other, random.nextInt(nodes)}) {
        add(
            Device.Type.SWITCH,
            section("" + node, dead),
            random.nextBoolean() ? dead : "" + node,
            true);
      }
    } else {
      String id = section("" + one, "" + other);
      add(Device.Type.SWITCH, id, "" + other, true);
      if (sort <= 2) {
        add(Device.Type.SWITCH, id, "" + one, sort == 1);
      }
    }
  }

  private String section(String one, String other) {
    String id = "S" + sections.size();
    boolean reversed = random.nextBoolean();
    double repairHours = random.nextInt(5) == 0 ? 0.7 : 4 + random.nextInt(2);
    sections.add(
        Section.of(
                id, reversed ? other : one, reversed ? one : other, 0.2 + random.nextDouble(), 0, 0)
            .withFailures(
                0.3 * random.nextDouble(),
                random.nextBoolean() ? random.nextDouble() : null,
                repairHours));
    return id;
  }

  private void equip(String section, String node, double chance, boolean isHead) {
    if (random.nextDouble() < chance) {
      Device.Type[] types = Device.Type.values();
      add(
          random.nextInt(3) == 0 && !isHead
              ? Device.Type.SWITCH
              : types[random.nextInt(isHead ? 2 : types.length)],
          section,
          node,
          false);
    }
    if (random.nextInt(10) == 0) {
      add(Device.Type.SWITCH, section, node, false);
    }
  }

  private void add(Device.Type type, String section, String node, boolean open) {
    boolean mayFail = type != Device.Type.FAULT_INDICATOR && doubtful > 0 && random.nextInt(4) == 0;
    doubtful -= mayFail ? 1 : 0;
    devices.add(
        new Device(
            "D" + devices.size(),
            type,
            section,
            node,
            open,
            !plainTimes && random.nextInt(3) == 0,
            type == Device.Type.RECLOSER && random.nextBoolean(),
            !plainTimes && random.nextInt(10) == 0 ? 0.5 : null,
            mayFail ? 0.05 + 0.3 * random.nextDouble() : null));
  }
}
