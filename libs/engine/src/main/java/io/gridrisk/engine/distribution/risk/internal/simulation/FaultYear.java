package io.gridrisk.engine.distribution.risk.internal.simulation;

import static io.gridrisk.engine.distribution.risk.internal.Weather.MONTHS;

import io.gridrisk.engine.distribution.risk.internal.FailureEvents;
import io.gridrisk.engine.distribution.risk.internal.RiskOptions;
import io.gridrisk.engine.distribution.risk.internal.TimeLaw;
import io.gridrisk.engine.distribution.risk.internal.Weather;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The faults of one simulated year; {@link #draw} replaces them with the next year's. Arrivals are
 * a Poisson process on a clock that runs with the seasons. An interruption belongs wholly to the
 * month in which it starts.
 */
final class FaultYear {
  int size;

  /** By fault. */
  int[] event = new int[16];

  int[] month = new int[16];

  /** Three to a fault: its factors on the times of location, switching and repair. */
  double[] factors = new double[3 * 16];

  private final FailureEvents events;
  private final Weather weather;
  private final ZigguratSampler.Exponential gap;
  private final DoubleSupplier location;
  private final DoubleSupplier switching;
  private final DoubleSupplier repair;
  private final Stream calm;
  private final Stream stormy;

  /** By month: the part of the year's faults that has come by its end. */
  private final double[] monthEnds = new double[MONTHS];

  private record Stream(double perYear, IntSupplier events) {
    static Stream of(double[] rates, UniformRandomProvider random) {
      double total = Arrays.stream(rates).sum();
      return new Stream(
          total, total > 0 ? AliasMethodDiscreteSampler.of(random, rates)::sample : () -> 0);
    }
  }

  FaultYear(FailureEvents events, RiskOptions options, UniformRandomProvider random) {
    this.events = events;
    weather = options.weather();
    gap = ZigguratSampler.Exponential.of(random);
    location = factor(options.location(), random);
    switching = factor(options.switching(), random);
    repair = factor(options.repair(), random);
    double[] inStorms = new double[events.count];
    Arrays.setAll(inStorms, e -> events.isOutage(e) ? 0 : weather.stormShare() * events.perYear[e]);
    double[] inCalm = new double[events.count];
    Arrays.setAll(inCalm, e -> events.perYear[e] - inStorms[e]);
    calm = Stream.of(inCalm, random);
    stormy = Stream.of(inStorms, random);
    Arrays.setAll(monthEnds, m -> (m == 0 ? 0 : monthEnds[m - 1]) + weather.shareOfMonth(m));
  }

  void draw() {
    size = 0;
    int now = 0;
    for (double clock = gap.sample(); clock < calm.perYear; clock += gap.sample()) {
      now = monthAt(now, clock, calm.perYear);
      add(calm, now, 1);
    }
    if (stormy.perYear > 0 && !weather.stormsExcluded()) {
      drawStorms();
    }
  }

  /** How long one of a fault's spans is off. */
  double hours(int fault, int span) {
    return events.locationHours[span] * factors[3 * fault]
        + events.switchingHours[span] * factors[3 * fault + 1]
        + events.repairHours[span] * factors[3 * fault + 2];
  }

  private void drawStorms() {
    double days = weather.stormDaysPerYear();
    double perDay = stormy.perYear / days;
    int now = 0;
    for (double clock = gap.sample(); clock < days; clock += gap.sample()) {
      now = monthAt(now, clock, days);
      for (double inDay = gap.sample(); inDay < perDay; inDay += gap.sample()) {
        add(stormy, now, weather.stormRepairFactor());
      }
    }
  }

  private int monthAt(int earliest, double clock, double yearEnd) {
    int now = earliest;
    while (now < MONTHS - 1 && clock >= monthEnds[now] * yearEnd) {
      now++;
    }
    return now;
  }

  private void add(Stream stream, int inMonth, double repairFactor) {
    if (size == event.length) {
      event = Arrays.copyOf(event, 2 * size);
      month = Arrays.copyOf(month, 2 * size);
      factors = Arrays.copyOf(factors, 6 * size);
    }
    event[size] = stream.events.getAsInt();
    month[size] = inMonth;
    factors[3 * size] = location.getAsDouble();
    factors[3 * size + 1] = switching.getAsDouble();
    factors[3 * size + 2] = repair.getAsDouble() * repairFactor;
    size++;
  }

  /** StrictMath, so that every machine draws the same bits. */
  private static DoubleSupplier factor(TimeLaw law, UniformRandomProvider random) {
    ZigguratSampler exponential = ZigguratSampler.Exponential.of(random);
    ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    double shape = law.shape();
    return switch (law.kind()) {
      case FIXED -> () -> 1;
      case EXPONENTIAL -> exponential::sample;
      case LOGNORMAL -> () -> StrictMath.exp(shape * (normal.sample() - shape / 2));
      case WEIBULL -> {
        double scale = law.weibullScale();
        yield () -> scale * StrictMath.pow(exponential.sample(), 1 / shape);
      }
    };
  }
}
