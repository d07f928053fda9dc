package io.gridrisk.formats.internal.grids;

import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.grids.GridTable.Row;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads an hourly load shape: fractions of the peak, MW, or MW by area. */
final class LoadTable {
  private static final int HOURS_PER_DAY = 24;
  private static final double PEAK_TOLERANCE = 0.1;

  private final GridTable table;
  private final GridParts grid;
  private final double peakMw;
  private final List<Integer> regions;
  private double previous = Double.NaN;

  private LoadTable(GridTable table, GridParts grid) {
    this.table = table;
    this.grid = grid;
    peakMw = grid.buses.stream().mapToDouble(bus -> bus.value.loadMw()).sum();
    regions = table.has(Heading.LOAD_FRACTION, Heading.LOAD_MW) ? List.of() : table.regions();
  }

  static void read(GridTable table, GridParts grid, Findings findings) {
    if (!grid.loadShape.isEmpty()) {
      findings.error(
          table.origin(),
          "The grid already has a load shape, from " + grid.loadShape.get(0).origin.file() + ".",
          "Give only one of them.");
      return;
    }
    LoadTable reader = new LoadTable(table, grid);
    List<String> areas = reader.regions.stream().map(table::heading).toList();
    if (!areas.isEmpty()
        && !grid.loadedAreas.isEmpty()
        && !grid.loadedAreas.equals(Set.copyOf(areas))) {
      findings.error(
          table.origin(),
          "The table has the areas %s, and the grid has load in %s."
              .formatted(areas, grid.loadedAreas),
          "Give one column for each of the grid's areas.");
    } else if (table.read(reader::hour) && grid.whole) {
      reader.describe(findings);
    }
  }

  private void hour(Row row) {
    double fraction;
    if (table.has(Heading.LOAD_FRACTION)) {
      fraction = row.required(Heading.LOAD_FRACTION);
    } else {
      double mw =
          regions.isEmpty()
              ? row.required(Heading.LOAD_MW)
              : regions.stream().mapToDouble(row::required).sum();
      fraction = peakMw > 0 ? mw / peakMw : 0;
    }
    if (table.has(Heading.PERIOD, Heading.HOUR)) {
      follow(row, table.has(Heading.PERIOD));
    }
    grid.loadShape.add(
        new GridParts.Part<>("", Double.isNaN(fraction) ? 0.0 : fraction, row.origin, true));
  }

  /** Hours count on, through the year or through each day. */
  private void follow(Row row, boolean periods) {
    double hour = row.required(periods ? Heading.PERIOD : Heading.HOUR);
    boolean newDay = hour <= 1 && previous - hour == HOURS_PER_DAY - 1;
    boolean next = hour == previous + 1 && (regions.isEmpty() || previous != HOURS_PER_DAY);
    if (!Double.isNaN(previous + hour) && !next && !newDay) {
      row.error(
          String.format(Locale.ROOT, "Hour %.0f follows hour %.0f.", hour, previous),
          "Give one row for every hour, in order. Shorter periods cannot be read.");
    }
    previous = hour;
  }

  private void describe(Findings findings) {
    if (grid.loadShape.isEmpty()) {
      findings.error(table.origin(), "The load shape has no rows.", "Fill it in, or leave it out.");
      return;
    }
    double top = grid.loadShape.stream().mapToDouble(hour -> hour.value).max().orElse(0);
    String sentence =
        String.format(
            Locale.ROOT,
            "The load shape has %,d hours and peaks at %,.1f MW, where the buses' loads sum to %,.1f MW.",
            grid.loadShape.size(),
            top * peakMw,
            peakMw);
    if (Math.abs(top - 1) > PEAK_TOLERANCE) {
      findings.warning(
          table.origin(), sentence, "Check that it belongs to this grid, and its unit.");
    } else {
      findings.note(
          sentence
              + (regions.isEmpty() ? "" : " The areas are summed, and every bus follows the sum."));
    }
  }
}
