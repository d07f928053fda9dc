package io.gridrisk.formats.internal.grids;

import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Generator;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.grids.GridParts.Part;
import io.gridrisk.formats.internal.grids.GridTable.Role;
import io.gridrisk.formats.internal.grids.GridTable.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads a grid from tables of buses, branches and generators, as RTS-GMLC's are. */
final class NetworkTables {
  private final List<GridTable> tables;
  private final Findings findings;
  private final GridParts grid;

  private NetworkTables(String folder, List<GridTable> tables, Findings findings) {
    this.tables = tables;
    this.findings = findings;
    boolean gmlc = tables.stream().anyMatch(table -> table.has(Heading.UNIT_TYPE));
    String format = gmlc ? "rts-gmlc" : "tables";
    String id = FileNames.modelId(folder);
    if (List.of("model", "sourcedata").contains(id)) {
      id = gmlc ? format : "grid";
    }
    Origin origin =
        tables.stream()
            .filter(t -> t.role() == Role.BRANCHES)
            .findFirst()
            .orElseThrow()
            .sheet
            .origin();
    grid = new GridParts(id, format, origin, findings);
  }

  /** One of the tables must be of branches. */
  static GridParts read(String folder, List<GridTable> tables, Findings findings) {
    NetworkTables reader = new NetworkTables(folder, tables, findings);
    reader.read(Role.BUSES, reader::bus, Heading.BUS, Heading.PEAK);
    reader.read(Role.BRANCHES, reader::branch, Heading.REACTANCE, Heading.RATING);
    reader.read(Role.GENERATORS, reader::generator, Heading.BUS, Heading.CAPACITY);
    if (tables.stream()
        .noneMatch(t -> t.role() == Role.BUSES && t.has(Heading.BUS_NAME, Heading.AREA))) {
      reader.addUnloadedBuses();
    }
    findings.note(
        "In tables of buses, branches and generators, a bus's load is its peak, the continuous rating is a limit in MW,"
            + " a reactance is x times the tap ratio, and a unit, hydro included, runs anywhere from 0 to its capacity."
            + " Transient outages and scheduled maintenance are not counted.");
    return reader.grid;
  }

  private void read(Role role, Consumer<Row> reader, Heading... required) {
    List<GridTable> found = tables.stream().filter(table -> table.role() == role).toList();
    if (found.isEmpty()) {
      findings.error(
          grid.origin,
          "No table beside this one has the columns %s and %s."
              .formatted(required[0].names().get(0), required[1].names().get(0)),
          "Give the tables of buses, branches and generators together, or a MATPOWER case with its outage tables.");
      grid.whole = false;
    }
    for (GridTable table : found) {
      grid.whole &= table.require(required) && table.read(reader);
    }
  }

  private void bus(Row row) {
    String name = row.text(Heading.BUS_NAME);
    Bus bus =
        new Bus(
            row.name(Heading.BUS),
            name.isEmpty() ? null : name,
            row.required(Heading.PEAK),
            row.number(Heading.COST),
            null,
            row.number(Heading.LONGITUDE),
            row.number(Heading.LATITUDE));
    grid.addBus(bus, row.numberOrZero(Heading.SHUNT), row.origin);
    if (bus.loadMw() > 0 && !row.text(Heading.AREA).isEmpty()) {
      grid.loadedAreas.add(row.text(Heading.AREA));
    }
  }

  private void branch(Row row) {
    String id =
        id(
            "L",
            row.text(Heading.ID, Heading.BRANCH, Heading.BRANCH_ROW, Heading.ROW),
            grid.branches.size());
    double tap = row.numberOrZero(Heading.TAP);
    double rating = row.numberOrZero(Heading.RATING);
    if (rating == 0) {
      grid.remark(Remark.NO_RATING, id, 0, row.origin);
    }
    Branch branch =
        new Branch(
            id,
            row.name(Heading.FROM),
            row.name(Heading.TO),
            row.required(Heading.REACTANCE) * (tap == 0 ? 1 : tap),
            rating == 0 ? null : rating,
            null,
            null,
            row.text(Heading.KIND).equalsIgnoreCase("transformer") || tap != 0);
    grid.branches.add(new Part<>(id, Outage.of(row).on(branch), row.origin, true));
  }

  private void generator(Row row) {
    String id =
        id(
            "G",
            row.text(Heading.GENERATOR, Heading.ID, Heading.GENERATOR_ROW, Heading.ROW),
            grid.generators.size());
    double capacityMw = row.required(Heading.CAPACITY);
    boolean kept = capacityMw != 0;
    if (!kept) {
      grid.remark(Remark.NO_CAPACITY, id, 0, row.origin);
    } else if (Stream.of(Heading.FUEL, Heading.UNIT_TYPE, Heading.TECHNOLOGY, Heading.KIND)
        .anyMatch(heading -> GridParts.isVariable(row.text(heading)))) {
      grid.remark(Remark.VARIABLE_AS_NONE, id, capacityMw, row.origin);
      capacityMw = 0;
    }
    Generator unit = new Generator(id, row.name(Heading.BUS), capacityMw, null, null);
    grid.generators.add(new Part<>(id, Outage.of(row).on(unit), row.origin, kept));
  }

  private static String id(String prefix, String given, int rowsBefore) {
    return given.isEmpty()
        ? prefix + (rowsBefore + 1)
        : given.matches("\\d+") ? prefix + given : given;
  }

  /** A table of loads lists only the buses that have some. */
  private void addUnloadedBuses() {
    Set<String> known = new HashSet<>();
    grid.buses.forEach(bus -> known.add(bus.id));
    for (Part<Branch> branch : grid.branches) {
      for (String end : List.of(branch.value.from(), branch.value.to())) {
        if (known.add(end)) {
          grid.addBus(Bus.of(end, 0), 0, branch.origin);
          grid.remark(Remark.UNLISTED_BUS, end, 0, branch.origin);
        }
      }
    }
  }
}
