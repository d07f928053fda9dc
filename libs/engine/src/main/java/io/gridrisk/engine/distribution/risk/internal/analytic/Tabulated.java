package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.Spread.Fit;
import java.util.Arrays;

/**
 * A distribution on a lattice. Of a point's chance, its atom lies on the very point, and the rest
 * is spread evenly over the half step to each side.
 */
final class Tabulated implements Variate {
  final Lattice lattice;

  /** A bound on the root mean square by which the lattice moves a year's value. */
  final double error;

  private final double mean;
  private final double standardDeviation;
  private final double[] atoms;

  /** The chance of each point or a lower one. */
  private final double[] cumulative;

  /** The mean number of steps by which a year falls short of each point. */
  private final double[] shortfall;

  Tabulated(
      Lattice lattice,
      double[] chances,
      double[] atoms,
      double mean,
      double standardDeviation,
      double error) {
    this.lattice = lattice;
    this.atoms = atoms;
    this.mean = mean;
    this.standardDeviation = standardDeviation;
    this.error = error;
    cumulative = new double[chances.length];
    shortfall = new double[chances.length];
    double sum = 0;
    double steps = 0;
    for (int j = 0; j < chances.length; j++) {
      shortfall[j] = steps;
      sum += chances[j] > 0 ? chances[j] : 0;
      cumulative[j] = sum < 1 ? sum : 1;
      steps += cumulative[j];
    }
  }

  /** Of an index that nothing ever adds to. */
  static Tabulated zero() {
    return new Tabulated(new Lattice(1, 0, 2), new double[] {1, 0}, new double[] {1, 0}, 0, 0, 0);
  }

  /** The chance of a value past the lattice. */
  double beyond() {
    return 1 - cumulative[last()];
  }

  @Override
  public Fit fit() {
    return new Fit("exact", error);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double standardDeviation() {
    return standardDeviation;
  }

  @Override
  public double above(double x) {
    double position = lattice.position(x);
    if (position < 0) {
      return 1;
    }
    if (position >= last()) {
      return beyond() * tailLeft(x);
    }
    int j = (int) (position + 0.5);
    double covered = j == 0 ? 2 * position : position - j + 0.5;
    return Math.max(0, 1 - before(j) - covered * spread(j) - (position >= j ? atoms[j] : 0));
  }

  @Override
  public double atLeast(double x) {
    double position = lattice.position(x);
    boolean onPoint = position >= 0 && position <= last() && position == Math.rint(position);
    return Math.min(1, above(x) + (onPoint ? Math.max(0, atoms[(int) position]) : 0));
  }

  /** Needs only the chances below x, since the mean is known. */
  @Override
  public double excess(double x) {
    double position = lattice.position(x);
    if (position <= 0) {
      return mean - x;
    }
    if (position > last()) {
      return excess(lattice.value(last())) * tailLeft(x);
    }
    int j = (int) position;
    return Math.max(0, mean - x + lattice.step() * (shortfall[j] + (position - j) * cumulative[j]));
  }

  @Override
  public double quantile(double probability) {
    int found = Arrays.binarySearch(cumulative, probability);
    int j = Math.min(last(), found < 0 ? -found - 1 : found);
    double needed = probability - before(j);
    double lowerHalf = j == 0 ? 0 : spread(j) / 2;
    double shift = 0;
    if (needed < lowerHalf) {
      shift = (needed - lowerHalf) / spread(j);
    } else if (needed > lowerHalf + atoms[j] && spread(j) > 0) {
      shift = (needed - lowerHalf - atoms[j]) / (spread(j) - lowerHalf) / 2;
    }
    return lattice.value(j + Math.min(0.5, shift));
  }

  /** Past the lattice, the tail is taken as exponential, with the chance and the mean left. */
  private double tailLeft(double x) {
    double end = lattice.value(last());
    double excess = excess(end);
    return excess <= 0 ? 0 : StrictMath.exp(Math.min(0, end - x) * beyond() / excess);
  }

  private int last() {
    return cumulative.length - 1;
  }

  private double before(int j) {
    return j == 0 ? 0 : cumulative[j - 1];
  }

  private double spread(int j) {
    return Math.max(0, cumulative[j] - before(j) - atoms[j]);
  }
}
