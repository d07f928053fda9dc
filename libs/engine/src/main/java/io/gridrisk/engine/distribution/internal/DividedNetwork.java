package io.gridrisk.engine.distribution.internal;

import static java.util.Objects.requireNonNull;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.distribution.Capacitor;
import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.CustomerSet;
import io.gridrisk.engine.distribution.DamageCost;
import io.gridrisk.engine.distribution.Defaults;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Node;
import io.gridrisk.engine.distribution.Regulator;
import io.gridrisk.engine.distribution.Remark;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.Work;
import io.gridrisk.engine.internal.Division;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A distribution network in islands. A part is one source's tree, or those of one substation's
 * sources, since they fail together, with all that their ties reach.
 */
public final class DividedNetwork implements Division {
  private final Islands islands = new Islands();
  private Catalogues catalogues;

  /** Where a generator, capacitor or regulator is or has been. No part holds those rows. */
  private final Set<String> equippedNodes = new HashSet<>();

  private final Set<String> regulatedSections = new HashSet<>();

  /** The small tables that any island may use. */
  private record Catalogues(
      Distribution header, Map<String, Conductor> conductors, Map<String, Feeder> feeders) {
    Catalogues with(List<Swap> swaps) {
      Defaults defaults =
          swaps.stream()
              .map(Swap::after)
              .filter(Defaults.class::isInstance)
              .map(Defaults.class::cast)
              .findFirst()
              .orElse(header.defaults());
      List<DamageCost> costs = new ArrayList<>(header.damageCosts());
      swap(costs, DamageCost.class, DamageCost::id, swaps);
      Distribution changed = headerOf(defaults, costs);
      return new Catalogues(
          changed.equals(header) ? header : changed,
          swapped(conductors, Conductor.class, swaps),
          swapped(feeders, Feeder.class, swaps));
    }
  }

  /** Divides a model that has no error. */
  public DividedNetwork(Distribution model) {
    catalogues =
        new Catalogues(
            headerOf(model.defaults(), model.damageCosts()), new HashMap<>(), new HashMap<>());
    model.conductors().forEach(row -> catalogues.conductors().put(row.id(), row));
    model.feeders().forEach(row -> catalogues.feeders().put(row.id(), row));
    model.generators().forEach(this::noteEquipment);
    model.capacitors().forEach(this::noteEquipment);
    model.regulators().forEach(this::noteEquipment);
    NetworkRows rows = new NetworkRows();
    rows.add(model);
    islands.replace(
        List.of(), islands.cut(rows, Set.of(), catalogues.conductors(), catalogues.feeders()));
  }

  @Override
  public @Nullable Refusal apply(List<Swap> swaps, Supplier<Model> whole) {
    return refigure(swaps) ? null : reshape(swaps, whole);
  }

  /**
   * The quick way for the usual edit, of figures alone. In any doubt it changes nothing and gives
   * false.
   */
  private boolean refigure(List<Swap> swaps) {
    Map<Island, NetworkRows> changed = new HashMap<>();
    Function<@Nullable Island, NetworkRows> rowsOf =
        island -> changed.computeIfAbsent(requireNonNull(island), unused -> new NetworkRows());
    for (Swap swap : swaps) {
      if (swap.before() instanceof Section old
          && swap.after() instanceof Section now
          && old.from().equals(now.from())
          && old.to().equals(now.to())
          && Objects.equals(old.feeder(), now.feeder())) {
        rowsOf.apply(islands.ofSection(now.id())).sections.add(now);
      } else if (swap.before() instanceof Load old
          && swap.after() instanceof Load now
          && old.node().equals(now.node())) {
        rowsOf.apply(islands.ofNode(now.node())).loads.add(now);
      } else {
        return false;
      }
    }
    NetworkRows sections = new NetworkRows();
    sections.sections.addAll(added(Section.class, swaps));
    Distribution alone = toCheck(sections, catalogues, List.of());
    if (Refusal.of(alone, Inspection.ofPiece(alone).problems()) != null
        || Refusal.of(alone, alone.withLoads(added(Load.class, swaps)).valueProblems()) != null) {
      return false;
    }
    Map<Island, Island.Figures> before = new HashMap<>();
    changed.forEach(
        (island, rows) -> {
          before.put(island, island.figures);
          island.refigure(rows, catalogues.conductors());
        });
    boolean doubtful = mayFailAsAWhole(List.of());
    if (doubtful) {
      before.forEach((island, figures) -> island.figures = figures);
    }
    return !doubtful;
  }

  private @Nullable Refusal reshape(List<Swap> swaps, Supplier<Model> whole) {
    Set<Island> touched = new Touched(islands, swaps).islands();
    NetworkRows rows = new NetworkRows();
    touched.forEach(island -> rows.add(island.piece()));
    swap(rows.sources, Source.class, Source::id, swaps);
    swap(rows.sections, Section.class, Section::id, swaps);
    swap(rows.devices, Device.class, Device::id, swaps);
    swap(rows.loads, Load.class, Load::id, swaps);
    Catalogues changed = catalogues.with(swaps);
    Distribution local = toCheck(rows, changed, swaps);
    Refusal refusal = Refusal.of(local, Inspection.ofPiece(local).problems());
    if (refusal != null) {
      return refusal;
    }
    List<Island> made = islands.cut(rows, touched, changed.conductors(), changed.feeders());
    islands.replace(touched, made);
    if (touchesEquipment(swaps) || mayFailAsAWhole(made)) {
      Model model = whole.get();
      refusal = Refusal.of(model, model.problems());
    }
    if (refusal == null) {
      catalogues = changed;
    } else {
      islands.replace(made, touched);
    }
    return refusal;
  }

  private boolean touchesEquipment(List<Swap> swaps) {
    boolean touches = false;
    for (Swap swap : swaps) {
      touches |= noteEquipment(swap.after());
      touches |=
          swap.before() instanceof Section old
              && (regulatedSections.contains(old.id())
                  || equippedNodes.contains(old.from())
                  || equippedNodes.contains(old.to()));
    }
    return touches;
  }

  /** False for a row of any other table. */
  private boolean noteEquipment(@Nullable Object row) {
    if (row instanceof Generator generator) {
      equippedNodes.add(generator.node());
    } else if (row instanceof Capacitor bank) {
      equippedNodes.add(bank.node());
    } else if (row instanceof Regulator regulator) {
      regulatedSections.add(regulator.section());
    } else {
      return false;
    }
    return true;
  }

  @Override
  public List<Part> parts() {
    List<Island> live =
        islands.all().stream()
            .filter(Island::isLive)
            .sorted(Comparator.comparing(island -> island.source().id()))
            .toList();
    boolean limited =
        Settings.limitsTransfers(
            catalogues.header().defaults(), live.stream().map(Island::source).toList());
    Map<Object, List<Island>> groups = new LinkedHashMap<>();
    for (Island island : live) {
      String substation = island.source().substation();
      groups
          .computeIfAbsent(substation == null ? island : substation, key -> new ArrayList<>())
          .add(island);
    }
    return groups.values().stream().map(own -> part(own, limited)).toList();
  }

  @Override
  public List<String> references() {
    return islands.all().stream()
        .filter(Island::isLive)
        .map(island -> island.source().substation())
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .toList();
  }

  private Part part(List<Island> own, boolean limited) {
    List<Model> pieces = new ArrayList<>(List.of(catalogues.header()));
    islands.around(own).stream()
        .map(
            island ->
                limited || !island.isLive() || own.contains(island)
                    ? island.piece()
                    : island.skeleton())
        .filter(piece -> !piece.sections().isEmpty() || !piece.sources().isEmpty())
        .sorted(
            Comparator.comparing(
                    (Distribution piece) ->
                        piece.sources().isEmpty() ? "" : piece.sources().get(0).id())
                .thenComparing(
                    piece -> piece.sections().isEmpty() ? "" : piece.sections().get(0).id()))
        .forEach(pieces::add);
    return new Part(
        own.stream().map(island -> island.source().id()).toList(),
        Map.of("transferLimits", Boolean.toString(limited)),
        pieces,
        own.get(0).piece().references());
  }

  /**
   * False only if the model surely passes the checks that {@link Inspection#ofPiece} cannot make.
   */
  private boolean mayFailAsAWhole(List<Island> made) {
    long customers = 0;
    long failing = 0;
    long kw = 0;
    long rows = 0;
    long openEnds = 0;
    for (Island island : islands.all()) {
      customers += island.figures.fedCustomers();
      failing += island.figures.failingSections();
      kw += island.figures.mostKw();
      rows +=
          Math.max(
              island.piece().sections().size(),
              Math.max(island.piece().loads().size(), island.piece().devices().size()));
      openEnds += island.openDevices.size();
    }
    List<Island> dead =
        islands.around(made.stream().filter(island -> !island.isLive()).toList()).stream()
            .filter(island -> !island.isLive())
            .toList();
    double deadEnds = dead.stream().mapToLong(island -> islands.beyond(island).size()).sum();
    double deadSections = dead.stream().mapToLong(island -> island.piece().sections().size()).sum();
    // The limits on ties are of sums over all dead parts, so one part gets a tenth of each.
    return customers == 0
        || failing == 0
        || kw > ShapeCheck.MAX_TOTAL_KW
        || rows > Inspection.MAX_SECTIONS
        || openEnds + deadEnds * deadEnds > Tie.MAX_TIES / 10.0
        || 10 * deadEnds * deadEnds * deadSections > Tie.MAX_STEPS / 10.0;
  }

  /**
   * The touched rows with what they use, and the changed rows of the tables that no island holds.
   */
  private static Distribution toCheck(NetworkRows rows, Catalogues catalogues, List<Swap> swaps) {
    Set<Conductor> conductors = new LinkedHashSet<>(added(Conductor.class, swaps));
    rows.sections.stream()
        .map(Section::conductor)
        .filter(Objects::nonNull)
        .distinct()
        .map(catalogues.conductors()::get)
        .filter(Objects::nonNull)
        .forEach(conductors::add);
    return new Distribution(
        "piece",
        null,
        null,
        catalogues.header().defaults(),
        rows.sources,
        rows.sections,
        rows.devices,
        rows.loads,
        List.copyOf(conductors),
        catalogues.header().damageCosts(),
        added(Node.class, swaps),
        added(Feeder.class, swaps),
        added(CustomerSet.class, swaps),
        added(Work.class, swaps),
        added(Remark.class, swaps),
        List.of(),
        List.of(),
        List.of());
  }

  private static Distribution headerOf(@Nullable Defaults defaults, List<DamageCost> costs) {
    return new NetworkRows()
        .piece(defaults, List.of(), List.of())
        .withDamageCosts(costs.stream().sorted(Comparator.comparing(DamageCost::id)).toList());
  }

  private static <T> List<T> added(Class<T> table, List<Swap> swaps) {
    return swaps.stream().map(Swap::after).filter(table::isInstance).map(table::cast).toList();
  }

  private static Set<String> replacedIds(Class<?> table, List<Swap> swaps) {
    return swaps.stream()
        .filter(swap -> table.isInstance(swap.before()))
        .map(Swap::id)
        .collect(Collectors.toSet());
  }

  private static <T> void swap(
      List<T> rows, Class<T> table, Function<T, String> idOf, List<Swap> swaps) {
    Set<String> replaced = replacedIds(table, swaps);
    rows.removeIf(row -> replaced.contains(idOf.apply(row)));
    rows.addAll(added(table, swaps));
  }

  private static <T> Map<String, T> swapped(Map<String, T> rows, Class<T> table, List<Swap> swaps) {
    List<Swap> ofTable =
        swaps.stream()
            .filter(swap -> table.isInstance(swap.before()) || table.isInstance(swap.after()))
            .toList();
    Map<String, T> changed = ofTable.isEmpty() ? rows : new HashMap<>(rows);
    ofTable.forEach(swap -> changed.compute(swap.id(), (id, old) -> table.cast(swap.after())));
    return changed;
  }
}
