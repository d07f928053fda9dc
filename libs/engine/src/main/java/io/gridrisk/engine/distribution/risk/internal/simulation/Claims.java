package io.gridrisk.engine.distribution.risk.internal.simulation;

import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.risk.internal.RiskSetup;
import io.gridrisk.engine.distribution.risk.internal.money.Compensation;
import io.gridrisk.engine.distribution.risk.internal.money.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Who is owed what under one rule of compensation. */
final class Claims {
  final Rule rule;

  /** In the order of their blocks. */
  final List<Group> groups = new ArrayList<>();

  /** By loaded block, and one more: its first group. */
  final int[] firstGroup;

  /** The customers of one loaded block and one population: 0 for those in no set. */
  record Group(int block, int population, List<Claim> claims) {}

  /** Customers on equal terms. */
  record Claim(Compensation terms, double customers) {}

  Claims(RiskSetup setup, Rule rule) {
    this.rule = rule;
    int populations = setup.populations.size();
    Map<String, Integer> sets = new HashMap<>();
    for (int p = 1; p < populations; p++) {
      sets.put(setup.populations.get(p).id, p);
    }
    Map<Long, Map<Compensation, Double>> customers = new TreeMap<>();
    for (int row : setup.network.blocks.radial.loads.members) {
      Load load = setup.network.model().loads().get(row);
      if (load.customers() > 0) {
        long block = Arrays.binarySearch(setup.loadedBlocks, setup.network.blocks.ofLoad(row));
        customers
            .computeIfAbsent(
                block * populations + sets.getOrDefault(load.set(), 0),
                key -> new LinkedHashMap<>())
            .merge(setup.money.compensation(rule, load), (double) load.customers(), Double::sum);
      }
    }
    firstGroup = new int[setup.loadedBlocks.length + 1];
    customers.forEach(
        (key, byTerms) -> {
          List<Claim> claims = new ArrayList<>();
          byTerms.forEach((terms, count) -> claims.add(new Claim(terms, count)));
          int block = (int) (key / populations);
          groups.add(new Group(block, (int) (key % populations), claims));
          firstGroup[block + 1]++;
        });
    for (int block = 1; block < firstGroup.length; block++) {
      firstGroup[block] += firstGroup[block - 1];
    }
  }
}
