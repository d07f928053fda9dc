package io.gridrisk.engine.distribution.risk.internal.analytic;

import java.util.Map;
import org.hipparchus.util.FastMath;

/** The distributions of a year's sum of jumps and of its largest jump. For one thread. */
final class CompoundPoisson {
  /** The lattice is widened until a year passes it with no more than this chance. */
  static final double MAX_BEYOND = 1e-5;

  /** A sum of positive jumps falls 9 deviations short with a chance under exp(-9²/2). */
  private static final double DEVIATIONS_BELOW = 9;

  /** By Cantelli's inequality, no distribution needs a wider lattice. */
  private static final double MAX_DEVIATIONS_ABOVE = 1 / Math.sqrt(MAX_BEYOND);

  private static final double NEGLIGIBLE = 1e-12;

  private final Rounding rounding = new Rounding();
  private final int minPoints;

  CompoundPoisson(int minPoints) {
    this.minPoints = minPoints;
  }

  /** The jumps' yearly rates by their size in steps, and how much rounding they met. */
  private record Rates(
      double[] all, double[] fixed, double fixedPerYear, double addedVarianceSteps) {}

  Tabulated sum(Jumps jumps) {
    if (jumps.rates.isEmpty()) {
      return Tabulated.zero();
    }
    Cumulants cumulants = jumps.cumulants();
    double mean = cumulants.mean();
    double deviation = cumulants.standardDeviation();
    double perYear = jumps.perYear();
    double from = Math.max(0, mean - DEVIATIONS_BELOW * deviation);
    double widest = MAX_DEVIATIONS_ABOVE * deviation;
    double reach = Math.min(widest, 5 * deviation + tailReach(cumulants));
    while (true) {
      Lattice lattice = Lattice.covering(jumps, mean / perYear, from, mean + reach, minPoints);
      Rates rates = rates(jumps, lattice);
      double[] chances = Fourier.compound(rates.all(), perYear, lattice);
      double error = lattice.step() * Math.sqrt(rates.addedVarianceSteps());
      Tabulated sum =
          new Tabulated(
              lattice, chances, atoms(rates, perYear, lattice, chances), mean, deviation, error);
      if (sum.beyond() <= MAX_BEYOND || reach >= widest) {
        return sum;
      }
      reach *= 2;
    }
  }

  /** The largest is at most x if no jump over x comes, which has the chance exp(-their rate). */
  Tabulated largest(Jumps jumps) {
    if (jumps.rates.isEmpty()) {
      return Tabulated.zero();
    }
    Cumulants cumulants = jumps.cumulants();
    double perYear = jumps.perYear();
    double meanJump = cumulants.mean() / perYear;
    double reach = 2 * tailReach(cumulants);
    while (true) {
      Lattice lattice = Lattice.covering(jumps, meanJump, 0, reach, minPoints);
      Rates rates = rates(jumps, lattice);
      double[] chances = new double[lattice.points()];
      double[] atoms = new double[lattice.points()];
      double rateAbove = perYear;
      double below = 0;
      for (int j = 0; j < chances.length; j++) {
        double half = j == 0 ? 0 : (rates.all()[j] - rates.fixed()[j]) / 2;
        if (rates.fixed()[j] > 0) {
          atoms[j] = FastMath.exp(half - rateAbove) * FastMath.expm1(rates.fixed()[j]);
        }
        rateAbove -= rates.all()[j];
        chances[j] = FastMath.exp(-rateAbove) - below;
        below += chances[j];
      }
      atoms[0] = FastMath.exp(-perYear);
      // The moments come from the lattice, so it must hold more of the tail than for a sum.
      if (rateAbove <= 1e-8 * perYear) {
        boolean rounded = rates.addedVarianceSteps() > 0;
        return withMoments(lattice, chances, atoms, rounded ? lattice.step() : 0);
      }
      reach *= 2;
    }
  }

  /** Eleven times the scale of an exponential jump with the same higher cumulants. */
  private static double tailReach(Cumulants cumulants) {
    return 11 * cumulants.fourth() / (4 * cumulants.third());
  }

  private Rates rates(Jumps jumps, Lattice lattice) {
    double[] all = new double[lattice.points()];
    double[] fixed = new double[lattice.points()];
    double fixedPerYear = 0;
    double addedVariance = 0;
    for (Map.Entry<Jump, Double> entry : jumps.rates.entrySet()) {
      Jump jump = entry.getKey();
      double rate = entry.getValue();
      if (lattice.holdsFixedJumps() && jumps.laws.isFixed(jump)) {
        long steps = Math.round(jump.mean() / lattice.step());
        if (steps < all.length) {
          all[(int) steps] += rate;
          fixed[(int) steps] += rate;
        }
        fixedPerYear += rate;
        continue;
      }
      double[] chances = rounding.chances(jumps.laws, jump, lattice.step(), lattice.points());
      for (int j = 0; j < chances.length; j++) {
        all[j] += rate * chances[j];
      }
      addedVariance += rate * Rounding.addedVariance(jumps.laws, jump, lattice.step());
    }
    return new Rates(all, fixed, fixedPerYear, addedVariance);
  }

  /** The years with only fixed jumps, or none. */
  private static double[] atoms(Rates rates, double perYear, Lattice lattice, double[] chances) {
    double[] atoms;
    if (rates.fixedPerYear() == perYear) {
      atoms = chances.clone();
    } else if (rates.fixedPerYear() > 0
        && FastMath.exp(rates.fixedPerYear() - perYear) > NEGLIGIBLE) {
      atoms = Fourier.compound(rates.fixed(), perYear, lattice);
    } else {
      atoms = new double[chances.length];
    }
    if (lattice.first() == 0) {
      atoms[0] = FastMath.exp(-perYear);
    }
    return atoms;
  }

  private static Tabulated withMoments(
      Lattice lattice, double[] chances, double[] atoms, double error) {
    double mean = 0;
    double square = 0;
    for (int j = 0; j < chances.length; j++) {
      mean += chances[j] * lattice.value(j);
      square += chances[j] * lattice.value(j) * lattice.value(j);
    }
    double deviation = Math.sqrt(Math.max(0, square - mean * mean));
    return new Tabulated(lattice, chances, atoms, mean, deviation, error);
  }
}
