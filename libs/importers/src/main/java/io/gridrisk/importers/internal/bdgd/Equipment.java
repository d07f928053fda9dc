package io.gridrisk.importers.internal.bdgd;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.importers.internal.bdgd.Remarks.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the spans, switches and regulators into a network, each of them once. */
final class Equipment {
  /** Feeders that meet share a node or two; those numbered apart share most. */
  private static final double MOST_SHARED = 0.2;

  private static final int MOST_AT_A_NODE = 6;

  /** A switch may be drawn some way from the node that it names. */
  private static final double NODE_METRES = 20;

  private static final Comparator<Item> BY_ID =
      Comparator.comparing(Item::id).thenComparing(Item::pac1).thenComparing(Item::pac2);

  private final Network network;
  private final Remarks remarks;
  private final Map<List<String>, Link> spansByEnds = new HashMap<>();
  private final Map<String, String> words = new HashMap<>();
  private boolean zeroIsANode;
  private double statedMetres;
  private double drawnMetres;

  /** A row, and what it sets on its link. Its drawn ends are kept only if it names node 0. */
  private record Item(
      String id,
      String feeder,
      String pac1,
      String pac2,
      Consumer<Link> traits,
      List<double[]> ends) {
    boolean namesZero() {
      return pac1.equals("0") || pac2.equals("0");
    }

    boolean endsNear(double[] place) {
      return ends.stream().anyMatch(end -> Shapes.metres(place, end) <= NODE_METRES);
    }
  }

  private Equipment(Network network) {
    this.network = network;
    remarks = network.remarks;
  }

  static void read(Map<Layer, Table> layers, Network network) {
    Equipment reader = new Equipment(network);
    List<Item> spans = reader.items(layers.get(Layer.SPANS), reader::span, "COMP");
    List<Item> switches =
        reader.items(layers.get(Layer.SWITCHES), reader::device, "TIP_UNID", "P_N_OPE");
    List<Item> regulators = reader.items(layers.get(Layer.REGULATORS), reader::regulator);
    reader.learnNumbering(spans);
    reader.learnZero(spans, switches);
    reader.add(spans, true);
    reader.add(switches, false);
    reader.add(regulators, false);
    network.remove(link -> link.open && link.device == null);
    reader.checkLengths();
  }

  private List<Item> items(
      @Nullable Table table, Function<Row, Consumer<Link>> traits, String... more) {
    List<Item> items = new ArrayList<>();
    if (table != null) {
      table.read(
          row ->
              items.add(
                  new Item(
                      row.text("COD_ID"),
                      shared(row.text("CTMT")),
                      row.text("PAC_1"),
                      row.text("PAC_2"),
                      traits.apply(row),
                      endsAtZero(row))),
          Stream.concat(Stream.of("COD_ID", "PAC_1", "PAC_2", "CTMT"), Stream.of(more))
              .toArray(String[]::new));
    }
    items.sort(BY_ID);
    return items;
  }

  private static List<double[]> endsAtZero(Row row) {
    boolean zero = row.text("PAC_1").equals("0") || row.text("PAC_2").equals("0");
    double[] course = zero ? Shapes.course(row.geometry()) : Shapes.NONE;
    return course.length == 0 ? List.of() : List.of(Shapes.first(course), Shapes.last(course));
  }

  private String shared(String word) {
    return words.computeIfAbsent(word, Function.identity());
  }

  private Consumer<Link> span(Row row) {
    TypicalValues.Element element = Codes.line(row.code("TIP_INST"), row.code("ARE_LOC"));
    String conductor = shared(row.text("TIP_CND"));
    double metres = row.number("COMP");
    double[] course = Shapes.course(row.geometry());
    return link -> {
      link.element = element;
      link.conductor = conductor;
      link.course = course.length < 4 ? Shapes.NONE : course;
      double drawn = Shapes.lengthMetres(link.course);
      link.metres = metres > 0 ? metres : drawn;
      if (!(metres > 0)) {
        remarks.add(drawn > 0 ? Sort.LENGTH_DRAWN : Sort.LENGTH_UNKNOWN, link.id);
      } else if (drawn > 0) {
        statedMetres += metres;
        drawnMetres += drawn;
      }
    };
  }

  private Consumer<Link> device(Row row) {
    String code = row.code("TIP_UNID");
    String rating = row.code("CAP_ELO");
    String state = row.code("P_N_OPE");
    boolean remote = Set.of("1", "TRUE", "SIM", "S", "VERDADEIRO").contains(row.code("TLCD"));
    boolean deactivated = row.isDeactivated();
    double[] point = Shapes.centre(row.geometry());
    return link -> {
      link.course = point;
      link.open = state.matches("N?A|ABERT[AO]");
      if (!link.open && !state.matches("N?F|FECHAD[AO]")) {
        remarks.add(Sort.SWITCH_STATE, link.id);
      }
      if (deactivated) {
        remarks.add(Sort.DEACTIVATED, link.id);
        return;
      }
      Device.Type type = Codes.device(code);
      if (type == null) {
        remarks.add(Sort.SWITCH_TYPE, link.id + " (" + (code.isEmpty() ? "none" : code) + ")");
      } else if (type == Device.Type.FUSE && Codes.isSolidBlade(code, rating)) {
        remarks.add(Sort.SOLID_BLADE, link.id);
        type = null;
      }
      link.element = TypicalValues.Element.SWITCH;
      link.device = type == null ? Device.Type.SWITCH : type;
      // Type 18 transfers its load by itself.
      link.remote = remote || code.equals("18");
    };
  }

  private Consumer<Link> regulator(Row row) {
    boolean deactivated = row.isDeactivated();
    double[] point = Shapes.centre(row.geometry());
    return link -> {
      link.course = point;
      if (deactivated) {
        remarks.add(Sort.DEACTIVATED, link.id);
      } else {
        link.element = TypicalValues.Element.REGULATOR;
      }
    };
  }

  private void learnNumbering(List<Item> spans) {
    Map<String, String> feederOfNode = new HashMap<>();
    Set<String> recurring = new HashSet<>();
    for (Item span : spans) {
      for (String pac : List.of(span.pac1, span.pac2)) {
        if (!feederOfNode.computeIfAbsent(pac, key -> span.feeder).equals(span.feeder)) {
          recurring.add(pac);
        }
      }
    }
    if (recurring.size() > Math.max(2, MOST_SHARED * feederOfNode.size())) {
      network.numberByFeeder();
      spans.stream()
          .map(Item::feeder)
          .distinct()
          .forEach(f -> remarks.add(Sort.NODES_BY_FEEDER, f));
    }
  }

  /** A real node 0 is on a span, and all that names it is drawn at one place. */
  private void learnZero(List<Item> spans, List<Item> switches) {
    zeroIsANode =
        spans.stream().anyMatch(Item::namesZero)
            && Stream.concat(spans.stream(), switches.stream())
                .filter(Item::namesZero)
                .collect(Collectors.groupingBy(item -> network.nodeId(item.feeder, "0")))
                .values()
                .stream()
                .allMatch(Equipment::meet);
  }

  private static boolean meet(List<Item> items) {
    List<Item> drawn = items.stream().filter(item -> !item.ends.isEmpty()).toList();
    if (drawn.isEmpty()) {
      return items.size() <= MOST_AT_A_NODE;
    }
    return drawn.get(0).ends.stream()
        .anyMatch(place -> drawn.stream().allMatch(item -> item.endsNear(place)));
  }

  private void add(List<Item> items, boolean spans) {
    Set<String> ids = new HashSet<>();
    Set<List<String>> seen = new HashSet<>();
    for (Item item : items) {
      boolean dangles = isMissing(item.pac1) || isMissing(item.pac2) || item.pac1.equals(item.pac2);
      List<String> ends =
          Stream.of(item.pac1, item.pac2)
              .map(pac -> network.nodeId(item.feeder, pac))
              .sorted()
              .toList();
      Link beside = dangles ? null : spansByEnds.get(ends);
      if (spans && beside != null) {
        remarks.add(Sort.DOUBLED_SPAN, item.id + " (beside " + beside.id + ")");
        continue;
      } else if (!spans && !seen.add(List.of(item.id, ends.get(0), ends.get(1)))) {
        remarks.add(Sort.DOUBLED_ROW, item.id);
        continue;
      }
      String id = Network.unused(item.id.isEmpty() ? item.pac1 + "-" + item.pac2 : item.id, ids);
      ids.add(id);
      if (!id.equals(item.id)) {
        remarks.add(Sort.ID_REPEATED, id);
      }
      Link link =
          network.link(
              id,
              item.feeder,
              isMissing(item.pac1)
                  ? network.newJoint(id + ":start")
                  : network.joint(item.feeder, item.pac1),
              isMissing(item.pac2) || item.pac2.equals(item.pac1)
                  ? network.newJoint(id + ":end")
                  : network.joint(item.feeder, item.pac2));
      item.traits.accept(link);
      if (dangles && !link.open) {
        remarks.add(Sort.NO_FAR_NODE, id);
      } else if (spans) {
        spansByEnds.put(ends, link);
      } else if (beside != null && link.device != null && !link.open) {
        Joint between = network.newJoint(id + ":span");
        beside.move(link.from, between);
        link.move(link.to, between);
        spansByEnds.remove(ends);
        remarks.add(Sort.SWITCH_ON_SPAN, id + " (on " + beside.id + ")");
      }
    }
  }

  /** BDGD writes 0 for "not informed". */
  private boolean isMissing(String pac) {
    return pac.isEmpty() || (pac.equals("0") && !zeroIsANode);
  }

  private void checkLengths() {
    if (statedMetres > 2 * drawnMetres || drawnMetres > 2 * statedMetres) {
      remarks.say(
          "lengths",
          String.format(
              Locale.ROOT,
              "The spans' lengths (COMP) sum to %.3f km, but they are drawn %.3f km long. The lengths were used: check that they are in metres.",
              statedMetres / 1000,
              drawnMetres / 1000));
    }
  }
}
