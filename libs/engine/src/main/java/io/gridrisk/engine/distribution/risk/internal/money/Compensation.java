package io.gridrisk.engine.distribution.risk.internal.money;

/** What each customer of one load is owed under PRODIST Module 8. */
public sealed interface Compensation permits CurrentCompensation, Revision12Compensation {
  /** PRODIST's mean month. */
  double HOURS_PER_MONTH = 730;

  /** The least that is paid when anything is due. */
  double FLOOR = 0.01;

  /**
   * One customer's compensation for a year. Each array holds twelve months from {@code at} on.
   *
   * @param dicHours the sum of a month's sustained interruptions
   * @param fic their number
   * @param dmicHours the longest
   */
  double ofYear(double[] dicHours, double[] fic, double[] dmicHours, int at);

  /** What is due for a month by itself. Revision 12 adds to these for quarters and the year. */
  double ofMonth(double dicHours, double fic, double dmicHours);
}
