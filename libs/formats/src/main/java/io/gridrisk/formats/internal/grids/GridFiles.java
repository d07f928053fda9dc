package io.gridrisk.formats.internal.grids;

import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Text;
import io.gridrisk.formats.internal.Words;
import io.gridrisk.formats.internal.grids.GridTable.Role;
import io.gridrisk.formats.internal.tables.Sheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Pairs MATPOWER cases and sets of network tables with their companion tables. */
public final class GridFiles {
  private static final Pattern CASE = Pattern.compile("(?m)^\\h*mpc\\.(?:bus|baseMVA)\\h*=");
  private static final Set<String> OWN_SHEETS =
      Set.of("model", "elements", "failuremodels", "connections", "sections", "devices");

  private final Findings findings;
  private final Map<String, Text> cases = new LinkedHashMap<>();
  private final List<Target> targets = new ArrayList<>();

  /** By their folder or their workbook. */
  private final Map<String, List<GridTable>> companions = new LinkedHashMap<>();

  private record Target(String folder, GridParts grid, CaseTables outages) {}

  /** Reports to these findings. */
  public GridFiles(Findings findings) {
    this.findings = findings;
  }

  /** Whether a file is a MATPOWER case, by its name or its start. */
  public static boolean isCase(String name, Text text) {
    return FileNames.extension(name).equals("m") || CASE.matcher(text.head()).find();
  }

  /** Keeps a case until its tables are known. */
  public void addCase(String name, Text text) {
    cases.put(name, text);
  }

  /** Keeps a workbook's sheets if they are a grid's tables, other than in our own layout. */
  public boolean takes(String workbook, List<Sheet> sheets) {
    List<GridTable> tables = foreign(sheets);
    if (tables.stream().allMatch(table -> table.role() == Role.UNKNOWN)) {
      return false;
    }
    companions.put(workbook, tables);
    return true;
  }

  /** Reads the grids, and removes from the folders of CSV files those that it took. */
  public void finish(Map<String, List<Sheet>> folders) {
    folders.forEach((folder, sheets) -> companions.put(folder, foreign(sheets)));
    for (Map.Entry<String, List<GridTable>> entry : companions.entrySet()) {
      if (isNetwork(entry.getKey(), entry.getValue())) {
        folders.remove(entry.getKey());
        entry.setValue(network(entry.getKey(), entry.getValue()));
      }
    }
    cases.forEach(
        (name, text) -> target(FileNames.folder(name), MatpowerCase.read(name, text, findings)));
    companions.forEach(
        (place, tables) -> {
          boolean known = tables.stream().anyMatch(table -> table.role() != Role.UNKNOWN);
          if (known || (!targets.isEmpty() && !tables.isEmpty())) {
            folders.remove(place);
            tables.forEach(table -> attach(place, table));
          }
        });
    targets.forEach(target -> target.grid().finish());
  }

  /** The sheets as tables, or none if they are GridRisk's own, which name a bus by a column id. */
  private List<GridTable> foreign(List<Sheet> sheets) {
    if (sheets.stream().anyMatch(sheet -> OWN_SHEETS.contains(Words.key(sheet.name())))) {
      return List.of();
    }
    List<GridTable> tables = sheets.stream().map(sheet -> new GridTable(sheet, findings)).toList();
    return tables.stream()
            .anyMatch(t -> Words.key(t.sheet.name()).equals("buses") && t.role() != Role.BUSES)
        ? List.of()
        : tables;
  }

  /** Beside a case, only RTS-GMLC's tables, which name their buses, are a grid of their own. */
  private boolean isNetwork(String folder, List<GridTable> tables) {
    if (tables.stream().noneMatch(table -> table.role() == Role.BRANCHES)) {
      return false;
    } else if (cases.isEmpty()) {
      return true;
    } else if (tables.stream().noneMatch(t -> t.role() == Role.BUSES && t.has(Heading.BUS_NAME))) {
      return false;
    }
    for (String name : List.copyOf(cases.keySet())) {
      if (FileNames.folder(name).equals(folder)) {
        cases.remove(name);
        findings.warning(
            Origin.of(name),
            "The case was left out, because the tables beside it hold a whole grid.",
            "To read the case, give it without the table of buses.");
      }
    }
    return true;
  }

  /** Reads a grid from tables, and gives those that are left. */
  private List<GridTable> network(String folder, List<GridTable> tables) {
    target(folder, NetworkTables.read(folder, tables, findings));
    Set<Role> taken = Set.of(Role.BUSES, Role.BRANCHES, Role.GENERATORS);
    return tables.stream().filter(table -> !taken.contains(table.role())).toList();
  }

  private void target(String folder, GridParts grid) {
    targets.add(new Target(folder, grid, new CaseTables(grid, findings)));
  }

  private List<Target> in(String folder) {
    return targets.stream().filter(target -> target.folder().equals(folder)).toList();
  }

  private void attach(String folder, GridTable table) {
    String file = String.valueOf(table.sheet.origin().file());
    if (table.isEmpty()) {
      // A workbook often has a blank sheet, but an empty file is a failed export.
      if (!file.equals(folder)) {
        findings.error(
            table.sheet.origin(),
            "The file has no rows that can be read.",
            "Export it again, or leave it out.");
      }
      return;
    } else if (table.role() == Role.UNKNOWN) {
      findings.warning(
          table.sheet.origin(),
          "The table was left out: its columns are not those of outage data or of a load shape.",
          "Outage data needs generatorRow, branchRow or id, with failuresPerYear and repairHours. A load shape needs loadPu or loadMw.");
      return;
    }
    List<Target> near = in(folder);
    near = near.isEmpty() ? in(FileNames.folder(file)) : near;
    List<Target> candidates = near.isEmpty() ? targets : near;
    if (candidates.isEmpty()) {
      findings.error(
          table.sheet.origin(),
          "The table is part of a grid, but no MATPOWER case and no table of branches came with it.",
          "List those too. To add it to a grid in GridRisk's own format, convert the grid to a workbook and paste it in.");
      return;
    } else if (candidates.size() > 1) {
      findings.error(
          table.sheet.origin(),
          "The table could belong to any of " + candidates.size() + " grids.",
          "Give one case at a time, or keep each with its tables in a folder of its own.");
      return;
    }
    GridParts grid = candidates.get(0).grid();
    switch (table.role()) {
      case LOAD -> LoadTable.read(table, grid, findings);
      case DC_LINES ->
          table.sheet.read(
              findings,
              (line, cells) -> {
                if (line > table.origin().line()) {
                  grid.remark(Remark.DC_LINE, cells.get(0).text(), 0, table.origin().at(line));
                }
              });
      case STORAGE ->
          findings.note(table.origin().file() + " is not used: stored energy is not modelled.");
      default -> candidates.get(0).outages().add(table);
    }
  }
}
