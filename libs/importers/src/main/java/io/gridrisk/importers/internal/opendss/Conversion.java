package io.gridrisk.importers.internal.opendss;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Remark;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.formats.internal.Draft;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Words;
import io.gridrisk.importers.internal.opendss.Remarks.Topic;
import java.util.ArrayList;
import java.util.List;

/** Writes a circuit as a distribution model, each row with the line of the script that made it. */
final class Conversion {
  private final Circuit circuit;
  private final Remarks remarks;
  private final Draft draft;

  private Conversion(Circuit circuit, Remarks remarks, Draft draft) {
    this.circuit = circuit;
    this.remarks = remarks;
    this.draft = draft;
  }

  static String modelId(String circuitName) {
    return FileNames.modelId(circuitName.replaceAll("[/\\\\]", "-") + ".dss");
  }

  static void deliver(Circuit circuit, Origin origin, Remarks remarks, Findings findings) {
    int errors = findings.errors();
    List<Branch> elements = Branches.of(circuit, remarks, findings);
    Switchgear.place(circuit, elements, remarks, findings);
    if (findings.errors() > errors) {
      return;
    }
    Outages.assign(elements, remarks);
    Kind kind =
        Kind.ALL.stream()
            .filter(each -> each.name().equals(Distribution.KIND))
            .findFirst()
            .orElseThrow();
    Draft draft = new Draft(kind, "opendss", origin, findings);
    new Conversion(circuit, remarks, draft).fill(Parallels.merge(elements, remarks), origin);
    draft.finish();
    for (Remark remark : remarks.rows()) {
      if (remark.id().equals(Words.camelCase(Topic.IMPLAUSIBLE_RATES))) {
        findings.warning(origin, remark.text(), Outages.RATE_REMEDY);
      } else if (remark.id().equals(Words.camelCase(Topic.STRANDED_LOADS))) {
        findings.warning(origin, remark.text(), "Check the names of their buses.");
      } else {
        findings.note(remark.text());
      }
    }
  }

  private void fill(List<Branch> branches, Origin origin) {
    draft.header().set(draft.field("id"), modelId(circuit.name));
    draft.header().set(draft.field("name"), circuit.name);
    List<Source> sources = new ArrayList<>();
    for (DssObject source : inService(DssClass.VSOURCE)) {
      Source row =
          new Source(
              source.name,
              source.bus(1),
              null,
              null,
              null,
              null,
              null,
              source.number("basekv", 115),
              source.numbers.get("pu"),
              null);
      sources.add(row);
      add("sources", row, source.origin);
    }
    List<DssObject> loads = inService(DssClass.LOAD);
    Tracing tracing = new Tracing(sources, branches, remarks);
    tracing.keepToMeters(loads);
    Outages.checkPlausible(branches, remarks);
    boolean anyProtection = false;
    for (Branch branch : branches) {
      add("sections", branch.section(), branch.element.origin);
      for (Device device : branch.devices) {
        if (device != null) {
          add("devices", device, branch.element.origin);
          anyProtection |= device.type().protects();
          if (!device.type().protects()) {
            remarks.add(Topic.SWITCHING, device.id());
          }
        }
      }
    }
    if (!anyProtection) {
      sources.forEach(source -> remarks.add(Topic.NO_PROTECTION, "Vsource." + source.id()));
    }
    for (DssObject load : loads) {
      if (tracing.touches(load.bus(1))) {
        add("loads", load(load), load.origin);
      } else {
        remarks.add(
            Topic.STRANDED_LOADS, "%s (NumCust=%d)".formatted(load.id(), load.whole("numcust", 1)));
      }
    }
    circuit.coordinates.byBus.values().stream()
        .filter(node -> tracing.touches(node.id()))
        .forEach(node -> add("nodes", node, origin));
    if (circuit.coordinates.inDegrees) {
      draft.header().set(draft.field("crs"), "EPSG:4326");
    }
    remarks.rows().forEach(remark -> add("remarks", remark, origin));
  }

  private List<DssObject> inService(DssClass type) {
    List<DssObject> kept = new ArrayList<>();
    for (DssObject object : circuit.all(type)) {
      if (object.enabled && !object.isOpen(1)) {
        kept.add(object);
      } else {
        remarks.add(Topic.DISABLED, object.id());
      }
    }
    return kept;
  }

  private Load load(DssObject load) {
    String basis = load.texts.getOrDefault("basis", "");
    double powerFactor = Math.abs(load.number("pf", 0.88));
    double billedKw = load.number("kwh", 0) / (24 * load.number("kwhdays", 30));
    double peakKw =
        switch (basis) {
          case "kva" -> load.number("kva", 0) * powerFactor;
          case "xfkva" ->
              load.number("xfkva", 0) * load.number("allocationfactor", 0.5) * powerFactor;
          case "kwh" -> billedKw * load.number("cfactor", 4);
          default -> {
            if (!load.has("kw")) {
              remarks.add(Topic.DEFAULT_DEMAND, load.id());
            }
            yield load.number("kw", 10);
          }
        };
    if (basis.equals("kvar")) {
      powerFactor = peakKw / Math.hypot(peakKw, load.number("kvar", 0));
    }
    if (peakKw < 0) {
      remarks.add(Topic.NEGATIVE_DEMAND, load.id());
    } else if (!basis.equals("kwh")) {
      remarks.add(Topic.NOMINAL_DEMAND, load.id());
    }
    if (!load.has("numcust")) {
      remarks.add(Topic.ONE_CUSTOMER, load.id());
    }
    return new Load(
        load.name,
        load.bus(1),
        load.whole("numcust", 1),
        Math.max(0, basis.equals("kwh") ? billedKw : peakKw),
        Math.max(0, peakKw),
        powerFactor >= 0.1 ? powerFactor : null,
        null,
        null,
        null,
        null);
  }

  private void add(String table, Object row, Origin origin) {
    draft.add(draft.field(table), row, origin, false);
  }
}
