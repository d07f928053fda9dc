package io.gridrisk.importers.internal.bdgd;

import com.carrotsearch.hppc.LongHashSet;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.importers.internal.bdgd.Remarks.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Streams the customer tables into loads, and accounts for every row. */
final class Customers {
  private static final List<String> ENERGY = months("ENE");
  private static final List<String> DEMAND = months("DEM");
  private static final List<String> DIC = months("DIC");
  private static final List<String> FIC = months("FIC");

  private final Map<Layer, Table> layers;
  private final Network network;
  private final Map<String, LoadTally> loads = new TreeMap<>();
  private final Map<String, LoadTally> byTransformer = new HashMap<>();
  private final Map<List<String>, LoadTally> byFeederAndTransformer = new HashMap<>();
  private final Map<String, LoadTally> byTerminal = new HashMap<>();
  private final Map<String, LoadTally> unplaced = new HashMap<>();
  private final LongHashSet fingerprints = new LongHashSet();
  private long rows;
  private long deactivated;
  private long repeated;
  private long unrecorded;
  private long withoutEnergy;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record MvCustomer(
      String id, String feeder, String pac, double[] point, LoadTally.Customer figures) {}

  Customers(Map<Layer, Table> layers, Network network) {
    this.layers = layers;
    this.network = network;
  }

  private static List<String> months(String prefix) {
    return IntStream.rangeClosed(1, 12)
        .mapToObj(month -> prefix + (month < 10 ? "_0" : "_") + month)
        .toList();
  }

  /** Where transformers share a code, a customer goes to the one of its feeder. */
  LoadTally addTransformer(
      String id, String code, String feeder, List<String> pacs, Joint primary, String set) {
    LoadTally load = add(id, primary, set);
    if (!code.isEmpty() && byTransformer.putIfAbsent(code, load) != null) {
      byFeederAndTransformer.putIfAbsent(List.of(feeder, code), load);
    } else {
      byFeederAndTransformer.put(List.of(feeder, code), load);
    }
    pacs.stream()
        .filter(pac -> !pac.isEmpty())
        .forEach(pac -> byTerminal.putIfAbsent(network.nodeId(feeder, pac), load));
    return load;
  }

  void remove(LoadTally load) {
    loads.remove(load.id);
  }

  private LoadTally add(String id, Joint joint, String set) {
    LoadTally load = new LoadTally(Network.unused(id, loads.keySet()), joint, set);
    loads.put(load.id, load);
    return load;
  }

  void read(Places places) {
    Table low = layers.get(Layer.LV_CUSTOMERS);
    if (low != null) {
      checkMonths("UCBT", low.read(this::addLowVoltage, "UNI_TR_MT|UNI_TR_D"));
    }
    Table medium = layers.get(Layer.MV_CUSTOMERS);
    List<MvCustomer> found = new ArrayList<>();
    if (medium != null) {
      Set<String> columns =
          medium.read(
              row -> {
                LoadTally.Customer figures = figures(row, "", true);
                if (figures != null) {
                  found.add(
                      new MvCustomer(
                          row.text("COD_ID"),
                          row.text("CTMT"),
                          row.text("PAC"),
                          Shapes.centre(row.geometry()),
                          figures));
                }
              },
              "PAC");
      checkMonths("UCMT", columns);
    }
    found.sort(Comparator.comparing(MvCustomer::pac).thenComparing(MvCustomer::id));
    found.forEach(customer -> loadOf(customer, places).add(customer.figures));
  }

  private void checkMonths(String layer, Set<String> columns) {
    for (List<String> months : List.of(ENERGY, DIC, FIC)) {
      List<String> absent = months.stream().filter(month -> !columns.contains(month)).toList();
      if (absent.size() < months.size()) {
        absent.forEach(month -> network.remarks.add(Sort.MONTHS_ABSENT, layer + " " + month));
      }
    }
  }

  private void addLowVoltage(Row row) {
    String transformer = row.text("UNI_TR_MT", "UNI_TR_D");
    LoadTally.Customer figures = figures(row, transformer, false);
    if (figures == null) {
      return;
    }
    String feeder = row.text("CTMT");
    LoadTally load =
        transformer.isEmpty()
            ? byTerminal.get(network.nodeId(feeder, row.text("PAC")))
            : transformer(feeder, transformer);
    if (load == null && !transformer.isEmpty()) {
      load = transformer(feeder, Row.withoutMarks(transformer));
    }
    (load != null ? load : unplaced(feeder, "transformer", transformer)).add(figures);
  }

  private @Nullable LoadTally transformer(String feeder, String code) {
    return byFeederAndTransformer.getOrDefault(List.of(feeder, code), byTransformer.get(code));
  }

  /** A customer's load is named after its node, so that the customer's own id is never kept. */
  private LoadTally loadOf(MvCustomer customer, Places places) {
    Joint joint = network.find(customer.feeder, customer.pac);
    LoadTally transformer = byTerminal.get(network.nodeId(customer.feeder, customer.pac));
    if (joint == null && transformer != null) {
      joint = transformer.joint;
    } else if (joint == null) {
      joint =
          places.near(customer.point).stream()
              .filter(near -> customer.feeder.equals(near.supply))
              .findFirst()
              .orElse(null);
      if (joint == null) {
        return unplaced(customer.feeder, "node", customer.pac);
      }
      network.remarks.add(Sort.CUSTOMER_BY_GEOMETRY, joint.id);
    }
    return add("UCMT:" + joint.id, joint, "");
  }

  /** They go on an island, where every result counts them as left out. */
  private LoadTally unplaced(String feeder, String what, String id) {
    network.remarks.add(Sort.CUSTOMERS_UNPLACED, id.isEmpty() ? "no " + what : what + " " + id);
    return unplaced.computeIfAbsent(
        feeder,
        key -> {
          String name = feeder.isEmpty() ? "unplaced" : feeder + ":unplaced";
          return add(
              name,
              network.link(name, feeder, network.newJoint(name), network.newJoint(name)).to,
              "");
        });
  }

  /** Null for a row that is no customer. */
  private LoadTally.@Nullable Customer figures(Row row, String transformer, boolean mediumVoltage) {
    rows++;
    if (row.isDeactivated()) {
      deactivated++;
      return null;
    }
    double kwh = yearly(row, ENERGY, "ENE", true);
    String id = row.text("COD_ID");
    if (!id.isEmpty() && !fingerprints.add(fingerprint(kwh, id, transformer, row.text("PAC")))) {
      repeated++;
      return null;
    }
    double peakKw = 0;
    for (String month : mediumVoltage ? DEMAND : List.<String>of()) {
      double kw = row.number(month);
      peakKw = kw > peakKw ? kw : peakKw;
    }
    double fic = yearly(row, FIC, "FIC", false);
    double dicHours = yearly(row, DIC, "DIC", false);
    unrecorded += Double.isNaN(fic + dicHours) ? 1 : 0;
    withoutEnergy += kwh >= 0 ? 0 : 1;
    return new LoadTally.Customer(
        Codes.sector(row.code("CLAS_SUB")),
        row.code("CONJ"),
        kwh,
        peakKw,
        fic,
        dicHours,
        mediumVoltage,
        row.code("ARE_LOC").equals("NU"));
  }

  /** The sum of the months, or else the older layout's one figure, or else NaN. */
  private static double yearly(Row row, List<String> months, String year, boolean signed) {
    double sum = Double.NaN;
    for (String month : months) {
      double value = number(row, month, signed);
      sum = Double.isNaN(value) ? sum : Double.isNaN(sum) ? value : sum + value;
    }
    return Double.isNaN(sum) ? number(row, year, signed) : sum;
  }

  private static double number(Row row, String column, boolean signed) {
    double value = row.number(column);
    if (value < 0 && !signed) {
      throw row.refusal(column, "cannot be negative");
    }
    return value;
  }

  /** FNV-1a in 64 bits, with which ten million rows collide once in 300,000 files. */
  private static long fingerprint(double kwh, String... texts) {
    long hash = Double.doubleToLongBits(kwh) * 0x9E3779B97F4A7C15L;
    for (String text : texts) {
      for (int i = 0; i <= text.length(); i++) {
        hash = (hash ^ (i < text.length() ? text.charAt(i) : 0xFFFF)) * 0x100000001B3L;
      }
    }
    return hash;
  }

  /** The loads in order of id. It also remarks on how the rows were counted. */
  List<Load> finish() {
    long counted = 0;
    long leftOut = 0;
    for (LoadTally load : loads.values()) {
      counted += load.joint.isLive() ? load.customers : 0;
      leftOut += load.joint.isLive() ? 0 : load.customers;
      if (load.mixesSets()) {
        network.remarks.add(Sort.MIXED_SETS, load.id);
      }
    }
    network.remarks.say(
        "customers",
        "On import, "
            + rows
            + " customer rows = "
            + counted
            + " counted + "
            + leftOut
            + " left out for want of a supply + "
            + deactivated
            + " deactivated (SIT_ATIV is DS) + "
            + repeated
            + " repeated. Deactivated and repeated rows are no customers:"
            + " they are in no load, and not in the recorded FIC and DIC, which are means over each load's active customers."
            + (unrecorded == 0
                ? ""
                : " " + unrecorded + " of those have no FIC or DIC, and are not in its mean.")
            + (withoutEnergy == 0
                ? ""
                : " " + withoutEnergy + " have no energy or a negative one, and count with none."));
    return loads.values().stream().map(LoadTally::toLoad).toList();
  }
}
