package io.gridrisk.engine.distribution.risk.internal;

import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.internal.Demand;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.risk.internal.money.Money;
import io.gridrisk.engine.internal.NaturalOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The supplied loads of the whole system or of one customer set, summed over ranges of blocks. */
public final class Population {
  public final String id;
  public final long customers;
  public final @Nullable Double saifiLimit;
  public final @Nullable Double saidiLimitHours;

  /** Its loads lie in the blocks from this one to before {@link #endBlock}. */
  public final int firstBlock;

  public final int endBlock;

  private final long[] customersBefore;
  private final double[] kwBefore;

  private Population(
      PreparedNetwork network, @Nullable String set, List<Integer> rows, Money money) {
    id = set == null ? "system" : set;
    saifiLimit = Double.isNaN(money.saifiLimit(set)) ? null : money.saifiLimit(set);
    saidiLimitHours = Double.isNaN(money.saidiLimitHours(set)) ? null : money.saidiLimitHours(set);
    firstBlock = rows.stream().mapToInt(network.blocks::ofLoad).min().orElse(0);
    endBlock = rows.stream().mapToInt(network.blocks::ofLoad).max().orElse(-1) + 1;
    customersBefore = new long[endBlock - firstBlock + 1];
    kwBefore = new double[customersBefore.length];
    for (int row : rows) {
      Load load = network.model().loads().get(row);
      int after = network.blocks.ofLoad(row) - firstBlock + 1;
      customersBefore[after] += load.customers();
      kwBefore[after] += Demand.averageKw(load);
    }
    for (int i = 1; i < kwBefore.length; i++) {
      customersBefore[i] += customersBefore[i - 1];
      kwBefore[i] += kwBefore[i - 1];
    }
    customers = customersBefore[kwBefore.length - 1];
  }

  /** The system first, then the sets in the order of their ids. */
  public static List<Population> all(PreparedNetwork network, Money money) {
    List<Integer> supplied = new ArrayList<>();
    Map<String, List<Integer>> bySet = new TreeMap<>(NaturalOrder.IDS);
    for (int row : network.blocks.radial.loads.members) {
      supplied.add(row);
      String set = network.model().loads().get(row).set();
      if (set != null) {
        bySet.computeIfAbsent(set, id -> new ArrayList<>()).add(row);
      }
    }
    List<Population> all = new ArrayList<>();
    all.add(new Population(network, null, supplied, money));
    bySet.forEach((id, rows) -> all.add(new Population(network, id, rows, money)));
    return List.copyOf(all);
  }

  /** The part of its customers that is in the blocks from {@code from} to before {@code to}. */
  public double share(int from, int to) {
    return (double) (customersBefore[at(to)] - customersBefore[at(from)])
        / (double) Math.max(1, customers);
  }

  /** Its average demand in those blocks. */
  public double averageMw(int from, int to) {
    return (kwBefore[at(to)] - kwBefore[at(from)]) / 1_000;
  }

  private int at(int block) {
    return Math.max(firstBlock, Math.min(endBlock, block)) - firstBlock;
  }
}
