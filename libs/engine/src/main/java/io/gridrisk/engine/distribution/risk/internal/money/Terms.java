package io.gridrisk.engine.distribution.risk.internal.money;

import static io.gridrisk.engine.distribution.risk.internal.money.Compensation.HOURS_PER_MONTH;
import static java.util.Objects.requireNonNullElse;

import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Load.VoltageLevel;
import io.gridrisk.engine.distribution.risk.internal.money.LimitTable.Monthly;
import io.gridrisk.engine.distribution.risk.internal.money.LimitTable.Periodic;
import io.gridrisk.engine.distribution.risk.internal.money.Revision12Compensation.Period;

/** One load's terms of compensation: its own, or else the options' and the regulator's tables'. */
record Terms(Load load, Factors factors) {

  /** For one customer and one month; NaN if it is not known. */
  double charge() {
    if (load.monthlyCharge() != null) {
      return load.monthlyCharge();
    }
    if (factors.has(Factor.MONTHLY_CHARGE)) {
      return factors.get(Factor.MONTHLY_CHARGE);
    }
    double mwh = requireNonNullElse(load.averageKw(), Double.NaN) * HOURS_PER_MONTH / 1_000;
    return factors.get(Factor.CHARGE_PER_MWH) * mwh / load.customers();
  }

  boolean hasOwnLimits() {
    return load.monthlyDicLimitHours() != null
        && load.monthlyFicLimit() != null
        && load.monthlyDmicLimitHours() != null;
  }

  boolean isHighVoltage() {
    return load.voltageLevel() == VoltageLevel.HIGH;
  }

  Compensation current() {
    Monthly month =
        own(
            isHighVoltage()
                ? LimitTable.HIGH_VOLTAGE.month()
                : table().current((int) factors.get(Factor.BAND)));
    return new CurrentCompensation(
        month.limits(),
        month.dmicHours(),
        perHour(Factor.KEI_LOW, Factor.KEI_MEDIUM, Factor.KEI_HIGH),
        cap(Factor.CAP));
  }

  Compensation revision12(double saifiLimit, double saidiLimitHours) {
    Periodic table =
        isHighVoltage() ? LimitTable.HIGH_VOLTAGE : table().revision12(saifiLimit, saidiLimitHours);
    Monthly month = own(table.month());
    return new Revision12Compensation(
        new Period(1, month.limits(), cap(Factor.OLD_MONTH_CAP)),
        new Period(3, own(table.quarter(), isHighVoltage() ? 1.5 : 2), cap(Factor.OLD_QUARTER_CAP)),
        new Period(12, own(table.year(), isHighVoltage() ? 2.5 : 4), cap(Factor.OLD_YEAR_CAP)),
        month.dmicHours(),
        perHour(Factor.OLD_KEI_LOW, Factor.OLD_KEI_MEDIUM, Factor.OLD_KEI_HIGH));
  }

  private LimitTable table() {
    return LimitTable.of(
        load.voltageLevel() == VoltageLevel.MEDIUM, Boolean.TRUE.equals(load.rural()));
  }

  private Monthly own(Monthly table) {
    return new Monthly(
        own(table.limits(), 1),
        requireNonNullElse(load.monthlyDmicLimitHours(), table.dmicHours()));
  }

  /** A load's own monthly limits grow with the period as the tables' do. */
  private Limits own(Limits table, double timesMonthly) {
    return new Limits(
        load.monthlyDicLimitHours() == null
            ? table.dicHours()
            : timesMonthly * load.monthlyDicLimitHours(),
        load.monthlyFicLimit() == null ? table.fic() : timesMonthly * load.monthlyFicLimit());
  }

  private double perHour(Factor low, Factor medium, Factor high) {
    Factor kei =
        switch (requireNonNullElse(load.voltageLevel(), VoltageLevel.LOW)) {
          case LOW -> low;
          case MEDIUM -> medium;
          case HIGH -> high;
        };
    return charge() / HOURS_PER_MONTH * factors.get(kei);
  }

  private double cap(Factor charges) {
    return charge() * factors.get(charges);
  }
}
