package io.gridrisk.engine.distribution;

import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds test networks line by line. A section is named after the node that it leads to. */
public final class Networks {
  public final List<Source> sources = new ArrayList<>();
  public final List<Section> sections = new ArrayList<>();
  public final List<Device> devices = new ArrayList<>();
  public final List<Load> loads = new ArrayList<>();

  public static <T> List<T> plus(List<T> rows, T row) {
    return Stream.concat(rows.stream(), Stream.of(row)).toList();
  }

  public static FeederResult.LoadIndices load(FeederResult result, String id) {
    return result.loads().stream().filter(load -> load.id().equals(id)).findFirst().orElseThrow();
  }

  /** At 10 kV, on the node of its own name. */
  public Networks source(String id) {
    sources.add(new Source(id, id, null, null, null, null, null, 10.0, null, null));
    return this;
  }

  /**
   * 1 km, repaired in 4 h, with 10 customers and 100 kW at its end and a device, if any, at its
   * start.
   */
  public Networks line(String from, String to, double failuresPerYear, Device.Type type) {
    sections.add(Section.of(to, from, to, 1, failuresPerYear, 4));
    loads.add(Load.of(to, to, 10, 100));
    if (type != null) {
      devices.add(Device.of(to, type, to, from));
    }
    return this;
  }

  public Networks tie(String id, String one, String other) {
    sections.add(Section.of(id, one, other, 0, 0, 0));
    devices.add(Device.of(id, Device.Type.SWITCH, id, other).open());
    return this;
  }

  public Networks section(String id, UnaryOperator<Section> change) {
    sections.replaceAll(section -> section.id().equals(id) ? change.apply(section) : section);
    return this;
  }

  public Networks device(String id, UnaryOperator<Device> change) {
    devices.replaceAll(device -> device.id().equals(id) ? change.apply(device) : device);
    return this;
  }

  /** Switching takes half an hour. */
  public Distribution model() {
    return Distribution.of("test", Defaults.switchingIn(0.5), sources, sections, devices, loads);
  }

  public FeederResult run(String... options) {
    return FeederStudy.run(model(), Map.of(), options(options));
  }

  /** Each is given as name=value. */
  public static Map<String, String> options(String... options) {
    return Arrays.stream(options)
        .map(o -> o.split("=", 2))
        .collect(Collectors.toMap(o -> o[0], o -> o[1]));
  }
}
