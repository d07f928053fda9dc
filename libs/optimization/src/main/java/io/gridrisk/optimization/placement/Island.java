package io.gridrisk.optimization.placement;

import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.ext.moea.NSGA2Selector;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Some generations of NSGA-II (Deb and others, 2002). Jenetics ranks and selects; the breeding is
 * here because it uses the order of the sites, which follows the network.
 */
final class Island {
  static final int POPULATION = 40;

  /** Breeding gives up after so many children in a row that were seen before. */
  private static final int MAX_REPEATS = 200;

  private final Trials trials;
  private final UniformRandomProvider random;

  Island(Trials trials, UniformRandomProvider random) {
    this.trials = trials;
    this.random = random;
  }

  void evolve(List<Trial> founders) {
    List<Trial> population = fittest(founders, POPULATION);
    int repeats = 0;
    while (!trials.isSpent() && repeats < MAX_REPEATS) {
      List<Trial> all = new ArrayList<>(population);
      while (all.size() < population.size() + POPULATION
          && !trials.isSpent()
          && repeats < MAX_REPEATS) {
        byte[] child = child(population);
        if (trials.has(child)) {
          repeats++;
        } else {
          repeats = 0;
          all.add(trials.of(child));
        }
      }
      population = fittest(all, POPULATION);
    }
  }

  /** By rank and then by crowding, best first. The library sees each trial as its position. */
  static List<Trial> fittest(List<Trial> all, int most) {
    NSGA2Selector<IntegerGene, Integer> selector =
        new NSGA2Selector<>(
            (a, b) -> all.get(a).dominance(all.get(b)),
            (a, b, which) ->
                Double.compare(all.get(a).objective(which), all.get(b).objective(which)),
            (a, b, which) -> Math.abs(all.get(a).objective(which) - all.get(b).objective(which)),
            a -> Trial.OBJECTIVES);
    Genotype<IntegerGene> blank = Genotype.of(IntegerChromosome.of(IntegerGene.of(0, 0, 1)));
    List<Phenotype<IntegerGene, Integer>> positions = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      positions.add(Phenotype.of(blank, 0, i));
    }
    return selector
        .select(ISeq.of(positions), Math.min(most, all.size()), Optimize.MAXIMUM)
        .stream()
        .map(chosen -> all.get(chosen.fitness()))
        .toList();
  }

  private byte[] child(List<Trial> population) {
    byte[] child = parent(population).plan();
    if (random.nextDouble() < 0.6) {
      // A run of sites is a stretch of a feeder, whose devices work together.
      int from = random.nextInt(child.length);
      int length = Math.min(child.length - from, 1 + random.nextInt((child.length + 1) / 2));
      System.arraycopy(parent(population).plan(), from, child, from, length);
      if (!trials.has(child)) {
        return child;
      }
    }
    do {
      mutate(child);
    } while (random.nextDouble() < 0.3);
    return child;
  }

  /** A binary tournament, in a population that is in order of merit. */
  private Trial parent(List<Trial> population) {
    int size = population.size();
    return population.get(Math.min(random.nextInt(size), random.nextInt(size)));
  }

  /** Changes any site, or changes a device, or moves one to a site near or far. */
  private void mutate(byte[] plan) {
    int kind = random.nextInt(4);
    int site = random.nextInt(plan.length);
    for (int tries = 0; kind > 0 && plan[site] == 0 && tries < plan.length; tries++) {
      site = random.nextInt(plan.length);
    }
    if (kind < 2) {
      plan[site] = (byte) ((plan[site] + 1 + random.nextInt(Trial.GENES - 1)) % Trial.GENES);
    } else {
      int offset = kind == 2 ? random.nextInt(-3, 4) : random.nextInt(plan.length);
      LocalSearch.swap(plan, site, Math.floorMod(site + offset, plan.length));
    }
  }
}
