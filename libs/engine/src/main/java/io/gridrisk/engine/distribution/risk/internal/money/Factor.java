package io.gridrisk.engine.distribution.risk.internal.money;

import io.gridrisk.engine.internal.NumericOption;

/** A numeric option of the rules, with its default and its range. A default of NaN means none. */
enum Factor {
  SAIFI_LIMIT(
      "saifiLimit",
      Double.NaN,
      1e-3,
      1e4,
      "The yearly FEC limit of the whole model, and of each set that has none."),
  SAIDI_LIMIT("saidiLimitHours", Double.NaN, 1e-3, 8_760, "Likewise for DEC."),
  REVENUE(
      "annualRevenue", Double.NaN, 0, 1e15, "The company's. It turns the collective penalty on."),
  COMPANY_CUSTOMERS(
      "companyCustomers", Double.NaN, 1, 1e10, "The company's; the model's if absent."),
  K1("k1", 5, 0, 1e3, "The collective penalty's multiplier."),
  K2("k2", 1, 0, 1e3, "Its factor for a repeated violation: 1 or 1.5."),
  K3("k3", 1, 0, 1e3, "Its factor for past sanctions: 0.02 more for each in four years."),
  K4("k4", 1.2, 0, 1e3, "Its factor of aggravation."),
  CURVE_BASE(
      "rewardPenaltyBase",
      Double.NaN,
      0.01,
      1e15,
      "The curve's base amount for the whole model. It turns the reward and penalty curve on."),
  REWARD_BELOW(
      "rewardBelow", 0.9, 0, 100, "The start of the dead band, as a multiple of the DEC limit."),
  PENALTY_ABOVE("penaltyAbove", 1.1, 0, 100, "The end of the dead band, likewise."),
  REWARD_SLOPE("rewardPerHour", 1, 1e-6, 1e6, "The reward for an hour of DEC, in base amounts."),
  PENALTY_SLOPE("penaltyPerHour", 1, 1e-6, 1e6, "The penalty for an hour of DEC, in base amounts."),
  REWARD_CAP("rewardCap", 1, 0, 1e6, "The largest reward, in base amounts."),
  PENALTY_CAP("penaltyCap", 1, 0, 1e6, "The largest penalty, in base amounts."),
  MONTHLY_CHARGE(
      "monthlyCharge",
      Double.NaN,
      0,
      1e12,
      "A customer's monthly charge for the use of the network, where its load has none."),
  CHARGE_PER_MWH(
      "chargePerMwh",
      Double.NaN,
      0,
      1e9,
      "Or else that charge by energy, from each load's averageKw."),
  BAND("limitBand", 2, 1, 8, "The band of the current rule's table, for loads without limits."),
  KEI_LOW("keiLow", 34, 0, 1e4, "The current rule's multiplier at low voltage."),
  KEI_MEDIUM("keiMedium", 40, 0, 1e4, "At medium voltage."),
  KEI_HIGH("keiHigh", 108, 0, 1e4, "At high voltage."),
  CAP("monthCap", 18, 0, 1e6, "The current rule's most for a month, in monthly charges."),
  OLD_KEI_LOW("revision12KeiLow", 15, 0, 1e4, "Revision 12's multiplier at low voltage."),
  OLD_KEI_MEDIUM("revision12KeiMedium", 20, 0, 1e4, "At medium voltage."),
  OLD_KEI_HIGH("revision12KeiHigh", 27, 0, 1e4, "At high voltage."),
  OLD_MONTH_CAP(
      "revision12MonthCap", 10, 0, 1e6, "Revision 12's most for a month, in monthly charges."),
  OLD_QUARTER_CAP("revision12QuarterCap", 30, 0, 1e6, "For a quarter."),
  OLD_YEAR_CAP("revision12YearCap", 120, 0, 1e6, "For a year.");

  final String key;

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers and text.
  final NumericOption option;

  Factor(String key, double fallback, double least, double most, String help) {
    this.key = key;
    option = new NumericOption(key, fallback, least, most, help);
  }

  boolean isWhole() {
    return this == BAND || this == COMPANY_CUSTOMERS;
  }

  /** The factors are listed rule by rule, each after the one that turns its rule on. */
  boolean isBetween(Factor first, Factor last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }
}
