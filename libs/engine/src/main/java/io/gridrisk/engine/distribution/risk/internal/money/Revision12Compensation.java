package io.gridrisk.engine.distribution.risk.internal.money;

/**
 * Revision 12, section 8.2, item 5.11: the excess is paid for, by month, quarter and year.
 *
 * @param perHour EUSD / 730 x kei
 */
record Revision12Compensation(
    Period month, Period quarter, Period year, double dmicLimitHours, double perHour)
    implements Compensation {

  /** A period's limits, and the most that is paid for it. */
  record Period(int months, Limits limits, double cap) {
    double bounded(double amount) {
      double capped = Math.min(amount, cap);
      return capped > 0 ? Math.max(capped, FLOOR) : 0;
    }
  }

  @Override
  public double ofYear(double[] dicHours, double[] fic, double[] dmicHours, int at) {
    double forMonths = 0;
    double forQuarters = 0;
    for (int first = at; first < at + 12; first += 3) {
      double paid = 0;
      boolean interrupted = false;
      for (int m = first; m < first + 3; m++) {
        if (fic[m] > 0) {
          interrupted = true;
          paid += ofMonth(dicHours[m], fic[m], dmicHours[m]);
        }
      }
      if (interrupted) {
        forMonths += paid;
        forQuarters += ofPeriod(quarter, dicHours, fic, first, paid);
      }
    }
    return forMonths + forQuarters + ofPeriod(year, dicHours, fic, at, forMonths);
  }

  @Override
  public double ofMonth(double dicHours, double fic, double dmicHours) {
    Limits limits = month.limits;
    double hours =
        Math.max(
            Math.max(excess(dicHours, limits.dicHours()), excess(dmicHours, dmicLimitHours)),
            excess(fic, limits.fic()) * limits.hoursPerInterruption());
    return month.bounded(hours * perHour);
  }

  private double ofPeriod(Period period, double[] dicHours, double[] fic, int at, double paid) {
    Limits limits = period.limits;
    int end = at + period.months;
    double perInterruption = perHour * limits.hoursPerInterruption();
    return period.bounded(
        Math.max(
            due(dicHours, at, end, month.limits.dicHours(), limits.dicHours(), perHour, paid),
            due(fic, at, end, month.limits.fic(), limits.fic(), perInterruption, paid)));
  }

  /** Months that have been paid for are not paid for again. */
  private static double due(
      double[] values,
      int at,
      int end,
      double monthLimit,
      double limit,
      double price,
      double paid) {
    double total = 0;
    double withinLimit = 0;
    for (int m = at; m < end; m++) {
      total += values[m];
      withinLimit += Limits.passes(values[m], monthLimit) ? 0 : values[m];
    }
    double amount = excess(total, limit) * price;
    return withinLimit > 0 ? amount * withinLimit / total : excess(amount, paid);
  }

  private static double excess(double value, double limit) {
    return Limits.passes(value, limit) ? value - limit : 0;
  }
}
