package io.gridrisk.optimization.placement;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyRunner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The hypervolumes of the study and of plainer searches, at 5,000 evaluations. A rival is credited
 * with every plan that it ever evaluated. Each cost is scaled to run from 0 to 1 between the plan
 * with nothing and the plan with automatic switches everywhere.
 */
public final class Rivals {
  private static final int POPULATION = 50;
  private static final int GENERATIONS = 100;
  private static final int EVALUATIONS = POPULATION * GENERATIONS;
  private static final double MUTATION = 0.15;

  private final Model model;
  private final Map<String, String> options;
  private final Evaluator evaluator;
  private final int sites;
  private final Evaluation nothing;
  private final Evaluation everything;

  /** For a network with a penalty. */
  public Rivals(Model model, Map<String, String> options) {
    this.model = model;
    this.options = options;
    PlacementSetup setup = PlacementStudy.search(model, Map.of(), options).setup;
    evaluator = new Evaluator(setup);
    sites = setup.sites.size();
    byte[] plan = new byte[sites];
    nothing = evaluator.evaluate(plan);
    Arrays.fill(plan, Equipment.AUTOMATIC_SWITCH.gene());
    everything = evaluator.evaluate(plan);
  }

  /** The front that the study reports. */
  public double study(int seed) {
    Map<String, String> asked = new HashMap<>(options);
    asked.putAll(Map.of("seed", "" + seed, "evaluations", "" + EVALUATIONS));
    PlacementResult result = StudyRunner.run(PlacementStudy.search(model, Map.of(), asked));
    if (result.evaluations() > EVALUATIONS) {
      throw new AssertionError("The study took " + result.evaluations() + " evaluations.");
    }
    return Hypervolume.of(
        result.front().stream()
            .map(plan -> scaled(plan.equipmentCost(), plan.interruptionCost(), plan.penaltyCost()))
            .toList());
  }

  /**
   * Louseiro (2021), 4.1: the fitter half breeds by uniform crossover, and survives.
   *
   * @param eachGene whether its 15% of mutation is for each gene, or for one gene of a child
   */
  public double paper(int seed, boolean eachGene) {
    Random random = new Random(seed);
    Front front = new Front();
    List<Trial> parents = List.of();
    for (int generation = 0; generation < GENERATIONS; generation++) {
      List<Trial> all = new ArrayList<>(parents);
      for (int i = 0; i < POPULATION; i++) {
        Trial child = trial(child(parents, eachGene, random));
        front.add(child);
        all.add(child);
      }
      parents = Island.fittest(all.stream().distinct().toList(), POPULATION / 2);
    }
    return volume(front);
  }

  private byte[] child(List<Trial> parents, boolean eachGene, Random random) {
    byte[] child = new byte[sites];
    if (parents.isEmpty()) {
      IntStream.range(0, sites).forEach(site -> child[site] = (byte) random.nextInt(Trial.GENES));
      return child;
    }
    Trial mother = parents.get(random.nextInt(parents.size()));
    Trial father = parents.get(random.nextInt(parents.size()));
    int mutated = random.nextDouble() < MUTATION ? random.nextInt(sites) : -1;
    for (int site = 0; site < sites; site++) {
      int gene = (random.nextBoolean() ? mother : father).gene(site);
      if (eachGene ? random.nextDouble() < MUTATION : site == mutated) {
        gene = (gene + 1 + random.nextInt(Trial.GENES - 1)) % Trial.GENES;
      }
      child[site] = (byte) gene;
    }
    return child;
  }

  /**
   * At each step tries every change, and takes the one that saves most for its money.
   *
   * @param toTheEnd whether it may pass the others' evaluations
   */
  public double greedy(boolean toTheEnd) {
    Front front = new Front();
    Trial current = trial(new byte[sites]);
    front.add(current);
    for (int spent = 0; toTheEnd || spent < EVALUATIONS; spent += sites * (Trial.GENES - 1)) {
      Trial from = current;
      List<Trial> changed =
          IntStream.range(0, sites * Trial.GENES)
              .mapToObj(i -> trial(from.with(i / Trial.GENES, i % Trial.GENES)))
              .toList();
      changed.forEach(front::add);
      current =
          changed.stream()
              .filter(next -> Greedy.saved(from.costs(), next.costs()) > 1e-3)
              .max(
                  Comparator.comparingDouble(n -> Greedy.Aim.SAVING.worth(from.costs(), n.costs())))
              .orElse(null);
      if (current == null) {
        break;
      }
    }
    return volume(front);
  }

  private Trial trial(byte[] plan) {
    return new Trial(Trial.genes(plan), evaluator.evaluate(plan), 0);
  }

  private double volume(Front front) {
    return Hypervolume.of(
        front.members().stream()
            .map(Trial::costs)
            .map(c -> scaled(c.equipmentCost(), c.interruptionCost(), c.penaltyCost()))
            .toList());
  }

  private double[] scaled(double equipment, double interruption, double penalty) {
    return new double[] {
      equipment / everything.equipmentCost(),
      (interruption - everything.interruptionCost())
          / (nothing.interruptionCost() - everything.interruptionCost()),
      (penalty - everything.penaltyCost()) / (nothing.penaltyCost() - everything.penaltyCost())
    };
  }
}
