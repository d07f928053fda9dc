package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.internal.NaturalOrder;
import java.util.ArrayList;
import java.util.List;

/** Says when outages fill so much of the year that summing them one by one no longer holds. */
public final class Overlap {
  /** For independent outages, a sum u of the year stands for 1 - exp(-u): 5% less at a tenth. */
  private static final double MOST_HOURS = HOURS_PER_YEAR / 10.0;

  private Overlap() {}

  /** One warning, or none. */
  public static List<String> warnings(Effects effects) {
    Blocks blocks = effects.table.network.blocks;
    List<String> loads = new ArrayList<>();
    double worstHours = 0;
    for (int row : blocks.radial.loads.members) {
      double hours = effects.outageHoursPerYear[blocks.ofLoad(row)];
      if (hours > MOST_HOURS) {
        loads.add(blocks.radial.model.loads().get(row).id());
        worstHours = Math.max(worstHours, hours);
      }
    }
    if (loads.isEmpty()) {
      return List.of();
    }
    loads.sort(NaturalOrder.IDS);
    return List.of(
        "The first-order sum, which takes faults to come one at a time, no longer holds: outages add up to as much as "
            + Complaints.number(worstHours)
            + " h in a year of 8760 h. "
            + (worstHours >= HOURS_PER_YEAR
                ? "That is impossible, so do not use these indices."
                : "They would overlap, so the indices are too high.")
            + " Check the failure rates, their units and the repair times. "
            + Complaints.named("Load", loads)
            + ": off for over a tenth of the year.");
  }
}
