package io.gridrisk.engine.distribution.risk.internal.simulation;

import io.gridrisk.engine.distribution.risk.internal.Population;
import io.gridrisk.engine.distribution.risk.internal.RiskSetup;
import io.gridrisk.engine.distribution.risk.internal.money.PenaltyCurve;
import io.gridrisk.engine.distribution.risk.internal.money.Rule;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The tables that all shards of a simulation read. Safe to share. */
final class Layout {
  final RiskSetup setup;
  final Impacts impacts;

  /** By block, and one more: how many loaded blocks come before it. */
  final int[] loadedBefore;

  /** For each rule on the yearly indices: the curve of each population that it charges. */
  final Map<Rule, Map<Integer, PenaltyCurve>> curves = new EnumMap<>(Rule.class);

  final List<Claims> claims;

  Layout(RiskSetup setup) {
    this.setup = setup;
    List<Population> populations = setup.populations;
    impacts = new Impacts(setup.events, populations);
    loadedBefore = new int[setup.network.blocks.count + 1];
    for (int block : setup.loadedBlocks) {
      loadedBefore[block + 1] = 1;
    }
    for (int block = 1; block < loadedBefore.length; block++) {
      loadedBefore[block] += loadedBefore[block - 1];
    }
    for (int p = 0; p < populations.size(); p++) {
      for (PenaltyCurve curve : setup.curves(p)) {
        curves.computeIfAbsent(curve.rule(), rule -> new TreeMap<>()).put(p, curve);
      }
    }
    claims = setup.money.compensations().stream().map(rule -> new Claims(setup, rule)).toList();
  }

  boolean followsBlocks() {
    return setup.options.perLoad() || !claims.isEmpty();
  }
}
