package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.distribution.Load;
import java.util.function.IntUnaryOperator;

/** The indices of any groups of loads, by group. */
public final class GroupIndices {
  public final long[] customers;
  public final double[] saifi;
  public final double[] saidiHours;
  public final double[] ensMwh;
  public final double[] cost;

  /** {@code groupOfLoad} goes from a row to a group, or to {@link Wiring#NONE}. */
  public GroupIndices(Effects effects, int groups, IntUnaryOperator groupOfLoad) {
    PreparedNetwork network = effects.table.network;
    customers = new long[groups];
    saifi = new double[groups];
    saidiHours = new double[groups];
    ensMwh = new double[groups];
    cost = new double[groups];
    for (int row : network.blocks.radial.loads.members) {
      int group = groupOfLoad.applyAsInt(row);
      if (group == Wiring.NONE) {
        continue;
      }
      Load load = network.model().loads().get(row);
      int block = network.blocks.ofLoad(row);
      int sector = network.demand.sectorOfLoad[row];
      customers[group] += load.customers();
      saifi[group] += load.customers() * effects.failuresPerYear[block];
      saidiHours[group] += load.customers() * effects.outageHoursPerYear[block];
      ensMwh[group] += Demand.averageKw(load) * effects.outageHoursPerYear[block] / 1_000;
      cost[group] +=
          sector == Wiring.NONE
              ? 0
              : network.demand.damageKw(load) * effects.costPerKwYear[sector][block];
    }
    for (int group = 0; group < groups; group++) {
      saifi[group] /= (double) Math.max(1, customers[group]);
      saidiHours[group] /= (double) Math.max(1, customers[group]);
    }
  }

  /** All the loads, as group 0. */
  public static GroupIndices ofSystem(Effects effects) {
    return new GroupIndices(effects, 1, load -> 0);
  }
}
