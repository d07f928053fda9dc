package io.gridrisk.engine.distribution.risk.internal.simulation;

import static io.gridrisk.engine.distribution.risk.internal.Weather.MONTHS;

import io.gridrisk.engine.distribution.risk.internal.FailureEvents;
import java.util.Arrays;

/** The FIC, DIC and DMIC of each loaded block in one year, and in each of its months if wanted. */
final class BlockYear {
  /** By loaded block. */
  final double[] fic;

  final double[] dicHours;
  final double[] dmicHours;

  /** Twelve to a loaded block, or none. */
  final double[] monthlyFic;

  final double[] monthlyDicHours;
  final double[] monthlyDmicHours;

  private final Layout layout;

  BlockYear(Layout layout) {
    this.layout = layout;
    int blocks = layout.setup.loadedBlocks.length;
    fic = new double[blocks];
    dicHours = new double[blocks];
    dmicHours = new double[blocks];
    monthlyFic = new double[layout.claims.isEmpty() ? 0 : MONTHS * blocks];
    monthlyDicHours = new double[monthlyFic.length];
    monthlyDmicHours = new double[monthlyFic.length];
  }

  void follow(FaultYear year) {
    Arrays.fill(fic, 0);
    Arrays.fill(dicHours, 0);
    Arrays.fill(dmicHours, 0);
    Arrays.fill(monthlyFic, 0);
    Arrays.fill(monthlyDicHours, 0);
    Arrays.fill(monthlyDmicHours, 0);
    FailureEvents events = layout.setup.events;
    for (int fault = 0; fault < year.size; fault++) {
      int event = year.event[fault];
      for (int span = events.firstSpan[event]; span < events.firstSpan[event + 1]; span++) {
        double hours = year.hours(fault, span);
        int from = layout.loadedBefore[events.from[span]];
        int to = layout.loadedBefore[events.to[span]];
        for (int block = from; block < to; block++) {
          fic[block]++;
          dicHours[block] += hours;
          dmicHours[block] = Math.max(dmicHours[block], hours);
        }
        if (monthlyFic.length > 0) {
          for (int at = MONTHS * from + year.month[fault]; at < MONTHS * to; at += MONTHS) {
            monthlyFic[at]++;
            monthlyDicHours[at] += hours;
            monthlyDmicHours[at] = Math.max(monthlyDmicHours[at], hours);
          }
        }
      }
    }
  }
}
