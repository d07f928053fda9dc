package io.gridrisk.benchmarks;

import io.gridrisk.engine.distribution.Defaults;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Generated feeders of 5,000 sections. A trunk of 1,000 has a switch on every tenth, a tenth of
 * them remote, and 10 ties to the next feeder or to a spare source. Each of its 400 fused laterals
 * has 6 spans and 4 transformers with customers. A shorter trunk keeps these proportions.
 */
final class Feeders {
  private final List<Source> sources = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();
  private final List<Device> devices = new ArrayList<>();
  private final List<Load> loads = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private final int trunkSpans;

  private Feeders(int trunkSpans) {
    this.trunkSpans = trunkSpans;
  }

  /** A fuse at each transformer makes 2,101 blocks of a feeder's 501. */
  static Distribution generate(int feeders, boolean fusedTransformers) {
    return generate("generated", feeders, 1_000, fusedTransformers);
  }

  /** A feeder has five sections for each span of its trunk, whose spans come in hundreds. */
  static Distribution generate(String id, int feeders, int trunkSpans, boolean fusedTransformers) {
    Feeders network = new Feeders(trunkSpans);
    for (int f = 0; f < feeders; f++) {
      network.feeder("F" + f, feeders == 1 ? null : "F" + (f + 1) % feeders, fusedTransformers);
    }
    if (feeders == 1) {
      network.sources.add(Source.of("spare", "spare"));
    }
    return Distribution.of(
        id,
        Defaults.switchingIn(1),
        network.sources,
        network.sections,
        network.devices,
        network.loads);
  }

  private void feeder(String name, @Nullable String neighbour, boolean fusedTransformers) {
    sources.add(Source.of(name, name + ".0"));
    for (int i = 1; i <= trunkSpans; i++) {
      String above = name + "." + (i - 1);
      String node = span(above, name + "." + i);
      if (i % 10 == 1) {
        Device device =
            Device.of(node, i == 1 ? Device.Type.BREAKER : Device.Type.SWITCH, node, above);
        devices.add(i % 100 == 1 ? device.automated() : device);
      }
      if (i % 5 < 2) {
        lateral(node, fusedTransformers);
      }
      if (i % 100 == 0) {
        String far = neighbour == null ? "spare" : neighbour + "." + (i - 50);
        sections.add(Section.of(node + ".tie", node, far, 0, 0, 0));
        Device tie = Device.of(node + ".tie", Device.Type.SWITCH, node + ".tie", far).open();
        devices.add(i == trunkSpans ? tie.automated() : tie);
      }
    }
  }

  private void lateral(String tap, boolean fusedTransformers) {
    devices.add(Device.of(tap + ".1", Device.Type.FUSE, tap + ".1", tap));
    String node = tap;
    for (int i = 1; i <= 6; i++) {
      node = span(node, tap + "." + i);
      if (i > 2) {
        String id = node + ".T";
        sections.add(Section.of(id, node, id, 0, 0.015, 10));
        loads.add(Load.of(id, id, 1 + random.nextInt(40), 1 + random.nextInt(100) / 10.0));
        if (fusedTransformers) {
          devices.add(Device.of(id, Device.Type.FUSE, id, node));
        }
      }
    }
  }

  private String span(String from, String to) {
    int metres = 20 + random.nextInt(60);
    sections.add(Section.of(to, from, to, metres / 1e3, metres / 1e4, 4));
    return to;
  }
}
