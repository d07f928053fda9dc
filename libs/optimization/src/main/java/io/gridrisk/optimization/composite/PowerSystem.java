package io.gridrisk.optimization.composite;

import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Generator;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.engine.grid.TerminalLink;
import io.gridrisk.engine.internal.Lazy;
import io.gridrisk.engine.internal.NaturalOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A valid grid with its rows numbered in order of id.
 *
 * <p>An <i>attachment</i> is where something meets a bus: the two ends of each branch, then each
 * generator, then each load. A substation's state moves attachments to other nodes or cuts them.
 */
final class PowerSystem {
  final List<Bus> buses;
  final List<Branch> branches;
  final List<Generator> generators;

  /** In the order in which they are shed. */
  final List<Load> loads = new ArrayList<>();

  final double peakMw;
  final double[] susceptancesPu;
  final double[] ratingsMw;
  final double[] capacitiesMw;
  final double[] loadsMw;

  /** By attachment. */
  final int[] busOf;

  final Lazy<int[]> eliminationOrder = new Lazy<>(() -> EliminationOrder.of(this));

  private final Map<String, Integer> busNumbers;
  private final Map<String, Integer> branchNumbers;
  private final Map<String, Integer> generatorNumbers;
  private final Map<String, Integer> loadNumbersByLink = new HashMap<>();

  /** A bus's load, or the part of it behind one terminal link. */
  record Load(int bus, double peakMw, @Nullable String link) {}

  PowerSystem(Grid grid, double loadScale) {
    buses = sorted(grid.buses(), Bus::id);
    branches = sorted(grid.branches(), Branch::id);
    generators = sorted(grid.generators(), Generator::id);
    busNumbers = numbers(buses, Bus::id);
    branchNumbers = numbers(branches, Branch::id);
    generatorNumbers = numbers(generators, Generator::id);
    addLoads(grid, loadScale);
    susceptancesPu = branches.stream().mapToDouble(branch -> 1 / branch.reactancePu()).toArray();
    ratingsMw =
        branches.stream()
            .mapToDouble(
                branch -> Objects.requireNonNullElse(branch.ratingMw(), Double.POSITIVE_INFINITY))
            .toArray();
    capacitiesMw = generators.stream().mapToDouble(Generator::capacityMw).toArray();
    loadsMw = loads.stream().mapToDouble(Load::peakMw).toArray();
    peakMw = loads.stream().mapToDouble(Load::peakMw).sum();
    busOf = new int[loadAttachment(loads.size())];
    for (int b = 0; b < branches.size(); b++) {
      busOf[2 * b] = bus(branches.get(b).from());
      busOf[2 * b + 1] = bus(branches.get(b).to());
    }
    for (int g = 0; g < generators.size(); g++) {
      busOf[generatorAttachment(g)] = bus(generators.get(g).bus());
    }
    for (int l = 0; l < loads.size(); l++) {
      busOf[loadAttachment(l)] = loads.get(l).bus();
      String link = loads.get(l).link();
      if (link != null) {
        loadNumbersByLink.put(link, l);
      }
    }
  }

  int bus(String id) {
    return Objects.requireNonNull(busNumbers.get(id));
  }

  int generatorAttachment(int generator) {
    return 2 * susceptancesPu.length + generator;
  }

  int loadAttachment(int load) {
    return generatorAttachment(capacitiesMw.length) + load;
  }

  /** What a link connects, or -1 for a part of a load that is zero. */
  int attachment(TerminalLink link) {
    if (link.branch() != null) {
      int branch = Objects.requireNonNull(branchNumbers.get(link.branch()));
      return 2 * branch + (branches.get(branch).from().equals(link.bus()) ? 0 : 1);
    }
    if (link.generator() != null) {
      return generatorAttachment(Objects.requireNonNull(generatorNumbers.get(link.generator())));
    }
    Integer load = loadNumbersByLink.get(link.id());
    return load == null ? -1 : loadAttachment(load);
  }

  private void addLoads(Grid grid, double loadScale) {
    Map<String, List<TerminalLink>> linksByBus =
        sorted(grid.terminals(), TerminalLink::id).stream()
            .filter(link -> link.loadFraction() != null)
            .collect(Collectors.groupingBy(TerminalLink::bus));
    for (int b = 0; b < buses.size(); b++) {
      double loadMw = buses.get(b).loadMw() * loadScale;
      List<TerminalLink> links = linksByBus.getOrDefault(buses.get(b).id(), List.of());
      double whole = links.stream().mapToDouble(PowerSystem::fraction).sum();
      if (links.isEmpty()) {
        loads.add(new Load(b, loadMw, null));
      }
      for (TerminalLink link : links) {
        loads.add(new Load(b, loadMw * fraction(link) / whole, link.id()));
      }
    }
    loads.removeIf(load -> load.peakMw() == 0);
    loads.sort(
        Comparator.comparingDouble(
            load ->
                Objects.requireNonNullElse(
                    buses.get(load.bus()).interruptionCostPerMwh(), Double.MAX_VALUE)));
  }

  private static double fraction(TerminalLink link) {
    return Objects.requireNonNull(link.loadFraction());
  }

  private static <T> List<T> sorted(List<T> rows, Function<T, String> id) {
    return rows.stream().sorted(Comparator.comparing(id, NaturalOrder.IDS)).toList();
  }

  private static <T> Map<String, Integer> numbers(List<T> rows, Function<T, String> id) {
    Map<String, Integer> numbers = new HashMap<>();
    rows.forEach(row -> numbers.put(id.apply(row), numbers.size()));
    return numbers;
  }
}
