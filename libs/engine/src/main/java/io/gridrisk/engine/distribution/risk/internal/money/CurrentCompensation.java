package io.gridrisk.engine.distribution.risk.internal.money;

/**
 * The rule since 2022, items 219 to 227, read second-hand: past a limit the whole value is paid
 * for.
 *
 * @param perHour VRC / 730 x kei1
 */
record CurrentCompensation(Limits month, double dmicLimitHours, double perHour, double cap)
    implements Compensation {

  @Override
  public double ofYear(double[] dicHours, double[] fic, double[] dmicHours, int at) {
    double sum = 0;
    for (int m = at; m < at + 12; m++) {
      if (fic[m] > 0) {
        sum += ofMonth(dicHours[m], fic[m], dmicHours[m]);
      }
    }
    return sum;
  }

  @Override
  public double ofMonth(double dicHours, double fic, double dmicHours) {
    double hours = Limits.passes(dicHours, month.dicHours()) ? dicHours : 0;
    if (Limits.passes(dmicHours, dmicLimitHours)) {
      hours = Math.max(hours, dmicHours);
    }
    if (Limits.passes(fic, month.fic())) {
      hours = Math.max(hours, fic * month.hoursPerInterruption());
    }
    double amount = Math.min(hours * perHour, cap);
    return amount > 0 ? Math.max(amount, FLOOR) : 0;
  }
}
