package io.gridrisk.engine.distribution.risk.internal.analytic;

import java.util.Arrays;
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
  private static final int MIN_POINTS = 1_024;
  private static final int STEPS_PER_JUMP = 24;

  /** Each further lattice covers the start of the last with a step so many times finer. */
  private static final int ZOOM = 16;

  private final Rounding rounding = new Rounding();

  /** The jumps' yearly rates by their size in steps, and how much rounding they met. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Rates(
      double[] all, double[] fixed, double fixedPerYear, double addedVarianceSteps) {}

  Variate sum(Jumps jumps) {
    if (jumps.rates.isEmpty()) {
      return Tabulated.zero();
    }
    Cumulants cumulants = jumps.cumulants();
    double mean = cumulants.mean();
    double deviation = cumulants.standardDeviation();
    double perYear = jumps.perYear();
    double from = Math.max(0, mean - DEVIATIONS_BELOW * deviation);
    double widest = MAX_DEVIATIONS_ABOVE * deviation;
    for (double reach = Math.min(widest, 5 * deviation + tailReach(cumulants)); ; reach *= 2) {
      // A few failures a year leave the small values to the finer lattices.
      double widthInJumps = Math.min((mean + reach - from) * perYear / mean, 8 * perYear);
      double points = Math.max(MIN_POINTS, STEPS_PER_JUMP * widthInJumps);
      Lattice lattice = Lattice.covering(jumps, from, mean + reach, points);
      Tabulated sum = sumOn(lattice, jumps, cumulants);
      if (sum.beyond() <= MAX_BEYOND || reach >= widest) {
        return refined(sum, jumps, cumulants);
      }
    }
  }

  private Tabulated sumOn(Lattice lattice, Jumps jumps, Cumulants cumulants) {
    double perYear = jumps.perYear();
    Rates rates = rates(jumps, lattice);
    double[] chances = Panjer.compound(rates.all(), perYear, lattice);
    return new Tabulated(
        lattice,
        chances,
        atoms(rates, perYear, lattice, chances),
        cumulants.mean(),
        cumulants.standardDeviation(),
        lattice.step() * Math.sqrt(rates.addedVarianceSteps()));
  }

  /** The chances of small sums do not depend on the sizes of larger jumps. */
  private Variate refined(Tabulated sum, Jumps jumps, Cumulants cumulants) {
    double cut = cut(sum, jumps);
    if (cut == 0) {
      return sum;
    }
    Lattice finer = Lattice.covering(jumps, 0, cut, sum.lattice.points());
    return new Zoomed(refined(sumOn(finer, jumps, cumulants), jumps, cumulants), cut, sum);
  }

  /** Up to where a finer lattice should take over, or 0 if none is needed. */
  private static double cut(Tabulated coarse, Jumps jumps) {
    Lattice lattice = coarse.lattice;
    if (coarse.error == 0
        || lattice.first() > 0
        || lattice.step() * STEPS_PER_JUMP <= jumps.typicalSize()) {
      return 0;
    }
    double cut = lattice.value((double) lattice.points() / ZOOM - 2);
    return coarse.above(0) - coarse.above(cut) > MAX_BEYOND ? cut : 0;
  }

  /** The largest is at most x if no jump over x comes, which has the chance exp(-their rate). */
  Variate largest(Jumps jumps) {
    if (jumps.rates.isEmpty()) {
      return Tabulated.zero();
    }
    double perYear = jumps.perYear();
    for (double reach = 2 * tailReach(jumps.cumulants()); ; reach *= 2) {
      Lattice lattice = Lattice.covering(jumps, 0, reach, MIN_POINTS);
      Rates rates = rates(jumps, lattice);
      // The moments come from the lattice, so it must hold more of the tail than for a sum.
      if (Arrays.stream(rates.all()).sum() >= (1 - 1e-8) * perYear) {
        return largestOn(lattice, rates, jumps, lattice.value(lattice.points()), 0, 0);
      }
    }
  }

  /** The last two are what the values past {@code end} add to the mean and the mean square. */
  private Variate largestOn(
      Lattice lattice, Rates rates, Jumps jumps, double end, double meanPast, double squarePast) {
    double[] chances = new double[lattice.points()];
    double[] atoms = new double[lattice.points()];
    double rateAbove = jumps.perYear();
    atoms[0] = FastMath.exp(-rateAbove);
    double below = 0;
    for (int j = 0; j < chances.length; j++) {
      rateAbove -= rates.all()[j];
      double fixed = rates.fixed()[j];
      if (fixed > 0) {
        atoms[j] = -FastMath.exp((fixed - rates.all()[j]) / 2 - rateAbove) * FastMath.expm1(-fixed);
      }
      chances[j] = FastMath.exp(-rateAbove) - below;
      below += chances[j];
    }
    double[] moments = cappedMoments(lattice, chances, end);
    double mean = meanPast + moments[0];
    double square = squarePast + moments[1];
    double deviation = Math.sqrt(Math.max(0, square - mean * mean));
    // The largest moves no more than the jump that moves most, whose three parts move under a step.
    double error = lattice.step() * Math.min(3, Math.sqrt(rates.addedVarianceSteps()));
    Tabulated largest = new Tabulated(lattice, chances, atoms, mean, deviation, error);
    double cut = cut(largest, jumps);
    if (cut == 0) {
      return largest;
    }
    double[] low = cappedMoments(lattice, chances, cut);
    Lattice finer = Lattice.covering(jumps, 0, cut, MIN_POINTS);
    return new Zoomed(
        largestOn(finer, rates(jumps, finer), jumps, cut, mean - low[0], square - low[1]),
        cut,
        largest);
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
      if (jumps.laws.isFixed(jump) && lattice.holds(jump.mean())) {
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
      atoms = Panjer.compound(rates.fixed(), perYear, lattice);
    } else {
      atoms = new double[chances.length];
    }
    if (lattice.first() == 0) {
      atoms[0] = FastMath.exp(-perYear);
    }
    return atoms;
  }

  /** The mean and the mean square of min(value, cap). */
  private static double[] cappedMoments(Lattice lattice, double[] chances, double cap) {
    double left = 1;
    double mean = 0;
    double square = 0;
    for (int j = 0; j < chances.length && lattice.value(j) < cap; j++) {
      double part = chances[j] * lattice.value(j);
      left -= chances[j];
      mean += part;
      square += part * lattice.value(j);
    }
    return new double[] {mean + left * cap, square + left * cap * cap};
  }
}
