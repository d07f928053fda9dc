package io.gridrisk.importers.internal.bdgd;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.importers.internal.bdgd.Remarks.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hangs each distribution transformer on the network, behind a fuse of its own. */
final class Transformers {
  @SuppressWarnings("ArrayRecordComponent") // Compared by identity only.
  private record Unit(
      String id,
      String feeder,
      List<String> pacs,
      String set,
      double[] point,
      boolean fused,
      boolean deactivated,
      boolean toMediumVoltage) {}

  private final Network network;
  private final List<Unit> units = new ArrayList<>();
  private final IdentityHashMap<Unit, Link> inSeries = new IdentityHashMap<>();

  Transformers(@Nullable Table table, Network network) {
    this.network = network;
    if (table != null) {
      table.read(
          row ->
              units.add(
                  new Unit(
                      row.text("COD_ID"),
                      row.text("CTMT"),
                      List.of(
                          row.text("PAC_1"),
                          row.text("PAC_2"),
                          row.text("PAC_3").replaceFirst("^0$", "")),
                      row.code("CONJ"),
                      Shapes.centre(row.geometry()),
                      Codes.isFuseLink(row.code("CAP_ELO")),
                      row.isDeactivated(),
                      row.number("TEN_LIN_SE") > 1 && row.number("TEN_LIN_SE") < 70)),
          "COD_ID",
          "PAC_1");
    }
    units.sort(
        Comparator.comparing(Unit::id)
            .thenComparing(Unit::deactivated)
            .thenComparing(unit -> unit.pacs.get(0)));
  }

  /**
   * One that steps to another medium voltage, or isolates a single-wire line, is part of a path.
   */
  void addThoseInSeries() {
    for (Unit unit : units) {
      Joint one = network.find(unit.feeder, unit.pacs.get(0));
      Joint other = network.find(unit.feeder, unit.pacs.get(1));
      if (unit.toMediumVoltage
          && !unit.id.isEmpty()
          && one != null
          && other != null
          && !one.equals(other)) {
        Link link = network.link(unit.id, unit.feeder, one, other);
        link.element = TypicalValues.Element.TRANSFORMER;
        link.course = unit.point;
        inSeries.put(unit, link);
      }
    }
  }

  /** Adds the others to the energised network, and gives every transformer a load. */
  void hang(Places places, Customers customers) {
    Set<String> ids = new HashSet<>();
    Set<List<Object>> seen = new HashSet<>();
    List<Runnable> additions = new ArrayList<>();
    for (Unit unit : units) {
      if (!seen.add(List.of(unit.id, unit.feeder, unit.pacs))) {
        network.remarks.add(Sort.DOUBLED_ROW, unit.id);
        continue;
      }
      String id = Network.unused(unit.id.isEmpty() ? "UNTRMT:" + unit.pacs.get(0) : unit.id, ids);
      ids.add(id);
      if (!id.equals(unit.id)) {
        network.remarks.add(Sort.ID_REPEATED, id);
      }
      Link series = inSeries.get(unit);
      Joint primary =
          series != null
              ? (series.from.depth > series.to.depth ? series.from : series.to)
              : primary(unit, id, places);
      LoadTally load =
          customers.addTransformer(id, unit.id, unit.feeder, unit.pacs, primary, unit.set);
      if (series == null) {
        additions.add(() -> connect(unit, load, customers));
      }
    }
    // Whether a deactivated transformer is needed shows only in its customers.
    customers.read(places);
    additions.forEach(Runnable::run);
  }

  private Joint primary(Unit unit, String id, Places places) {
    Joint best =
        unit.pacs.stream()
            .map(pac -> network.find(unit.feeder, pac))
            .filter(Objects::nonNull)
            .min(
                Comparator.comparing((Joint joint) -> !joint.isLive())
                    .thenComparing(joint -> !unit.feeder.equals(joint.supply)))
            .orElse(null);
    if (best != null) {
      if (network.find(unit.feeder, unit.pacs.get(0)) == null) {
        network.remarks.add(Sort.TRANSFORMER_REVERSED, id);
      }
      return best;
    }
    for (Joint near : places.near(unit.point)) {
      if (unit.feeder.equals(near.supply)) {
        network.remarks.add(Sort.TRANSFORMER_BY_GEOMETRY, id + " (at " + near.id + ")");
        return near;
      }
    }
    return network.newJoint(id + ":mv");
  }

  private void connect(Unit unit, LoadTally load, Customers customers) {
    if (unit.deactivated && load.customers == 0) {
      network.remarks.add(Sort.DEACTIVATED, load.id);
      customers.remove(load);
      return;
    }
    Joint primary = load.joint;
    load.joint = network.newJoint(load.id + ":lv");
    load.joint.point = unit.point.length > 0 ? unit.point : primary.point;
    load.joint.supply = primary.supply;
    Link link = network.link(load.id, unit.feeder, primary, load.joint);
    link.element = TypicalValues.Element.TRANSFORMER;
    link.device = Device.Type.FUSE;
    if (!unit.fused) {
      network.remarks.add(Sort.TRANSFORMER_FUSE, load.id);
    }
  }
}
