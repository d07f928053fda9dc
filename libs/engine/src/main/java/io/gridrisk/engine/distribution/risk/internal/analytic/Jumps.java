package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.internal.TimeLaw;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.util.FastMath;

/** A compound Poisson sum: the jumps that a year's index is made of, with their rates. */
final class Jumps {
  final Laws laws;

  /** In the order of their first mention, so that sums keep their bits. */
  final Map<Jump, Double> rates = new LinkedHashMap<>();

  Jumps(Laws laws) {
    this.laws = laws;
  }

  Jumps add(double perYear, Jump jump) {
    if (perYear > 0 && jump.mean() > 0) {
      rates.merge(jump, perYear, Double::sum);
    }
    return this;
  }

  double perYear() {
    double sum = 0;
    for (double rate : rates.values()) {
      sum += rate;
    }
    return sum;
  }

  /** The geometric mean of the jumps' means, which a few large ones do not sway. */
  double typicalSize() {
    double sum = 0;
    for (Map.Entry<Jump, Double> entry : rates.entrySet()) {
      sum += entry.getValue() * FastMath.log(entry.getKey().mean());
    }
    return FastMath.exp(sum / perYear());
  }

  /** The k-th is the sum of each rate times the mean k-th power of its whole jump. */
  Cumulants cumulants() {
    Cumulants l = of(laws.location());
    Cumulants s = of(laws.switching());
    Cumulants r = of(laws.repair());
    double[] sums = new double[4];
    rates.forEach(
        (jump, rate) -> {
          double a = jump.location();
          double b = jump.switching();
          double c = jump.repair();
          double a2 = a * a;
          double b2 = b * b;
          double c2 = c * c;
          double k1 = jump.mean();
          double k2 = a2 * l.variance() + b2 * s.variance() + c2 * r.variance();
          double k3 = a2 * a * l.third() + b2 * b * s.third() + c2 * c * r.third();
          double k4 = a2 * a2 * l.fourth() + b2 * b2 * s.fourth() + c2 * c2 * r.fourth();
          sums[0] += rate * k1;
          sums[1] += rate * (k2 + k1 * k1);
          sums[2] += rate * (k3 + k1 * (3 * k2 + k1 * k1));
          sums[3] += rate * (k4 + 4 * k3 * k1 + 3 * k2 * k2 + k1 * k1 * (6 * k2 + k1 * k1));
        });
    return new Cumulants(sums[0], sums[1], sums[2], sums[3]);
  }

  private static Cumulants of(TimeLaw time) {
    double m2 = time.moment(2);
    double m3 = time.moment(3);
    return new Cumulants(
        1, m2 - 1, m3 - 3 * m2 + 2, time.moment(4) - 4 * m3 - 3 * m2 * m2 + 12 * m2 - 6);
  }
}
