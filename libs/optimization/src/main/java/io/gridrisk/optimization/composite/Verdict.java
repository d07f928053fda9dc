package io.gridrisk.optimization.composite;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** The least load that must be shed in one state, and where. */
final class Verdict {
  static final Verdict SUCCESS = new Verdict(new int[0], new double[0], new BitSet());

  /** The buses that shed, ascending. */
  final int[] buses;

  final double[] busShedMw;
  final double shedMw;
  private final BitSet helpfulGenerators;

  private Verdict(int[] buses, double[] busShedMw, BitSet helpfulGenerators) {
    this.buses = buses;
    this.busShedMw = busShedMw;
    this.helpfulGenerators = helpfulGenerators;
    shedMw = Arrays.stream(busShedMw).sum();
  }

  static Verdict of(Dispatch dispatch) {
    PowerSystem system = dispatch.system;
    double[] byBus = null;
    for (int load = 0; load < dispatch.shedMw.length; load++) {
      if (dispatch.shedMw[load] > Dispatch.TOLERANCE_MW) {
        byBus = byBus == null ? new double[system.buses.size()] : byBus;
        byBus[system.busOf[system.loadAttachment(load)]] += dispatch.shedMw[load];
      }
    }
    if (byBus == null) {
      return SUCCESS;
    }
    IntArrayList buses = new IntArrayList();
    DoubleArrayList amounts = new DoubleArrayList();
    for (int bus = 0; bus < byBus.length; bus++) {
      if (byBus[bus] > 0) {
        buses.add(bus);
        amounts.add(byBus[bus]);
      }
    }
    BitSet helpful = new BitSet();
    for (int g = 0; g < system.capacitiesMw.length; g++) {
      int node = dispatch.topology.nodeOf[system.generatorAttachment(g)];
      helpful.set(g, node != Topology.CUT && dispatch.wantsCapacity[node]);
    }
    return new Verdict(buses.toArray(), amounts.toArray(), helpful);
  }

  boolean fails() {
    return buses.length > 0;
  }

  boolean sheds(int bus) {
    return Arrays.binarySearch(buses, bus) >= 0;
  }

  /** False if this verdict would stay optimal with the generator repaired. */
  boolean mayBeHelpedBy(int generator) {
    return helpfulGenerators.get(generator);
  }
}
