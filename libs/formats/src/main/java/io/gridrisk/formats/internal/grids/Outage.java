package io.gridrisk.formats.internal.grids;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Generator;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row's outage data, from whichever two of its rate, repair time and forced outage rate it has.
 */
record Outage(@Nullable Double failuresPerYear, @Nullable Double repairHours) {
  /** Published figures are rounded, so they agree no better than this. */
  private static final double TOLERANCE = 0.05;

  private static final Outage UNKNOWN = new Outage(null, null);

  static Outage of(GridTable.Row row) {
    Double rate = row.number(Heading.FAILURES);
    Double mttf = row.number(Heading.MTTF);
    Double out = row.number(Heading.OUTAGE_RATE);
    Double hours = row.number(Heading.REPAIR);
    Double repairs = row.number(Heading.REPAIRS);
    if (Stream.of(rate, mttf, out, hours, repairs).anyMatch(value -> value != null && value < 0)) {
      row.error("The outage data has a negative value.", "Give 0 or more, or leave it empty.");
    } else if (out != null && out >= 1) {
      row.error(
          "The forced outage rate is " + out + ".", "Give a fraction such as 0.02, or write 2%.");
    } else if (rate == null && out == null && mttf != null && mttf == 0) {
      row.error(
          "The mean time to failure is 0.",
          "For what never fails, give failuresPerYear or forcedOutageRate 0.");
    }
    if (!row.isSound()) {
      return UNKNOWN;
    }
    if (mttf != null && mttf > 0) {
      agree(row, "failures a year", rate, HOURS_PER_YEAR / mttf);
      rate = rate == null ? HOURS_PER_YEAR / mttf : rate;
    }
    if (repairs != null && repairs > 0) {
      agree(row, "repair time", hours, HOURS_PER_YEAR / repairs);
      hours = HOURS_PER_YEAR / repairs;
    }
    return out == null ? new Outage(rate, hours) : withOutageRate(row, rate, hours, out);
  }

  /** Unavailability is rate x hours / (8760 + rate x hours). */
  private static Outage withOutageRate(
      GridTable.Row row, @Nullable Double rate, @Nullable Double hours, double out) {
    double product = HOURS_PER_YEAR * out / (1 - out);
    if (out == 0 && (rate == null || rate == 0)) {
      return new Outage(0.0, null);
    } else if (rate != null && rate > 0 && hours != null) {
      agree(row, "forced outage rate", out, rate * hours / (HOURS_PER_YEAR + rate * hours));
      return new Outage(rate, hours);
    } else if (rate != null && rate > 0) {
      return new Outage(rate, product / rate);
    } else if (rate == null && hours != null && hours > 0) {
      return new Outage(product / hours, hours);
    }
    row.error(
        "The forced outage rate alone does not say how often it fails.",
        "Give repairHours or failuresPerYear above 0 with it.");
    return UNKNOWN;
  }

  private static void agree(
      GridTable.Row row, String what, @Nullable Double stated, double implied) {
    if (stated != null && Math.abs(stated - implied) > TOLERANCE * implied) {
      row.warning(
          String.format(
              Locale.ROOT,
              "The row gives %.4g as its %s, but its other columns imply %.4g.",
              stated,
              what,
              implied),
          "Correct one. Rates a year are used before mean times, and those before the forced outage rate.");
    }
  }

  Generator on(Generator unit) {
    return new Generator(unit.id(), unit.bus(), unit.capacityMw(), failuresPerYear, repairHours);
  }

  Branch on(Branch b) {
    return new Branch(
        b.id(),
        b.from(),
        b.to(),
        b.reactancePu(),
        b.ratingMw(),
        failuresPerYear,
        repairHours,
        b.transformer());
  }
}
