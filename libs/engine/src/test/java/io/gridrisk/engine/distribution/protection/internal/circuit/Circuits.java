package io.gridrisk.engine.distribution.protection.internal.circuit;

import io.gridrisk.engine.distribution.Capacitor;
import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Networks;
import io.gridrisk.engine.distribution.Regulator;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.hipparchus.complex.Complex;

/** Test feeders at 10 kV, from the source S. A section is named after the node that it leads to. */
final class Circuits {
  static final Complex SOURCE_OHM = new Complex(0.1, 1);
  static final Complex SOURCE_ZERO_OHM = new Complex(0.3, 0.8);

  final Networks rows = new Networks();
  final List<Generator> generators = new ArrayList<>();
  final List<Capacitor> capacitors = new ArrayList<>();
  final List<Regulator> regulators = new ArrayList<>();
  final List<String> nodes = new ArrayList<>(List.of("S"));

  Circuits() {
    rows.sources.add(
        new Source(
            "S", "S", null, null, null, null, null, 10.0, null, null, null, 0.1, 1.0, 0.3, 0.8,
            null, null, null, null));
  }

  static Circuits random(Random random, int sections, String conductor) {
    Circuits made = new Circuits();
    for (int i = 1; i <= sections; i++) {
      String node = "n" + i;
      made.line(
          i == 1 ? "S" : "n" + (1 + random.nextInt(i - 1)),
          node,
          conductor,
          0.3 + 2 * random.nextDouble(),
          50 + 300 * random.nextDouble(),
          0.85 + 0.15 * random.nextDouble());
      if (random.nextInt(3) == 0) {
        made.generators.add(
            generator(node, 100 + 500 * random.nextDouble(), 0, false, random.nextInt(4) == 0));
      }
      if (random.nextInt(4) == 0) {
        made.capacitors.add(new Capacitor(node, node, 200 * random.nextDouble()));
      }
    }
    return made;
  }

  static Generator generator(
      String node, double kva, double maxKvar, boolean holdsVoltage, boolean ungrounded) {
    return new Generator(
        node,
        node,
        kva,
        null,
        maxKvar,
        null,
        holdsVoltage,
        true,
        1.0,
        30.0,
        20.0,
        23.0,
        1_000.0,
        1.0,
        5.0,
        ungrounded);
  }

  Circuits line(
      String from, String to, String conductor, double km, double kw, double powerFactor) {
    rows.sections.add(
        new Section(
            to, from, to, null, null, conductor, km, 0.1, null, 4.0, null, null, null, null, null,
            null));
    rows.loads.add(new Load(to, to, 10, kw, kw, powerFactor, null, null, null, null));
    if (from.equals("S") || from.equals("T")) {
      rows.devices.add(Device.of(to, Device.Type.BREAKER, to, from));
    }
    nodes.add(to);
    return this;
  }

  /** 1 ohm of pure resistance and 100 A, with a load at unity power factor. */
  Circuits resistor(String from, String to, double kw) {
    return line(from, to, "resistor", 1, kw, 1);
  }

  Circuits neighbour(
      String id, String node, Complex ohm, double emergencyKva, double continuousKva) {
    rows.sources.add(
        new Source(
            id,
            id,
            null,
            null,
            null,
            null,
            null,
            10.0,
            null,
            emergencyKva,
            continuousKva,
            ohm.getReal(),
            ohm.getImaginary(),
            null,
            null,
            null,
            null,
            null,
            null));
    rows.tie("to" + id, id, node);
    return this;
  }

  Distribution model() {
    return new Distribution(
        "test",
        null,
        null,
        null,
        rows.sources,
        rows.sections,
        rows.devices,
        rows.loads,
        List.of(
            new Conductor(
                "transposed",
                null,
                null,
                null,
                0.4,
                0.5,
                null,
                0.6,
                1.9,
                null,
                null,
                null,
                null,
                null),
            new Conductor(
                "flat", null, null, null, 0.4, 0.5, null, null, null, 0.06, 0.55, 0.5, 0.4, null),
            new Conductor("resistor", null, null, null, 1.0, 0.0, 100.0)),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        generators,
        capacitors,
        regulators);
  }

  Circuit circuit() {
    return Circuit.all(model()).get(0);
  }

  Map<String, Complex> outputs() {
    return generators.stream()
        .collect(Collectors.toMap(Generator::node, g -> new Complex(g.ratedKva())));
  }
}
