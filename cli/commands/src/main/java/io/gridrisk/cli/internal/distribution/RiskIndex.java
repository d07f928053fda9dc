package io.gridrisk.cli.internal.distribution;

import io.gridrisk.engine.distribution.risk.RiskResult;
import io.gridrisk.engine.distribution.risk.Spread;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One yearly index of the system, or of a set. */
record RiskIndex(@Nullable String set, String title, Spread spread) {
  static final String SAIFI = "SAIFI (FEC) /yr";
  static final String SAIDI = "SAIDI (DEC) h/yr";
  static final String ENS = "ENS MWh/yr";

  static List<RiskIndex> ofSystem(RiskResult result) {
    return of(null, result.saifi(), result.saidiHours(), result.ensMwh());
  }

  static List<RiskIndex> ofSets(RiskResult result) {
    return result.sets().stream()
        .flatMap(set -> of(set.id(), set.saifi(), set.saidiHours(), set.ensMwh()).stream())
        .toList();
  }

  private static List<RiskIndex> of(@Nullable String set, Spread saifi, Spread saidi, Spread ens) {
    return List.of(
        new RiskIndex(set, SAIFI, saifi),
        new RiskIndex(set, SAIDI, saidi),
        new RiskIndex(set, ENS, ens));
  }
}
