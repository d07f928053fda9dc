package io.gridrisk.formats.internal.grids;

import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Generator;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.formats.internal.Draft;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Origin;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A grid being gathered from several files. */
final class GridParts {
  private static final Set<String> VARIABLE =
      Set.of(
          "wind",
          "solar",
          "photovoltaic",
          "pv",
          "rtpv",
          "csp",
          "storage",
          "ess",
          "bess",
          "battery");

  /** A row. One that is left out still has its place, since outage tables may name it. */
  static final class Part<T> {
    final String id;
    final Origin origin;
    final boolean kept;
    T value;

    Part(String id, T value, Origin origin, boolean kept) {
      this.id = id;
      this.value = value;
      this.origin = origin;
      this.kept = kept;
    }
  }

  private record Remarked(String id, double mw, Origin origin) {}

  final Origin origin;
  final List<Part<Bus>> buses = new ArrayList<>();
  final List<Part<Branch>> branches = new ArrayList<>();
  final List<Part<Generator>> generators = new ArrayList<>();
  final List<Part<Double>> loadShape = new ArrayList<>();
  final Set<String> loadedAreas = new TreeSet<>();
  @Nullable Double baseMva;

  /** False once a row is lost to an error, when checks across rows would mislead. */
  boolean whole = true;

  private final String id;
  private final String format;
  private final Findings findings;
  private final List<Part<Generator>> injections = new ArrayList<>();
  private final Map<Remark, List<Remarked>> remarks = new EnumMap<>(Remark.class);

  GridParts(String id, String format, Origin origin, Findings findings) {
    this.id = id;
    this.format = format;
    this.origin = origin;
    this.findings = findings;
  }

  /** Whether a fuel or a unit type is one whose nameplate capacity cannot be counted on. */
  static boolean isVariable(String label) {
    return Stream.of(label.toLowerCase(Locale.ROOT).split("\\P{L}+")).anyMatch(VARIABLE::contains);
  }

  /** A shunt conductance is load, as in a DC power flow, and a negative load is a generator. */
  void addBus(Bus bus, double shuntMw, Origin where) {
    double loadMw = bus.loadMw() + shuntMw;
    if (shuntMw != 0) {
      remark(Remark.SHUNT, bus.id(), shuntMw, where);
    }
    if (loadMw < 0) {
      remark(Remark.NEGATIVE_LOAD, bus.id(), -loadMw, where);
      Generator unit = new Generator("N" + bus.id(), bus.id(), -loadMw, 0.0, null);
      injections.add(new Part<>(unit.id(), unit, where, true));
    }
    Bus net =
        new Bus(
            bus.id(),
            bus.name(),
            Math.max(0, loadMw),
            bus.interruptionCostPerMwh(),
            null,
            bus.x(),
            bus.y());
    buses.add(new Part<>(bus.id(), net, where, true));
  }

  void remark(Remark remark, String subject, double mw, Origin where) {
    remarks.computeIfAbsent(remark, key -> new ArrayList<>()).add(new Remarked(subject, mw, where));
  }

  /** Validates the grid and hands it to the findings. */
  void finish() {
    remarks.forEach(this::say);
    if (!whole) {
      return;
    }
    Draft draft =
        new Draft(Kind.of(Grid.of(id, List.of(), List.of(), List.of())), format, origin, findings);
    draft.header().set(draft.field("id"), id);
    if (baseMva != null) {
      draft.header().set(draft.field("baseMva"), baseMva);
    }
    add(draft, "buses", buses);
    add(draft, "branches", branches);
    add(draft, "generators", generators);
    add(draft, "generators", injections);
    add(draft, "loadShape", loadShape);
    draft.finish();
  }

  private static <T> void add(Draft draft, String table, List<Part<T>> parts) {
    for (Part<T> part : parts) {
      if (part.kept) {
        draft.add(draft.field(table), part.value, part.origin, false);
      }
    }
  }

  private void say(Remark remark, List<Remarked> rows) {
    double mw = rows.stream().mapToDouble(Remarked::mw).sum();
    String sentence =
        remark.cause
            + ": "
            + Remark.some(rows.stream().map(Remarked::id).toList())
            + (mw == 0 ? "." : String.format(Locale.ROOT, " (%,.1f MW).", mw));
    if (remark.remedy.isEmpty()) {
      findings.note(id + ": " + sentence);
    } else {
      findings.warning(rows.get(0).origin(), sentence, remark.remedy);
    }
  }
}
