package io.gridrisk.engine.distribution.risk.internal.simulation;

import static io.gridrisk.engine.distribution.risk.internal.Weather.MONTHS;

import io.gridrisk.engine.distribution.risk.Payment;
import io.gridrisk.engine.distribution.risk.internal.FailureEvents;
import java.util.Arrays;
import java.util.List;

/**
 * A rule of individual compensation. What a customer gets for a month is shared among that month's
 * interruptions by their hours, and what is added for quarters and the year among the year's.
 */
final class CompensationAccount extends Account {
  private final Claims claims;

  /** Twelve to a group: what it gets this year for each hour off in a month. */
  private final double[] perHour;

  private final double[] byMonth = new double[MONTHS];

  CompensationAccount(Layout layout, Claims claims) {
    super(layout, claims.rule);
    this.claims = claims;
    perHour = new double[MONTHS * claims.groups.size()];
  }

  @Override
  void charge(FaultYear year, double[] indices, BlockYear blocks) {
    Arrays.fill(perHour, 0);
    boolean owed = false;
    for (int g = 0; g < claims.groups.size(); g++) {
      owed |= blocks.fic[claims.groups.get(g).block()] > 0 && compensate(g, blocks);
    }
    FailureEvents events = layout.setup.events;
    for (int fault = 0; owed && fault < year.size; fault++) {
      int event = year.event[fault];
      for (int span = events.firstSpan[event]; span < events.firstSpan[event + 1]; span++) {
        double hours = year.hours(fault, span);
        int end = claims.firstGroup[layout.loadedBefore[events.to[span]]];
        for (int g = claims.firstGroup[layout.loadedBefore[events.from[span]]]; g < end; g++) {
          double rate = perHour[MONTHS * g + year.month[fault]];
          if (rate != 0) {
            blame(event, claims.groups.get(g).population(), rate * hours);
          }
        }
      }
    }
  }

  /** Whether a group is owed anything. */
  private boolean compensate(int g, BlockYear blocks) {
    Claims.Group group = claims.groups.get(g);
    double[] dic = blocks.monthlyDicHours;
    double[] fic = blocks.monthlyFic;
    double[] dmic = blocks.monthlyDmicHours;
    int at = MONTHS * group.block();
    double total = 0;
    Arrays.fill(byMonth, 0);
    for (Claims.Claim claim : group.claims()) {
      double each = claim.terms().ofYear(dic, fic, dmic, at);
      total += claim.customers() * each;
      for (int m = 0; each > 0 && m < MONTHS; m++) {
        if (dic[at + m] > 0) {
          byMonth[m] +=
              claim.customers() * claim.terms().ofMonth(dic[at + m], fic[at + m], dmic[at + m]);
        }
      }
    }
    if (total == 0) {
      return false;
    }
    pay(group.population(), total);
    double rest = total;
    for (double amount : byMonth) {
      rest -= amount;
    }
    double restPerHour = Math.abs(rest) > 1e-12 * total ? rest / blocks.dicHours[group.block()] : 0;
    for (int m = 0; m < MONTHS; m++) {
      perHour[MONTHS * g + m] = restPerHour + (byMonth[m] > 0 ? byMonth[m] / dic[at + m] : 0);
    }
    return true;
  }

  @Override
  boolean charges(int population) {
    return layout.setup.populations.get(population).customers > 0;
  }

  @Override
  List<Payment.Point> curve(int population) {
    return List.of();
  }
}
