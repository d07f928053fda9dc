package io.gridrisk.engine.distribution.risk.internal;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.ImpactTable;
import io.gridrisk.engine.distribution.internal.Responses;
import io.gridrisk.engine.distribution.internal.Step;
import java.util.Arrays;

/**
 * The impact table as independent Poisson streams. An event is a fault with one outcome of its
 * devices. Each time it happens it draws three independent factors of mean 1, for location,
 * switching and repair, and each of its spans, a range of blocks, is off for the sum of its three
 * mean times multiplied by them.
 *
 * <p>The mean times decide which step restores a span and whether it is sustained. So durations are
 * linear in the factors, and every mean is the feeder study's. Momentary spans are left out, and so
 * are events that interrupt no load.
 */
public final class FailureEvents {
  public final ImpactTable table;
  public final int count;

  /** By event: its fault in the table, and its rate. */
  public final int[] fault;

  public final double[] perYear;

  /** Event e has the spans from {@code firstSpan[e]} to before {@code firstSpan[e + 1]}. */
  public final int[] firstSpan;

  /** By span: its first block, and the one after its last. An event's spans do not overlap. */
  public final int[] from;

  public final int[] to;

  /** By span: the mean times that it waits for. */
  public final double[] locationHours;

  public final double[] switchingHours;
  public final double[] repairHours;

  /** Costs time linear in the table. */
  public FailureEvents(ImpactTable table) {
    this.table = table;
    Rows rows = new Rows(table);
    Responses responses = table.responses;
    for (int f = 0; f < table.faults(); f++) {
      int response = table.response(f);
      for (int o = responses.firstOutcome(response);
          o < responses.firstOutcome(response + 1);
          o++) {
        rows.add(f, o);
      }
    }
    count = rows.fault.size();
    fault = rows.fault.toArray();
    perYear = rows.perYear.toArray();
    firstSpan = rows.firstSpan.toArray();
    from = rows.from.toArray();
    to = rows.to.toArray();
    locationHours = rows.location.toArray();
    switchingHours = rows.switching.toArray();
    repairHours = rows.repair.toArray();
  }

  /** Whether an event is a source's outage, and no section's fault. */
  public boolean isOutage(int event) {
    return fault[event] >= table.firstOutage;
  }

  /** Shares an amount of each event among the sections by their rates. The answer is by row. */
  public double[] bySection(double[] byEvent) {
    double[] byFault = new double[table.faults()];
    for (int event = 0; event < count; event++) {
      byFault[fault[event]] += byEvent[event];
    }
    double[] permanent = table.network.blocks.radial.data.permanentPerYear;
    double[] temporary = table.network.blocks.radial.data.temporaryPerYear;
    double[] amounts = new double[table.permanentFault.length];
    Arrays.setAll(
        amounts,
        row ->
            part(byFault, table.permanentFault[row], permanent[row])
                + part(byFault, table.temporaryFault[row], temporary[row]));
    return amounts;
  }

  /** Sums an amount of each event over the outages of each source. The answer is by row. */
  public double[] bySource(double[] byEvent) {
    double[] amounts = new double[table.network.model().sources().size()];
    for (int event = 0; event < count; event++) {
      if (isOutage(event)) {
        amounts[table.outages.get(fault[event] - table.firstOutage).source()] += byEvent[event];
      }
    }
    return amounts;
  }

  private double part(double[] byFault, int f, double rate) {
    return f < 0 || rate == 0 ? 0 : byFault[f] * rate / table.perYear(f);
  }

  private static final class Rows {
    final IntArrayList fault = new IntArrayList();
    final DoubleArrayList perYear = new DoubleArrayList();
    final IntArrayList firstSpan = IntArrayList.from(0);
    final IntArrayList from = new IntArrayList();
    final IntArrayList to = new IntArrayList();
    final DoubleArrayList location = new DoubleArrayList();
    final DoubleArrayList switching = new DoubleArrayList();
    final DoubleArrayList repair = new DoubleArrayList();
    private final ImpactTable table;
    private final double sustainedHours;
    private final int[] loadsBefore;

    Rows(ImpactTable table) {
      this.table = table;
      sustainedHours = Effects.sustainedHours(table.network.settings);
      loadsBefore = new int[table.network.blocks.count + 1];
      for (int load : table.network.blocks.radial.loads.members) {
        loadsBefore[table.network.blocks.ofLoad(load) + 1]++;
      }
      for (int block = 1; block < loadsBefore.length; block++) {
        loadsBefore[block] += loadsBefore[block - 1];
      }
    }

    void add(int f, int outcome) {
      Responses responses = table.responses;
      double rate = table.perYear(f) * responses.probability(outcome);
      if (rate == 0) {
        return;
      }
      double locating = table.locationHours(f);
      double repairing = table.repairHours(f);
      int before = from.size();
      for (int g = responses.firstGroup(outcome); g < responses.firstGroup(outcome + 1); g++) {
        if (loadsBefore[responses.from(g)] < loadsBefore[responses.to(g)]
            && responses.hours(outcome, g, locating, repairing) >= sustainedHours) {
          Step step = responses.stepTaken(outcome, g, locating, repairing);
          from.add(responses.from(g));
          to.add(responses.to(g));
          location.add(step == Step.RECLOSING ? 0 : locating);
          switching.add(
              step == Step.REPAIR ? responses.delayHours(outcome) : responses.switchingHours(g));
          repair.add(step == Step.REPAIR ? repairing : 0);
        }
      }
      if (from.size() > before) {
        fault.add(f);
        perYear.add(rate);
        firstSpan.add(from.size());
      }
    }
  }
}
