package io.gridrisk.engine.distribution.protection.internal.circuit;

import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.Regulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * A three-phase backward/forward sweep over any tree. Bus 0 is fed through its line from a balanced
 * voltage. Loads are constant impedances in wye, and generators give constant power.
 */
final class Ladder {
  private static final int MAX_SWEEPS = 200;
  private static final int MAX_CONTROL_ROUNDS = 200;
  private static final double TOLERANCE_PU = 1e-10;

  final double kv;
  final int[] parent;
  final Line[] lines;

  /** By bus and phase: the ratio of a regulator at the start of its line. */
  final double[] ratio;

  /** By bus: what generators give. */
  final double[] givenKw;

  final double[] givenKvar;

  private final double baseV;
  private final double[] loadKw;
  private final double[] loadKvar;

  /** By bus and phase: its voltage, and the current in its line. */
  private final double[] voltsRe;

  private final double[] voltsIm;
  private final double[] ampsRe;
  private final double[] ampsIm;
  private final double[] sourceRe = new double[3];
  private final double[] sourceIm = new double[3];
  private final VoltageControl control = new VoltageControl(this);
  private final List<TapChanger> tapChangers = new ArrayList<>();
  private int size;

  Ladder(int mostBuses, double kv, double sourcePu) {
    this.kv = kv;
    baseV = 1_000 * kv / Math.sqrt(3);
    parent = new int[mostBuses];
    lines = new Line[mostBuses];
    givenKw = new double[mostBuses];
    givenKvar = new double[mostBuses];
    loadKw = new double[mostBuses];
    loadKvar = new double[mostBuses];
    ratio = new double[3 * mostBuses];
    voltsRe = new double[3 * mostBuses];
    voltsIm = new double[3 * mostBuses];
    ampsRe = new double[3 * mostBuses];
    ampsIm = new double[3 * mostBuses];
    for (int phase = 0; phase < 3; phase++) {
      sourceRe[phase] = sourcePu * baseV * Math.cos(-2 * Math.PI * phase / 3);
      sourceIm[phase] = sourcePu * baseV * Math.sin(-2 * Math.PI * phase / 3);
    }
  }

  /** Gives the new bus's number. The first has the parent -1. */
  int add(int above, Line line, double kw, double kvar) {
    parent[size] = above;
    lines[size] = line;
    loadKw[size] = kw;
    loadKvar[size] = kvar;
    Arrays.fill(ratio, 3 * size, 3 * size + 3, 1);
    System.arraycopy(sourceRe, 0, voltsRe, 3 * size, 3);
    System.arraycopy(sourceIm, 0, voltsIm, 3 * size, 3);
    return size++;
  }

  void addGenerator(int bus, Generator generator, boolean controlsVoltage) {
    double kw = Plant.outputKw(generator);
    givenKw[bus] += kw;
    if (controlsVoltage) {
      control.add(bus, Plant.voltagePu(generator), Plant.maxKvar(generator, kw));
    }
  }

  void addRegulator(int bus, Regulator regulator) {
    tapChangers.add(new TapChanger(this, bus, regulator));
  }

  /** False if the voltages do not settle. */
  boolean solve() {
    for (int round = 0; round < MAX_CONTROL_ROUNDS; round++) {
      if (!sweep()) {
        return false;
      }
      if (!control.adjust() && !moveTaps()) {
        return true;
      }
    }
    return false;
  }

  int size() {
    return size;
  }

  Complex volts(int bus, int phase) {
    return bus < 0
        ? new Complex(sourceRe[phase], sourceIm[phase])
        : new Complex(voltsRe[3 * bus + phase], voltsIm[3 * bus + phase]);
  }

  Complex amps(int bus, int phase) {
    return new Complex(ampsRe[3 * bus + phase], ampsIm[3 * bus + phase]);
  }

  double voltagePu(int bus, int phase) {
    return magnitude(voltsRe, voltsIm, 3 * bus + phase) / baseV;
  }

  double meanVoltagePu(int bus) {
    return (voltagePu(bus, 0) + voltagePu(bus, 1) + voltagePu(bus, 2)) / 3;
  }

  /** Of the phase that carries most, on the supply side of any regulator. */
  double currentA(int bus) {
    double most = 0;
    for (int k = 3 * bus; k < 3 * bus + 3; k++) {
      most = Math.max(most, ratio[k] * magnitude(ampsRe, ampsIm, k));
    }
    return most;
  }

  /** Limits apply to a bus's mean voltage, as loads are not given by phase. */
  double lowestPu() {
    return IntStream.range(0, size).mapToDouble(this::meanVoltagePu).min().orElseThrow();
  }

  double highestPu() {
    return IntStream.range(0, size).mapToDouble(this::meanVoltagePu).max().orElseThrow();
  }

  boolean withinAmpacities() {
    return IntStream.range(0, size).allMatch(bus -> currentA(bus) <= lines[bus].ampacityA);
  }

  /** What arrives at bus 0. */
  Complex suppliedKva() {
    Complex sum = Complex.ZERO;
    for (int phase = 0; phase < 3; phase++) {
      sum = sum.add(volts(0, phase).multiply(amps(0, phase).conjugate()));
    }
    return sum.divide(1_000);
  }

  /** One regulator at a time, the nearest to the source first, as their delays are set. */
  private boolean moveTaps() {
    for (TapChanger changer : tapChangers) {
      if (changer.move()) {
        return true;
      }
    }
    return false;
  }

  private boolean sweep() {
    for (int sweeps = 0; sweeps < MAX_SWEEPS; sweeps++) {
      sumCurrents();
      if (dropVoltages() < TOLERANCE_PU * baseV) {
        return true;
      }
    }
    return false;
  }

  private void sumCurrents() {
    Arrays.fill(ampsRe, 0, 3 * size, 0);
    Arrays.fill(ampsIm, 0, 3 * size, 0);
    for (int bus = size - 1; bus >= 0; bus--) {
      for (int phase = 0; phase < 3; phase++) {
        int k = 3 * bus + phase;
        double squared = voltsRe[k] * voltsRe[k] + voltsIm[k] * voltsIm[k];
        double conductance = (loadKw[bus] / (baseV * baseV) - givenKw[bus] / squared) * 1_000 / 3;
        double susceptance =
            (givenKvar[bus] / squared - loadKvar[bus] / (baseV * baseV)) * 1_000 / 3;
        ampsRe[k] += conductance * voltsRe[k] - susceptance * voltsIm[k];
        ampsIm[k] += conductance * voltsIm[k] + susceptance * voltsRe[k];
        if (bus > 0) {
          ampsRe[3 * parent[bus] + phase] += ratio[k] * ampsRe[k];
          ampsIm[3 * parent[bus] + phase] += ratio[k] * ampsIm[k];
        }
      }
    }
  }

  /** Gives the largest change, in volts. */
  private double dropVoltages() {
    double change = 0;
    for (int bus = 0; bus < size; bus++) {
      Line line = lines[bus];
      for (int phase = 0; phase < 3; phase++) {
        int k = 3 * bus + phase;
        double re = ratio[k] * (bus == 0 ? sourceRe[phase] : voltsRe[3 * parent[bus] + phase]);
        double im = ratio[k] * (bus == 0 ? sourceIm[phase] : voltsIm[3 * parent[bus] + phase]);
        for (int other = 0; other < 3; other++) {
          double r = line.resistance[3 * phase + other];
          double x = line.reactance[3 * phase + other];
          re -= r * ampsRe[3 * bus + other] - x * ampsIm[3 * bus + other];
          im -= r * ampsIm[3 * bus + other] + x * ampsRe[3 * bus + other];
        }
        change = Math.max(change, Math.abs(re - voltsRe[k]) + Math.abs(im - voltsIm[k]));
        voltsRe[k] = re;
        voltsIm[k] = im;
      }
    }
    return change;
  }

  private static double magnitude(double[] re, double[] im, int k) {
    return Math.sqrt(re[k] * re[k] + im[k] * im[k]);
  }
}
