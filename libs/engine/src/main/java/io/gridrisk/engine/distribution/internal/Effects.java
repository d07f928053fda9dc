package io.gridrisk.engine.distribution.internal;

/**
 * The impact table summed both ways: what each block suffers in a year, and what one of each fault
 * does.
 */
public final class Effects {
  /** Keeps a duration that equals the threshold from falling below it by rounding. */
  private static final double ROUNDING = 1 - 1e-9;

  public final ImpactTable table;

  /** By block: sustained interruptions, their hours, and momentary ones. */
  public final double[] failuresPerYear;

  public final double[] outageHoursPerYear;
  public final double[] momentaryPerYear;

  /** By sector and block. */
  public final double[][] costPerKwYear;

  /** By fault, for one occurrence. */
  public final double[] customersInterrupted;

  public final double[] customerHours;
  public final double[] customersMomentary;
  public final double[] energyKwh;
  public final double[] cost;

  private final Demand demand;
  private final double sustainedHours;

  /** Sums the table. */
  public Effects(ImpactTable table) {
    this.table = table;
    demand = table.network.demand;
    sustainedHours = sustainedHours(table.network.settings);
    int blocks = table.network.blocks.count;
    failuresPerYear = new double[blocks];
    outageHoursPerYear = new double[blocks];
    momentaryPerYear = new double[blocks];
    costPerKwYear = new double[demand.damageFunctions.size()][blocks];
    customersInterrupted = new double[table.faults()];
    customerHours = new double[table.faults()];
    customersMomentary = new double[table.faults()];
    energyKwh = new double[table.faults()];
    cost = new double[table.faults()];
    // Sources' outages span feeders. Summed apart, they leave no rounding of one feeder in another.
    sum(0, table.firstOutage);
    sum(table.firstOutage, table.faults());
  }

  /** An interruption is sustained if it lasts at least this long. */
  public static double sustainedHours(Settings settings) {
    return ROUNDING * settings.momentaryMinutes() / 60;
  }

  private void sum(int firstFault, int endFault) {
    if (firstFault == endFault) {
      return;
    }
    RangeSums failures = new RangeSums(failuresPerYear.length);
    RangeSums outageHours = new RangeSums(failuresPerYear.length);
    RangeSums momentary = new RangeSums(failuresPerYear.length);
    Responses responses = table.responses;
    for (int fault = firstFault; fault < endFault; fault++) {
      int response = table.response(fault);
      for (int outcome = responses.firstOutcome(response);
          outcome < responses.firstOutcome(response + 1);
          outcome++) {
        double probability = responses.probability(outcome);
        double perYear = probability * table.perYear(fault);
        for (int group = responses.firstGroup(outcome);
            group < responses.firstGroup(outcome + 1);
            group++) {
          int from = responses.from(group);
          int to = responses.to(group);
          double hours =
              responses.hours(outcome, group, table.locationHours(fault), table.repairHours(fault));
          double customers = probability * (double) demand.customers(from, to);
          if (hours >= sustainedHours) {
            failures.add(from, to, perYear);
            outageHours.add(from, to, perYear * hours);
            customersInterrupted[fault] += customers;
            customerHours[fault] += customers * hours;
            energyKwh[fault] += probability * demand.averageKw(from, to) * hours;
          } else {
            momentary.add(from, to, perYear);
            customersMomentary[fault] += customers;
          }
        }
      }
    }
    failures.drainInto(failuresPerYear);
    outageHours.drainInto(outageHoursPerYear);
    momentary.drainInto(momentaryPerYear);
    for (int sector = 0; sector < costPerKwYear.length; sector++) {
      sumCosts(sector, firstFault, endFault, failures);
    }
  }

  private void sumCosts(int sector, int firstFault, int endFault, RangeSums sums) {
    DamageFunction damage = demand.damageFunctions.get(sector);
    Responses responses = table.responses;
    for (int fault = firstFault; fault < endFault; fault++) {
      int response = table.response(fault);
      for (int outcome = responses.firstOutcome(response);
          outcome < responses.firstOutcome(response + 1);
          outcome++) {
        for (int group = responses.firstGroup(outcome);
            group < responses.firstGroup(outcome + 1);
            group++) {
          double kw = demand.damageKw(sector, responses.from(group), responses.to(group));
          if (kw > 0) {
            double hours =
                responses.hours(
                    outcome, group, table.locationHours(fault), table.repairHours(fault));
            double perKw = responses.probability(outcome) * damage.costPerKw(hours);
            cost[fault] += perKw * kw;
            sums.add(responses.from(group), responses.to(group), perKw * table.perYear(fault));
          }
        }
      }
    }
    sums.drainInto(costPerKwYear[sector]);
  }
}
