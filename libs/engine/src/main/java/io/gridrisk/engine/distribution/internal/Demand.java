package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.distribution.Defaults;
import io.gridrisk.engine.distribution.Load;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;

/**
 * The customers and the power in any range of blocks. Power is summed in fixed point, so a range's
 * figure does not depend on what lies before it.
 */
public final class Demand {
  private static final double UNITS_PER_KW = 0x1p30;

  /** The sectors' damage functions, in order of name. */
  public final List<DamageFunction> damageFunctions;

  /** By load: its position in {@link #damageFunctions}, or {@link Wiring#NONE}. */
  public final int[] sectorOfLoad;

  private final Blocks blocks;
  private final boolean damageAtPeak;
  private final long[] customersBefore;
  private final long[] averageBefore;
  private final long[][] damageBefore;

  Demand(Blocks blocks, Settings settings) {
    this.blocks = blocks;
    List<Load> loads = blocks.radial.model.loads();
    damageAtPeak = settings.damageBasis() == Defaults.DamageBasis.PEAK;
    damageFunctions = DamageFunction.all(blocks.radial.model.damageCosts());
    Map<String, Integer> sectors = new HashMap<>();
    damageFunctions.forEach(function -> sectors.put(function.sector, sectors.size()));
    sectorOfLoad = new int[loads.size()];
    Arrays.setAll(sectorOfLoad, l -> sectors.getOrDefault(loads.get(l).sector(), Wiring.NONE));
    customersBefore = before(l -> loads.get(l).customers());
    averageBefore = before(l -> Math.round(averageKw(loads.get(l)) * UNITS_PER_KW));
    damageBefore = new long[sectors.size()][];
    Arrays.setAll(
        damageBefore,
        sector ->
            before(
                l ->
                    sectorOfLoad[l] == sector
                        ? Math.round(damageKw(loads.get(l)) * UNITS_PER_KW)
                        : 0));
  }

  /** In the blocks from {@code from} to before {@code to}. */
  public long customers(int from, int to) {
    return customersBefore[to] - customersBefore[from];
  }

  /** In the blocks from {@code from} to before {@code to}. */
  public double averageKw(int from, int to) {
    return (averageBefore[to] - averageBefore[from]) / UNITS_PER_KW;
  }

  /** 0 if it is not given. */
  public static double averageKw(Load load) {
    return load.averageKw() == null ? 0 : load.averageKw();
  }

  /** The average if it is not given. */
  public static double peakKw(Load load) {
    return load.peakKw() == null ? averageKw(load) : load.peakKw();
  }

  /** The demand that a load's damage function multiplies. */
  public double damageKw(Load load) {
    return damageAtPeak ? peakKw(load) : averageKw(load);
  }

  double damageKw(int sector, int from, int to) {
    return (damageBefore[sector][to] - damageBefore[sector][from]) / UNITS_PER_KW;
  }

  private long[] before(IntToLongFunction amountOfLoad) {
    long[] sums = new long[blocks.count + 1];
    for (int load : blocks.radial.loads.members) {
      sums[blocks.blockAt[blocks.radial.vertexOfLoad(load)] + 1] += amountOfLoad.applyAsLong(load);
    }
    for (int b = 0; b < blocks.count; b++) {
      sums[b + 1] += sums[b];
    }
    return sums;
  }
}
