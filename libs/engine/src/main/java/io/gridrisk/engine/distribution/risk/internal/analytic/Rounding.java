package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.internal.TimeLaw;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.FastMath;

/**
 * Puts jumps on a lattice. A value between two points is shared between them so that its mean
 * stays. Remembers its answers, and is for one thread.
 */
final class Rounding {
  private static final double NEGLIGIBLE = 1e-13;

  /** An exponential time passes so many means with a negligible chance. */
  private static final int EXPONENTIAL_REACH = 30;

  private static final int MAX_REMEMBERED_POINTS = 1 << 22;
  private static final int DIRECT_CONVOLUTION_POINTS = 64;

  private record Key(Laws laws, Jump jump, double step, int points) {}

  private final Map<Key, double[]> known = new HashMap<>();
  private int rememberedPoints;

  /** The chances of 0, 1, 2... steps. What lies past {@code points} is left out. */
  double[] chances(Laws laws, Jump jump, double step, int points) {
    Key key = new Key(laws, jump, step, points);
    double[] chances = known.get(key);
    if (chances == null) {
      chances = fixed(laws.fixedPart(jump) / step, points);
      chances = plus(chances, laws.location(), jump.location() / step, points);
      chances = plus(chances, laws.switching(), jump.switching() / step, points);
      chances = plus(chances, laws.repair(), jump.repair() / step, points);
      if (rememberedPoints > MAX_REMEMBERED_POINTS) {
        known.clear();
        rememberedPoints = 0;
      }
      known.put(key, chances);
      rememberedPoints += chances.length + 16;
    }
    return chances;
  }

  /** A bound on the variance that rounding adds to one jump, in steps squared. */
  static double addedVariance(Laws laws, Jump jump, double step) {
    double share = shareOfNextPoint(laws.fixedPart(jump) / step);
    return share * (1 - share)
        + addedVariance(laws.location(), jump.location() / step)
        + addedVariance(laws.switching(), jump.switching() / step)
        + addedVariance(laws.repair(), jump.repair() / step);
  }

  private static double addedVariance(TimeLaw time, double meanSteps) {
    return time.kind() == TimeLaw.Kind.FIXED ? 0 : Math.min(0.25, meanSteps);
  }

  private static double shareOfNextPoint(double steps) {
    return Math.abs(steps - Math.rint(steps)) < 1e-7 ? 0 : steps - Math.floor(steps);
  }

  private static double[] fixed(double steps, int points) {
    double share = shareOfNextPoint(steps);
    if (steps > points - 1) {
      return new double[0];
    }
    int below = (int) Math.rint(steps - share);
    double[] chances = new double[share == 0 ? below + 1 : below + 2];
    chances[chances.length - 1] = share;
    chances[below] = 1 - share;
    return chances;
  }

  private static double[] plus(double[] chances, TimeLaw time, double meanSteps, int points) {
    if (meanSteps == 0 || time.kind() == TimeLaw.Kind.FIXED || chances.length == 0) {
      return chances;
    }
    if (time.kind() == TimeLaw.Kind.EXPONENTIAL) {
      return plusExponential(chances, meanSteps, points);
    }
    return convolve(chances, rounded(time, meanSteps, points), points);
  }

  /** Past its first point a rounded exponential is geometric, so one pass convolves it. */
  private static double[] plusExponential(double[] chances, double meanSteps, int points) {
    double fall = -FastMath.expm1(-1 / meanSteps);
    double moves = meanSteps * fall;
    int length = (int) Math.min(points, chances.length + 1 + EXPONENTIAL_REACH * meanSteps);
    double[] sum = Arrays.copyOf(chances, length);
    double moving = 0;
    for (int j = 0; j < length; j++) {
      double here = sum[j];
      sum[j] = (1 - moves) * here + fall * moving;
      moving = (1 - fall) * moving + moves * here;
    }
    return sum;
  }

  /** The chance of passing point j is the fall of the mean excess from j to j + 1. */
  private static double[] rounded(TimeLaw time, double meanSteps, int points) {
    double[] chances = new double[points];
    DoubleUnaryOperator excessOver = excessOver(time);
    double excess = 1;
    double left = 1;
    for (int j = 0; j < points; j++) {
      double nextExcess = excessOver.applyAsDouble((j + 1) / meanSteps);
      double passes = meanSteps * (excess - nextExcess);
      if (passes < NEGLIGIBLE) {
        chances[j] = left;
        return Arrays.copyOf(chances, j + 1);
      }
      chances[j] = left - passes;
      left = passes;
      excess = nextExcess;
    }
    return chances;
  }

  /** The mean of max(0, factor - x), for a lognormal or a Weibull factor. */
  private static DoubleUnaryOperator excessOver(TimeLaw time) {
    double shape = time.shape();
    if (time.kind() == TimeLaw.Kind.LOGNORMAL) {
      return x -> Lognormal.unitExcess(shape, x);
    }
    double scale = time.weibullScale();
    return x -> {
      double hazard = FastMath.pow(x / scale, shape);
      if (hazard < 1e-16) {
        return 1 - x;
      }
      return hazard > 700 ? 0 : Gamma.regularizedGammaQ(1 / shape, hazard);
    };
  }

  private static double[] convolve(double[] first, double[] second, int points) {
    int length = Math.min(points, first.length + second.length - 1);
    if (Arrays.stream(first).filter(chance -> chance != 0).count() > DIRECT_CONVOLUTION_POINTS) {
      return Arrays.copyOf(Fourier.convolve(first, second), length);
    }
    double[] sum = new double[length];
    for (int i = 0; i < first.length; i++) {
      for (int j = 0; first[i] != 0 && j < Math.min(second.length, length - i); j++) {
        sum[i + j] += first[i] * second[j];
      }
    }
    return sum;
  }
}
