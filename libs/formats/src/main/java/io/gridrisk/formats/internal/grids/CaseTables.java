package io.gridrisk.formats.internal.grids;

import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Generator;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Words;
import io.gridrisk.formats.internal.grids.GridParts.Part;
import io.gridrisk.formats.internal.grids.GridTable.Role;
import io.gridrisk.formats.internal.grids.GridTable.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds outage data and interruption costs to a case, from tables that must agree with it. */
final class CaseTables {
  private static final String SAME_CASE =
      "Check the row's number, and that the table belongs to this case.";
  private static final Heading[] KEYS = {
    Heading.GENERATOR_ROW,
    Heading.BRANCH_ROW,
    Heading.ROW,
    Heading.ID,
    Heading.GENERATOR,
    Heading.BRANCH
  };
  private static final double TOLERANCE_MW = 0.51;

  private final GridParts grid;
  private final Findings findings;
  private final Map<String, Part<Generator>> generators = new HashMap<>();
  private final Map<String, Part<Branch>> branches = new HashMap<>();
  private final Map<String, Part<Bus>> buses = new HashMap<>();
  private final Map<String, Origin> given = new HashMap<>();

  CaseTables(GridParts grid, Findings findings) {
    this.grid = grid;
    this.findings = findings;
    grid.generators.forEach(part -> generators.put(part.id, part));
    grid.branches.forEach(part -> branches.put(part.id, part));
    grid.buses.forEach(part -> buses.put(part.id, part));
  }

  void add(GridTable table) {
    if (table.role() == Role.BUSES) {
      table.read(this::bus);
    } else if (!table.has(KEYS) || (table.role() == Role.OUTAGES && !table.has(Heading.ID))) {
      findings.error(
          table.origin(),
          "The table does not say which generators or branches its rows stand for.",
          "Add a column generatorRow or branchRow, counting the case's rows from 1, or a column id with G1 or L1.");
    } else if (!table.has(Heading.FAILURES, Heading.MTTF, Heading.OUTAGE_RATE)) {
      findings.error(
          table.origin(),
          "The table does not say how often anything fails.",
          "Add a column failuresPerYear, mttfHours or forcedOutageRate.");
    } else {
      List<Row> strangers = new ArrayList<>();
      table.read(row -> outage(table.role(), row, strangers));
      if (!strangers.isEmpty() && grid.whole) {
        List<String> keys =
            strangers.stream().map(row -> Words.quote(key(table.role(), row))).toList();
        strangers
            .get(0)
            .error(
                "The case has nothing that " + Remark.some(keys) + " could name here.",
                "Its generators are G1 to G%d and its branches L1 to L%d, by row."
                    .formatted(generators.size(), branches.size()));
      }
    }
  }

  private static String key(Role role, Row row) {
    return role == Role.OUTAGES ? row.text(Heading.ID) : row.text(KEYS);
  }

  /** A row that names nothing in the case joins the strangers. */
  private void outage(Role role, Row row, List<Row> strangers) {
    String key = key(role, row);
    String prefix = role == Role.GENERATORS ? "G" : role == Role.BRANCHES ? "L" : "";
    String id =
        key.matches("\\d+") ? prefix + key.replaceFirst("^0+", "") : key.toUpperCase(Locale.ROOT);
    Outage outage = Outage.of(row);
    Part<Generator> unit = role == Role.BRANCHES ? null : generators.get(id);
    Part<Branch> branch = role == Role.GENERATORS ? null : branches.get(id);
    Double rate = outage.failuresPerYear();
    Double hours = outage.repairHours();
    if (rate != null && rate > 0 && (hours == null || hours == 0)) {
      row.error("The row has a failure rate but no repair time.", "Give repairHours above 0.");
    }
    if (unit != null) {
      String bus = row.text(Heading.BUS);
      if (!bus.isEmpty() && !bus.equals(unit.value.bus())) {
        row.error(
            "Generator %s is at bus %s in the case, not %s."
                .formatted(id, unit.value.bus(), Words.quote(bus)),
            SAME_CASE);
      }
      sameMw(row, "Generator " + id, unit.value.capacityMw(), row.number(Heading.CAPACITY));
      unit.value = isFirst(id, row) && row.isSound() ? outage.on(unit.value) : unit.value;
    } else if (branch != null) {
      List<String> ends = List.of(branch.value.from(), branch.value.to());
      String from = row.text(Heading.FROM);
      String to = row.text(Heading.TO);
      if (!(from + to).isEmpty()
          && !ends.equals(List.of(from, to))
          && !ends.equals(List.of(to, from))) {
        row.error(
            "Branch %s joins buses %s and %s in the case, not %s and %s."
                .formatted(id, ends.get(0), ends.get(1), Words.quote(from), Words.quote(to)),
            SAME_CASE);
      }
      branch.value = isFirst(id, row) && row.isSound() ? outage.on(branch.value) : branch.value;
    } else {
      strangers.add(row);
    }
  }

  private void bus(Row row) {
    String id = row.name(Heading.BUS);
    Double cost = row.number(Heading.COST);
    Part<Bus> part = buses.get(id);
    if (part != null && isFirst("Bus " + id, row)) {
      Bus bus = part.value;
      sameMw(row, "Bus " + id, bus.loadMw(), row.number(Heading.PEAK));
      part.value = new Bus(id, bus.name(), bus.peakMw(), cost, null, bus.x(), bus.y());
    } else if (grid.whole && row.isSound()) {
      row.error("The case has no bus " + Words.quote(id) + " in service.", SAME_CASE);
    }
  }

  private static void sameMw(Row row, String subject, double inCase, @Nullable Double stated) {
    if (stated != null && Math.abs(stated - inCase) > TOLERANCE_MW) {
      row.error(
          "%s has %s MW in the case, not %s."
              .formatted(subject, Cell.number(inCase).text(), Cell.number(stated).text()),
          SAME_CASE);
    }
  }

  private boolean isFirst(String subject, Row row) {
    Origin first = given.putIfAbsent(subject, row.origin);
    if (first != null) {
      row.error(
          subject + " was already given in " + first.describe() + ".", "Keep one of the rows.");
    }
    return first == null;
  }
}
