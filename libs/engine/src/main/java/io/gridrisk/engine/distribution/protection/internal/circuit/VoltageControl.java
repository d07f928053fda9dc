package io.gridrisk.engine.distribution.protection.internal.circuit;

import java.util.ArrayList;
import java.util.List;

/**
 * Moves the reactive power of PV generators towards their voltages. It solves X dQ = dV in per
 * unit, where X is the reactance that two generators' paths to the source share. Projected
 * Gauss-Seidel keeps to their limits, and bears two generators on one bus.
 */
final class VoltageControl {
  private static final int PASSES = 200;
  private static final double TOLERANCE_PU = 1e-8;
  private static final double LEAST_OHM = 1e-6;

  private final Ladder ladder;
  private final List<Unit> units = new ArrayList<>();
  private double[][] puPerKvar = new double[0][];
  private double[] kvar = new double[0];

  private record Unit(int bus, double targetPu, double maxKvar) {}

  VoltageControl(Ladder ladder) {
    this.ladder = ladder;
  }

  void add(int bus, double targetPu, double maxKvar) {
    units.add(new Unit(bus, targetPu, maxKvar));
  }

  /** False once each is at its voltage or its limit. */
  boolean adjust() {
    if (kvar.length != units.size()) {
      kvar = new double[units.size()];
      puPerKvar =
          units.stream()
              .map(
                  one ->
                      units.stream()
                          .mapToDouble(other -> sensitivity(one.bus(), other.bus()))
                          .toArray())
              .toArray(double[][]::new);
    }
    double[] errorPu =
        units.stream()
            .mapToDouble(unit -> unit.targetPu() - ladder.meanVoltagePu(unit.bus()))
            .toArray();
    boolean moved = false;
    for (int pass = 0; pass < PASSES && correct(errorPu); pass++) {
      moved = true;
    }
    return moved;
  }

  private boolean correct(double[] errorPu) {
    boolean moved = false;
    for (int a = 0; a < kvar.length; a++) {
      Unit unit = units.get(a);
      double next =
          Math.max(
              -unit.maxKvar(), Math.min(unit.maxKvar(), kvar[a] + errorPu[a] / puPerKvar[a][a]));
      double change = next - kvar[a];
      if (Math.abs(change) * puPerKvar[a][a] > TOLERANCE_PU) {
        kvar[a] = next;
        ladder.givenKvar[unit.bus()] += change;
        for (int b = 0; b < kvar.length; b++) {
          errorPu[b] -= puPerKvar[b][a] * change;
        }
        moved = true;
      }
    }
    return moved;
  }

  private double sensitivity(int one, int other) {
    int a = one;
    int b = other;
    while (a != b) {
      if (a > b) {
        a = ladder.parent[a];
      } else {
        b = ladder.parent[b];
      }
    }
    double ohm = LEAST_OHM;
    for (int bus = a; bus >= 0; bus = ladder.parent[bus]) {
      ohm += ladder.lines[bus].positive.getImaginary();
    }
    return ohm / (1_000 * ladder.kv * ladder.kv);
  }
}
