package io.gridrisk.importers.internal.bdgd;

import static java.util.Objects.requireNonNull;

import io.gridrisk.engine.distribution.CustomerSet;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Node;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Importer;
import io.gridrisk.importers.internal.bdgd.Remarks.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** From the layers of one database to a distribution model. */
final class BdgdReader {
  /** SIRGAS 2000 in degrees, in which ANEEL publishes. */
  private static final String USUAL_CRS = "EPSG:4674";

  private final Map<Layer, Table> layers;
  private final Network network = new Network();

  private BdgdReader(Map<Layer, Table> layers) {
    this.layers = layers;
  }

  /** With no id, the model is named after its first feeder. */
  static void read(
      Map<Layer, Table> layers,
      @Nullable String id,
      String file,
      TypicalValues typical,
      Findings findings) {
    if (!layers.containsKey(Layer.SPANS)) {
      throw missing(file, "SSDMT");
    } else if (layers.keySet().stream().noneMatch(Layer::holdsCustomers)) {
      throw missing(file, "UCBT_tab or UCMT_tab, the customers");
    } else if (layers.containsKey(Layer.LV_CUSTOMERS) && !layers.containsKey(Layer.TRANSFORMERS)) {
      throw missing(file, "UNTRMT (UNTRD in older files)");
    }
    Importer.deliver(new BdgdReader(layers).model(id, file, typical), "bdgd", file, findings);
  }

  static BadInputException missing(String file, String layer) {
    return new BadInputException(
        file,
        "The BDGD files have no layer " + layer + ".",
        "Give CTMT, SSDMT, UNSEMT, UNREMT, UNTRMT, UCBT_tab and UCMT_tab together, each under its name. Their formats may differ.");
  }

  private Distribution model(@Nullable String id, String file, TypicalValues typical) {
    Equipment.read(layers, network);
    Transformers transformers = new Transformers(layers.get(Layer.TRANSFORMERS), network);
    transformers.addThoseInSeries();
    Places places = new Places(network);
    Map<String, Heads.FeederRow> rows = Heads.find(layers, network);
    if (network.heads.isEmpty()) {
      throw new BadInputException(
          file,
          "No span of SSDMT belongs to a feeder.",
          "Export the layer with its rows, and with CTMT filled in.");
    }
    Loops.open(network);
    Ties.find(layers, network, places);
    Customers customers = new Customers(layers, network);
    transformers.hang(places, customers);
    ModelBuilder built = new ModelBuilder(network, layers.get(Layer.CONDUCTORS), typical);
    network.remarks.say("typical-values", typical.describe(built.used));
    List<Load> loads = customers.finish();
    remarkOnScope();
    List<Source> sources = new ArrayList<>();
    List<Feeder> feeders = new ArrayList<>();
    network.heads.forEach(
        (feeder, head) -> addFeeder(feeder, head, rows.get(feeder), sources, feeders));
    List<Node> nodes =
        network.joints().stream()
            .filter(joint -> joint.point.length > 0)
            .map(joint -> new Node(joint.id, joint.point[0], joint.point[1]))
            .toList();
    return new Distribution(
        id != null
            ? id
            : FileNames.modelId(
                "bdgd-"
                    + network.heads.keySet().iterator().next().replaceAll("[/\\\\]", "-")
                    + ".csv"),
        null,
        crs(nodes),
        null,
        sources,
        built.sections,
        built.devices,
        loads,
        List.copyOf(built.conductors.values()),
        List.of(),
        nodes,
        feeders,
        sets(loads),
        List.of(),
        network.remarks.all(),
        List.of(),
        List.of(),
        List.of());
  }

  private void addFeeder(
      String id,
      Joint head,
      Heads.@Nullable FeederRow row,
      List<Source> sources,
      List<Feeder> feeders) {
    Heads.FeederRow known = row != null ? row : new Heads.FeederRow(null, "", "", null, null);
    if (known.kv() == null) {
      network.remarks.add(Sort.VOLTAGE_UNKNOWN, id);
    }
    sources.add(
        new Source(
            id,
            head.id,
            known.name(),
            null,
            null,
            null,
            null,
            known.kv(),
            known.voltagePu(),
            null));
    if (head.links.stream().anyMatch(link -> !link.open)) {
      feeders.add(new Feeder(id, known.name(), null, null, null, null, null, null));
    }
  }

  private void remarkOnScope() {
    network.remarks.say(
        "scope",
        "Only the medium-voltage network and its transformers fail in this model; the substations and the low-voltage lines do not. Breakers do not reclose, and reclosers do not save fuses.");
    List<String> absent = new ArrayList<>();
    Map.of(
            Layer.SWITCHES, "UNSEMT (so no switches)",
            Layer.REGULATORS, "UNREMT (so no regulators)",
            Layer.LV_CUSTOMERS, "UCBT_tab (so no low-voltage customers)",
            Layer.MV_CUSTOMERS, "UCMT_tab (so no medium-voltage customers)",
            Layer.CONDUCTORS, "SEGCON (so no impedances or ampacities)")
        .forEach(
            (layer, text) -> {
              if (!layers.containsKey(layer)) {
                absent.add(text);
              }
            });
    if (network.links.stream().noneMatch(link -> link.isSpan() && link.course.length > 0)) {
      absent.add("geometry of spans (so ties only where node ids meet)");
    }
    if (!absent.isEmpty()) {
      absent.sort(null);
      network.remarks.say("absent", "The files had no " + String.join(", and no ", absent) + ".");
    }
  }

  private @Nullable String crs(List<Node> nodes) {
    if (nodes.isEmpty()) {
      return null;
    }
    long inDegrees = nodes.stream().filter(node -> Shapes.inDegrees(node.x(), node.y())).count();
    Set<String> declared =
        layers.values().stream()
            .map(Table::crs)
            .filter(Objects::nonNull)
            .collect(Collectors.toCollection(TreeSet::new));
    if (declared.size() > 1 || (inDegrees > 0 && inDegrees < nodes.size())) {
      network.remarks.say(
          "crs",
          "The layers are not all in one reference system, so ties by geometry may be missing. Export them all in "
              + USUAL_CRS
              + ".");
    }
    String ofSpans = requireNonNull(layers.get(Layer.SPANS)).crs();
    return ofSpans == null && inDegrees == nodes.size() ? USUAL_CRS : ofSpans;
  }

  private List<CustomerSet> sets(List<Load> loads) {
    Map<String, String> names = new HashMap<>();
    Table table = layers.get(Layer.SETS);
    if (table != null) {
      table.read(
          row -> {
            if (!row.text("NOME", "NOM").isEmpty()) {
              names.put(row.code("COD_ID"), row.text("NOME", "NOM"));
            }
          });
    }
    return loads.stream()
        .map(Load::set)
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .map(id -> new CustomerSet(id, names.get(id), null, null, null, null))
        .toList();
  }
}
