package io.gridrisk.engine.distribution.risk.internal.simulation;

import io.gridrisk.engine.distribution.risk.internal.FailureEvents;
import io.gridrisk.engine.distribution.risk.internal.Population;
import io.gridrisk.engine.distribution.risk.internal.RiskOptions;
import io.gridrisk.engine.distribution.risk.internal.money.PenaltyCurve;
import io.gridrisk.engine.internal.RandomStreams;
import java.util.Arrays;

/** Simulates one curve's mean amount, and keeps nothing else. */
public final class SampledPenalty {
  private SampledPenalty() {}

  /** Over all the options' years, in one stream. */
  public static double mean(
      FailureEvents events, RiskOptions options, Population population, PenaltyCurve curve) {
    double[] shares = new double[events.from.length];
    Arrays.setAll(shares, span -> population.share(events.from[span], events.to[span]));
    FaultYear year = new FaultYear(events, options, RandomStreams.of(options.seed(), 0));
    double sum = 0;
    for (long y = 0; y < options.years(); y++) {
      year.draw();
      double index = 0;
      for (int fault = 0; fault < year.size; fault++) {
        int event = year.event[fault];
        for (int span = events.firstSpan[event]; span < events.firstSpan[event + 1]; span++) {
          index += shares[span] * (curve.isOfSaifi() ? 1 : year.hours(fault, span));
        }
      }
      sum += curve.amount(index);
    }
    return sum / (double) options.years();
  }
}
