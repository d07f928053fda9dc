package io.gridrisk.engine.distribution.internal;

import java.util.Arrays;

/**
 * The balanced power flow of one tree, by summing currents backward and voltage drops forward
 * (Shirmohammadi et al., 1988). Loads draw constant power. All is in per unit. An entry is a bus
 * with the series impedance that feeds it; entry 0 is the source.
 */
final class Sweep {
  private static final double TOLERANCE_PU = 1e-9;
  private static final int MAX_ITERATIONS = 100;

  /** Below this the voltage has collapsed. */
  static final double COLLAPSE_PU = 0.3;

  private static final int R = 0;
  private static final int X = 1;
  private static final int P = 2;
  private static final int Q = 3;
  private static final int MAX_CURRENT = 4;
  private static final int V_REAL = 5;
  private static final int V_IMAGINARY = 6;
  private static final int I_REAL = 7;
  private static final int I_IMAGINARY = 8;
  private static final int WIDTH = 9;

  private int[] parents = new int[64];
  private double[] values = new double[64 * WIDTH];
  private int size;

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  /** Gives the new entry's number. Its parent must be there already. */
  int add(int parent, double resistance, double reactance, double maxCurrent) {
    if (size == parents.length) {
      parents = Arrays.copyOf(parents, 2 * size);
      values = Arrays.copyOf(values, 2 * size * WIDTH);
    }
    int at = size * WIDTH;
    parents[size] = parent;
    values[at + R] = resistance;
    values[at + X] = reactance;
    values[at + P] = 0;
    values[at + Q] = 0;
    values[at + MAX_CURRENT] = maxCurrent;
    return size++;
  }

  void addLoad(int entry, double active, double reactive) {
    values[entry * WIDTH + P] += active;
    values[entry * WIDTH + Q] += reactive;
  }

  /** Whether it converged. */
  boolean solve(double sourceVoltage) {
    for (int at = 0; at < size * WIDTH; at += WIDTH) {
      values[at + V_REAL] = sourceVoltage;
      values[at + V_IMAGINARY] = 0;
    }
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      if (!backward()) {
        return false;
      }
      if (forward() < TOLERANCE_PU) {
        return true;
      }
    }
    return false;
  }

  double voltage(int entry) {
    return magnitude(entry * WIDTH + V_REAL);
  }

  /** The current as a fraction of the most allowed. */
  double loading(int entry) {
    return magnitude(entry * WIDTH + I_REAL) / values[entry * WIDTH + MAX_CURRENT];
  }

  /**
   * The first of so many entries whose voltage or current is beyond its limit, or {@link
   * Wiring#NONE}.
   */
  int firstBeyondLimits(int entries, double minVoltage) {
    for (int entry = 0; entry < entries; entry++) {
      if (voltage(entry) < minVoltage || loading(entry) > 1) {
        return entry;
      }
    }
    return Wiring.NONE;
  }

  private double magnitude(int at) {
    return Math.sqrt(values[at] * values[at] + values[at + 1] * values[at + 1]);
  }

  private boolean backward() {
    for (int at = 0; at < size * WIDTH; at += WIDTH) {
      double real = values[at + V_REAL];
      double imaginary = values[at + V_IMAGINARY];
      double square = real * real + imaginary * imaginary;
      if (!(square > COLLAPSE_PU * COLLAPSE_PU)) {
        return false;
      }
      values[at + I_REAL] = (values[at + P] * real + values[at + Q] * imaginary) / square;
      values[at + I_IMAGINARY] = (values[at + P] * imaginary - values[at + Q] * real) / square;
    }
    for (int entry = size - 1; entry > 0; entry--) {
      values[parents[entry] * WIDTH + I_REAL] += values[entry * WIDTH + I_REAL];
      values[parents[entry] * WIDTH + I_IMAGINARY] += values[entry * WIDTH + I_IMAGINARY];
    }
    return true;
  }

  /** Gives the largest change of a voltage. */
  private double forward() {
    double change = 0;
    for (int entry = 1; entry < size; entry++) {
      int at = entry * WIDTH;
      int above = parents[entry] * WIDTH;
      double real =
          values[above + V_REAL]
              - values[at + R] * values[at + I_REAL]
              + values[at + X] * values[at + I_IMAGINARY];
      double imaginary =
          values[above + V_IMAGINARY]
              - values[at + R] * values[at + I_IMAGINARY]
              - values[at + X] * values[at + I_REAL];
      change =
          Math.max(
              change,
              Math.abs(real - values[at + V_REAL])
                  + Math.abs(imaginary - values[at + V_IMAGINARY]));
      values[at + V_REAL] = real;
      values[at + V_IMAGINARY] = imaginary;
    }
    return change;
  }
}
