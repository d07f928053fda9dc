package io.gridrisk.engine.distribution.protection.internal.circuit;

import io.gridrisk.engine.distribution.internal.Complaints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The sections below which neighbours can pick up all the load, and where it must be split between
 * them. For one thread at a time.
 */
public final class Transfers {
  private static final int MAX_TRIES = 20_000;
  private static final int MAX_COMBINATIONS = 256;

  private final Circuit circuit;
  private final Pickup pickup;
  private final List<String> warnings = new ArrayList<>();

  /** By transferable section: one set of open sections that works. */
  private final Map<Integer, Set<Integer>> plans = new HashMap<>();

  private final Map<Integer, List<int[]>> splits = new HashMap<>();
  private int tries;

  private Transfers(Circuit circuit, TransferLimits limits) {
    this.circuit = circuit;
    pickup = new Pickup(circuit, limits, Neighbour.all(circuit.layout, warnings));
    List<String> givenUp = new ArrayList<>();
    for (int top = circuit.size - 1; top >= 0; top--) {
      if (circuit.mainLine[top] && !search(top) && tries > MAX_TRIES) {
        givenUp.add(circuit.sectionIds[top]);
      }
    }
    Complaints.note(
        warnings,
        "Section",
        givenUp,
        "no split between the ties was found in 20,000 tries, so no transfer is counted.");
  }

  /**
   * Tries every section of the main line.
   *
   * @throws InvalidInputException if an impedance is missing
   */
  public static Transfers of(Circuit circuit, TransferLimits limits) {
    circuit.layout.requireImpedances();
    return new Transfers(circuit, limits);
  }

  /** Whether it and all below it can be picked up, given the {@link #splitSets}. */
  public boolean transferable(int section) {
    return plans.containsKey(section);
  }

  /** One section of each set must be opened too, and any choice will do. */
  public List<int[]> splitSets(int section) {
    return splits.getOrDefault(section, List.of());
  }

  /** Whether all below a section is picked up with just these sections below it opened. */
  public boolean carries(int section, int... openSections) {
    return pickup.carries(section, Arrays.stream(openSections).boxed().collect(Collectors.toSet()));
  }

  /** What was assumed about the ties, or left out. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The fewer cuts the better. Whatever is cut off must be transferable itself. */
  private boolean search(int top) {
    tries = 0;
    long suppliers =
        pickup.neighbours.stream()
            .filter(tie -> tie.section() >= top && tie.section() < circuit.end[top])
            .map(Neighbour::supplier)
            .distinct()
            .count();
    for (int cuts = 0; cuts < suppliers; cuts++) {
      Set<Integer> plan = extend(top, Set.of(), top + 1, cuts);
      if (plan != null) {
        plans.put(top, plan);
        splits.put(top, widen(top, plan));
        return true;
      }
    }
    return false;
  }

  /** Opens exactly {@code more} further sections, from {@code first} on. */
  private @Nullable Set<Integer> extend(int top, Set<Integer> open, int first, int more) {
    if (more == 0) {
      tries++;
      return pickup.carries(top, open) ? open : null;
    }
    for (int cut = first; cut < circuit.end[top] && tries <= MAX_TRIES; cut++) {
      Set<Integer> below = plans.get(cut);
      if (below != null && below.size() < more) {
        tries += open.isEmpty() ? 0 : 1;
        Set<Integer> wider = new TreeSet<>(open);
        wider.add(cut);
        wider.addAll(below);
        Set<Integer> plan = extend(top, wider, circuit.end[cut], more - 1 - below.size());
        if (plan != null) {
          return plan;
        }
      }
    }
    return null;
  }

  /** Gives each cut the other sites that work with every choice of the other cuts. */
  private List<int[]> widen(int top, Set<Integer> plan) {
    List<Set<Integer>> sets = new ArrayList<>();
    plan.forEach(cut -> sets.add(new TreeSet<>(Set.of(cut))));
    for (int cut = top + 1; cut < circuit.end[top] && !sets.isEmpty(); cut++) {
      if (!transferable(cut) || plan.contains(cut)) {
        continue;
      }
      for (int s = 0; s < sets.size(); s++) {
        List<Set<Integer>> trial = new ArrayList<>(sets);
        trial.set(s, Set.of(cut));
        if (trial.stream().mapToDouble(Set::size).reduce(1, (a, b) -> a * b) <= MAX_COMBINATIONS
            && allCarry(top, trial, Set.of())) {
          sets.get(s).add(cut);
          break;
        }
      }
    }
    return sets.stream().map(set -> set.stream().mapToInt(Integer::intValue).toArray()).toList();
  }

  private boolean allCarry(int top, List<Set<Integer>> sets, Set<Integer> chosen) {
    if (chosen.size() == sets.size()) {
      return pickup.carries(top, chosen);
    }
    return sets.get(chosen.size()).stream()
        .allMatch(
            cut -> {
              Set<Integer> more = new HashSet<>(chosen);
              more.add(cut);
              return allCarry(top, sets, more);
            });
  }
}
