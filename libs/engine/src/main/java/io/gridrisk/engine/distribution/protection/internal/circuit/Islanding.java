package io.gridrisk.engine.distribution.protection.internal.circuit;

import io.gridrisk.engine.distribution.Generator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * Whether generators alone can carry peak load in the steady state. The largest that can form an
 * island holds its voltage, and the others take shares of the load. Frequency is not studied.
 */
public final class Islanding {
  private Islanding() {}

  /**
   * By section: whether it and all below it can run as an island.
   *
   * @throws InvalidInputException if an impedance is missing
   */
  public static boolean[] feasible(Circuit circuit, TransferLimits limits) {
    circuit.layout.requireImpedances();
    boolean[] feasible = new boolean[circuit.size];
    for (int top = 0; top < circuit.size; top++) {
      feasible[top] = runs(circuit, new Zone(top, List.of()), limits);
    }
    return feasible;
  }

  private static boolean runs(Circuit circuit, Zone zone, TransferLimits limits) {
    List<Generator> all = circuit.generators;
    List<Integer> inside =
        IntStream.range(0, all.size())
            .filter(g -> zone.contains(circuit, circuit.generatorAt[g]))
            .boxed()
            .toList();
    int leader =
        inside.stream()
            .filter(g -> all.get(g).canIsland())
            .max(
                Comparator.<Integer>comparingDouble(g -> all.get(g).ratedKva())
                    .thenComparing(g -> all.get(g).id()))
            .orElse(-1);
    double availableKw = inside.stream().mapToDouble(g -> Plant.outputKw(all.get(g))).sum();
    if (leader < 0 || availableKw == 0) {
      return false;
    }
    int top = zone.top();
    double loadKw = Arrays.stream(circuit.layout.loadKw, top, circuit.end[top]).sum();
    double loadKvar = Arrays.stream(circuit.layout.loadKvar, top, circuit.end[top]).sum();
    Generator master = all.get(leader);
    Ladder ladder = new Ladder(circuit.end[top] - top, circuit.kv, Plant.voltagePu(master));
    int[] buses =
        zone.feed(circuit, ladder, circuit.generatorAt[leader], Line.uncoupled(Complex.ZERO));
    for (int g : inside) {
      if (g != leader) {
        double share = Plant.outputKw(all.get(g)) / availableKw;
        double kw = share * Math.min(loadKw, availableKw);
        double maxKvar = Plant.maxKvar(all.get(g), kw);
        ladder.givenKw[buses[circuit.generatorAt[g] - top]] += kw;
        ladder.givenKvar[buses[circuit.generatorAt[g] - top]] +=
            Math.max(-maxKvar, Math.min(maxKvar, share * loadKvar));
      }
    }
    if (!ladder.solve()) {
      return false;
    }
    Complex kva = ladder.suppliedKva();
    return kva.getReal() >= 0
        && kva.getReal() <= Plant.outputKw(master)
        && kva.norm() <= master.ratedKva()
        && Math.abs(kva.getImaginary()) <= Plant.maxKvar(master, kva.getReal())
        && ladder.withinAmpacities()
        && ladder.lowestPu() >= limits.continuousMinPu()
        && ladder.highestPu() <= limits.maxPu();
  }
}
