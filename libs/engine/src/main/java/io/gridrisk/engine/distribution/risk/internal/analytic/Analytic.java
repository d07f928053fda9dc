package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.RiskResult;
import io.gridrisk.engine.distribution.risk.Spread;
import io.gridrisk.engine.distribution.risk.internal.Population;
import io.gridrisk.engine.distribution.risk.internal.RiskSetup;
import io.gridrisk.engine.distribution.risk.internal.money.PenaltyCurve;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The risk study by the exact distribution or a surrogate. */
public final class Analytic {
  private final RiskSetup setup;
  private final Method method;
  private final Laws laws;
  private final CompoundPoisson exact = new CompoundPoisson();
  private final SurrogateCheck check;
  private final Bills bills;

  private Analytic(RiskSetup setup) {
    this.setup = setup;
    method = Method.of(setup.options.method());
    laws = Laws.of(setup.options);
    check = new SurrogateCheck(method);
    bills = new Bills(setup);
  }

  /** On this thread. */
  public static RiskResult run(RiskSetup setup) {
    return setup.result(new Analytic(setup).findings());
  }

  private RiskSetup.Findings findings() {
    List<RiskResult.SetRisk> populations = new ArrayList<>();
    for (int p = 0; p < setup.populations.size(); p++) {
      Population population = setup.populations.get(p);
      populations.add(
          new RiskResult.SetRisk(
              population.id,
              population.customers,
              spread(p, Index.SAIFI, population.saifiLimit),
              spread(p, Index.SAIDI, population.saidiLimitHours),
              spread(p, Index.ENS, p == 0 ? setup.options.limits().ensMwh() : null)));
    }
    if (!setup.options.perLoad()) {
      return new RiskSetup.Findings(
          check.warnings(List.of()),
          null,
          populations,
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          bills.payments());
    }
    LoadRisks loads = new LoadRisks(setup, method, exact);
    return new RiskSetup.Findings(
        check.warnings(loads.blocks),
        null,
        populations,
        List.copyOf(loads.blocks),
        loads.cemi.list(),
        loads.celidSingle.list(),
        loads.celidTotal.list(),
        bills.payments());
  }

  /** Also charges the rules on that index. */
  private Spread spread(int p, Index index, @Nullable Double limit) {
    Population population = setup.populations.get(p);
    Jumps jumps = index.jumps(setup.events, population, laws);
    Variate found = method.sum(jumps, exact);
    List<PenaltyCurve> curves =
        setup.curves(p).stream().filter(curve -> Index.of(curve) == index).toList();
    curves.forEach(curve -> bills.charge(p, curve, found));
    if (method != Method.EXACT && !jumps.rates.isEmpty()) {
      String where = p == 0 ? "" : " in set " + population.id;
      Variate truth = exact.sum(jumps);
      check.compare(index + where, found, truth, limit);
      for (PenaltyCurve curve : curves) {
        check.compareMoney(
            "the mean " + curve.rule().key + where,
            Charges.mean(curve, found),
            Charges.mean(curve, truth));
      }
    }
    return Spreads.of(found, jumps, limit);
  }
}
