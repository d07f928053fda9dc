package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.internal.FailureEvents;
import io.gridrisk.engine.distribution.risk.internal.Population;
import io.gridrisk.engine.distribution.risk.internal.money.PenaltyCurve;

/** A yearly index of a population, as a sum over the failure events. */
enum Index {
  SAIFI,
  SAIDI,
  ENS;

  static Index of(PenaltyCurve curve) {
    return curve.isOfSaifi() ? SAIFI : SAIDI;
  }

  /** What one event adds. All its spans share its three factors, so their parts add up. */
  Jump jump(FailureEvents events, int event, Population population) {
    double location = 0;
    double switching = 0;
    double repair = 0;
    for (int span = events.firstSpan[event]; span < events.firstSpan[event + 1]; span++) {
      double weight =
          this == ENS
              ? population.averageMw(events.from[span], events.to[span])
              : population.share(events.from[span], events.to[span]);
      if (this == SAIFI) {
        repair += weight;
      } else {
        location += weight * events.locationHours[span];
        switching += weight * events.switchingHours[span];
        repair += weight * events.repairHours[span];
      }
    }
    return new Jump(location, switching, repair);
  }

  Jumps jumps(FailureEvents events, Population population, Laws laws) {
    Jumps jumps = new Jumps(this == SAIFI ? Laws.FIXED : laws);
    for (int event = 0; event < events.count; event++) {
      jumps.add(events.perYear[event], jump(events, event, population));
    }
    return jumps;
  }
}
