package io.gridrisk.importers.internal.bdgd;

import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.formats.internal.Words;
import io.gridrisk.importers.internal.bdgd.Remarks.Sort;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes a repaired network as a model's rows. */
final class ModelBuilder {
  private static final MathContext DIGITS = new MathContext(11);

  final List<Section> sections = new ArrayList<>();
  final List<Device> devices = new ArrayList<>();
  final Map<String, Conductor> conductors = new TreeMap<>();
  final Set<TypicalValues.Element> used = EnumSet.noneOf(TypicalValues.Element.class);

  private final Remarks remarks;
  private final TypicalValues typical;
  private final Map<String, Conductor> wires = new HashMap<>();
  private final Set<String> sectionIds = new HashSet<>();
  private final Set<String> deviceIds = new HashSet<>();

  ModelBuilder(Network network, @Nullable Table segcon, TypicalValues typical) {
    remarks = network.remarks;
    this.typical = typical;
    if (segcon != null) {
      segcon.read(
          row ->
              wires.put(
                  row.text("COD_ID"),
                  new Conductor(
                      "",
                      null,
                      null,
                      null,
                      positive(row, "R1", 1e4),
                      positive(row, "X1", 1e4),
                      positive(row, "CNOM", 1e6))),
          "COD_ID");
    }
    network.heads.values().forEach(ModelBuilder::turnAwayFrom);
    network.links.forEach(this::add);
  }

  /** To fewer digits than any format keeps, so that all of them give the same model. */
  static double rounded(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : value;
  }

  private static @Nullable Double positive(Row row, String column, double most) {
    double value = row.number(column);
    return value >= 1e-3 && value <= most ? rounded(value) : null;
  }

  /** Then each device can sit at the start of its section. */
  private static void turnAwayFrom(Joint head) {
    Set<Link> turned = new HashSet<>();
    Deque<Joint> stack = new ArrayDeque<>(List.of(head));
    while (!stack.isEmpty()) {
      Joint at = stack.pop();
      for (Link link : at.links) {
        if (!link.open && turned.add(link)) {
          if (!link.from.equals(at)) {
            link.turn();
          }
          stack.push(link.to);
        }
      }
    }
  }

  private void add(Link link) {
    TypicalValues.Element element = link.element;
    boolean transformer = element == TypicalValues.Element.TRANSFORMER;
    // Each layer has ids of its own, so they can clash.
    String layer = transformer ? "UNTRMT:" : link.device != null ? "UNSEMT:" : "UNREMT:";
    String id = claim(link.id, layer, sectionIds);
    String feeder = link.open || link.from.supply == null ? link.feeder : link.from.supply;
    if (!feeder.equals(link.feeder)) {
      remarks.add(Sort.OTHER_FEEDER, id + " (" + feeder + ")");
    }
    TypicalValues.Values values =
        element == null || link.open ? new TypicalValues.Values(0, 0, 0) : typical.get(element);
    boolean own = !link.isSpan();
    boolean fails = own && values.failuresPerYear() + values.temporaryFailuresPerYear() > 0;
    if (element != null) {
      used.add(element);
    }
    sections.add(
        new Section(
            id,
            link.from.id,
            link.to.id,
            transformer ? Section.Type.TRANSFORMER : null,
            feeder.isEmpty() || link.open ? null : feeder,
            own || element == null ? null : conductor(link.conductor, element),
            rounded(link.metres / 1000),
            own ? values.failuresPerYear() : null,
            own && values.temporaryFailuresPerYear() > 0 ? values.temporaryFailuresPerYear() : null,
            fails ? values.repairHours() : null,
            null,
            null,
            null,
            null,
            null,
            Shapes.wkt(link.course)));
    if (link.device != null) {
      String name = claim(transformer ? link.id + ":fuse" : link.id, layer, deviceIds);
      // At its dead end, an open switch leaves no section without supply.
      Joint at = link.open && !link.to.isLive() ? link.to : link.from;
      devices.add(
          new Device(name, link.device, id, at.id, link.open, link.remote, false, null, null));
    }
  }

  private static String claim(String id, String layer, Set<String> taken) {
    String free = Network.unused(taken.contains(id) ? layer + id : id, taken);
    taken.add(free);
    return free;
  }

  /** One type for each wire and each way of laying it. */
  private String conductor(String code, TypicalValues.Element element) {
    Conductor wire = wires.get(code);
    String id = (wire == null ? "" : code + ":") + Words.camelCase(element);
    if (wire == null && !wires.isEmpty()) {
      remarks.add(Sort.CONDUCTOR_UNKNOWN, code.isEmpty() ? "none" : code);
    }
    TypicalValues.Values values = typical.get(element);
    return conductors
        .computeIfAbsent(
            id,
            key ->
                new Conductor(
                    id,
                    values.failuresPerYear(),
                    values.temporaryFailuresPerYear() > 0
                        ? values.temporaryFailuresPerYear()
                        : null,
                    values.repairHours(),
                    wire == null ? null : wire.resistanceOhmPerKm(),
                    wire == null ? null : wire.reactanceOhmPerKm(),
                    wire == null ? null : wire.ampacityA()))
        .id();
  }
}
