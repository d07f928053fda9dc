package io.gridrisk.formats.internal.grids;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Generator;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Text;
import io.gridrisk.formats.internal.Words;
import io.gridrisk.formats.internal.grids.MatlabFile.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a MATPOWER case. The columns are those of its manual's appendix B, counted from 0 here. */
final class MatpowerCase {
  private static final int BUS_I = 0;
  private static final int BUS_TYPE = 1;
  private static final int PD = 2;
  private static final int GS = 4;
  private static final int BASE_KV = 9;
  private static final int GEN_BUS = 0;
  private static final int GEN_STATUS = 7;
  private static final int PMAX = 8;
  private static final int PMIN = 9;
  private static final int F_BUS = 0;
  private static final int T_BUS = 1;
  private static final int BR_X = 3;
  private static final int RATE_A = 5;
  private static final int TAP = 8;
  private static final int SHIFT = 9;
  private static final int BR_STATUS = 10;
  private static final int ISOLATED = 4;
  private static final Set<String> READ =
      Set.of(
          "version",
          "baseMVA",
          "bus",
          "gen",
          "branch",
          "bus_name",
          "dcline",
          "genfuel",
          "gentype",
          "gen_name");

  /** The codes of mpc.gentype for wind turbines, solar plants, batteries and other storage. */
  private static final Set<String> VARIABLE_TYPES =
      Set.of("WT", "WS", "W1", "W2", "W3", "W4", "PV", "CP", "BA", "CE", "ES", "FW", "PS");

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][+-]?\\d++)?|[Ii]nf|NaN|nan)");

  private final Map<String, List<Row>> fields;
  private final Findings findings;
  private final GridParts grid;
  private final Set<String> isolated = new HashSet<>();
  private final Map<String, Double> kilovolts = new HashMap<>();

  /** A row of a matrix, numbered from 1. */
  private record Numbers(int row, Origin origin, List<Double> values) {
    double at(int column) {
      return values.get(column);
    }

    String bus(int column) {
      return Cell.number(at(column)).text();
    }
  }

  private MatpowerCase(String file, Text text, Findings findings) {
    this.findings = findings;
    fields = MatlabFile.read(Origin.of(file), text, findings);
    grid = new GridParts(FileNames.modelId(file), "matpower", Origin.of(file), findings);
  }

  static GridParts read(String file, Text text, Findings findings) {
    int errors = findings.errors();
    MatpowerCase reader = new MatpowerCase(file, text, findings);
    reader.grid.whole = findings.errors() == errors;
    reader.read(file);
    return reader.grid;
  }

  private void read(String file) {
    if (fields.containsKey("baseMVA")) {
      matrix("baseMVA", 1, 0).forEach(row -> grid.baseMva = row.at(0));
    }
    matrix("bus", BASE_KV + 1, BUS_I, BUS_TYPE, PD, GS).forEach(this::bus);
    matrix("gen", PMIN + 1, GEN_BUS, GEN_STATUS, PMAX).forEach(this::generator);
    matrix("branch", BR_STATUS + 1, F_BUS, T_BUS, BR_X, TAP, SHIFT, BR_STATUS)
        .forEach(this::branch);
    for (Row row : fields.getOrDefault("dcline", List.of())) {
      grid.remark(
          Remark.DC_LINE,
          String.join(" to ", row.cells().stream().limit(2).toList()),
          0,
          row.origin());
    }
    findings.note(
        "In a MATPOWER case, Pd is the peak load, rateA is a limit in MW (0 for none), a reactance is x times the tap ratio,"
            + " and a unit runs anywhere from 0 to Pmax. Generators and branches are named G and L with their row."
            + " Resistances, voltages, reactive power and the dispatch are not used.");
    if (Stream.of("genfuel", "gentype").noneMatch(fields::containsKey)) {
      findings.note(
          file
              + " has no mpc.genfuel or mpc.gentype, so any wind, solar or storage unit in it counts as firm."
              + " Lower its Pmax to its capacity credit.");
    }
    List<String> others = fields.keySet().stream().filter(name -> !READ.contains(name)).toList();
    if (!others.isEmpty()) {
      findings.note("These fields of %s are not used: %s.".formatted(file, Remark.some(others)));
    }
  }

  /** The sound rows. Those with these columns not finite are reported. */
  private List<Numbers> matrix(String name, int leastColumns, int... finite) {
    List<Row> rows = fields.getOrDefault(name, List.of());
    int errors = findings.errors();
    if (!fields.containsKey(name)) {
      findings.error(
          grid.origin, "The case has no mpc." + name + ".", "Give a whole MATPOWER case.");
    }
    int usual =
        rows.stream().collect(groupingBy(row -> row.cells().size(), counting())).entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(0);
    int width = Math.max(usual, leastColumns);
    List<Numbers> sound = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Origin origin = rows.get(i).origin().in("mpc." + name + " row " + (i + 1));
      List<Double> values = numbers(rows.get(i).cells(), width, finite, origin);
      if (values != null) {
        sound.add(new Numbers(i + 1, origin, values));
      }
    }
    grid.whole &= findings.errors() == errors;
    return sound;
  }

  private @Nullable List<Double> numbers(
      List<String> cells, int width, int[] finite, Origin origin) {
    List<Double> values = new ArrayList<>();
    for (String cell : cells) {
      if (!NUMBER.matcher(cell).matches()) {
        findings.error(
            origin,
            "Column %d is %s, which is not a number."
                .formatted(values.size() + 1, Words.quote(cell)),
            "Write the value out, as in 0.25.");
        return null;
      }
      values.add(
          Double.valueOf(
              cell.replaceFirst("[Ii]nf", "Infinity")
                  .replace("nan", "NaN")
                  .replace('d', 'e')
                  .replace('D', 'e')));
    }
    if (cells.size() != width) {
      findings.error(
          origin,
          "The row has %d columns, where %d are needed.".formatted(cells.size(), width),
          "Look for a missing value, a missing semicolon or a decimal comma.");
      return null;
    }
    for (int column : finite) {
      if (!Double.isFinite(values.get(column))) {
        findings.error(
            origin,
            "Column %d is %s.".formatted(column + 1, cells.get(column)),
            "Give a finite number.");
        return null;
      }
    }
    return values;
  }

  private void bus(Numbers row) {
    String id = row.bus(BUS_I);
    kilovolts.put(id, row.at(BASE_KV));
    if (row.at(BUS_TYPE) == ISOLATED) {
      isolated.add(id);
      grid.remark(Remark.ISOLATED_BUS, id, row.at(PD), row.origin());
      return;
    }
    List<String> names = labels("bus_name", "bus", row);
    String name = names.isEmpty() || names.get(0).isEmpty() ? null : names.get(0);
    grid.addBus(new Bus(id, name, row.at(PD), null, null, null, null), row.at(GS), row.origin());
  }

  /** A row of a cell array that runs beside a matrix, whether written down or across. */
  private List<String> labels(String field, String matrix, Numbers row) {
    List<Row> rows = fields.getOrDefault(field, List.of());
    int count = fields.getOrDefault(matrix, List.of()).size();
    if (rows.size() == count) {
      return rows.get(row.row() - 1).cells();
    } else if (rows.size() == 1 && rows.get(0).cells().size() == count) {
      return List.of(rows.get(0).cells().get(row.row() - 1));
    } else if (!rows.isEmpty()) {
      findings.warning(
          rows.get(0).origin(),
          "mpc.%s has %d rows and mpc.%s has %d, so it was left out."
              .formatted(field, rows.size(), matrix, count),
          "Give one for each row.");
    }
    return List.of();
  }

  private void generator(Numbers row) {
    String id = "G" + row.row();
    double capacityMw = row.at(PMAX);
    Generator unit = new Generator(id, row.bus(GEN_BUS), capacityMw, null, null);
    List<String> labels = new ArrayList<>(labels("genfuel", "gen", row));
    labels.addAll(labels("gen_name", "gen", row));
    boolean kept = false;
    if (row.at(GEN_STATUS) <= 0 || isolated.contains(unit.bus())) {
      grid.remark(Remark.GENERATOR_OFF, id, capacityMw, row.origin());
    } else if (capacityMw <= 0 && Math.min(capacityMw, row.at(PMIN)) < 0) {
      grid.remark(Remark.DISPATCHABLE_LOAD, id, -row.at(PMIN), row.origin());
    } else if (capacityMw == 0) {
      grid.remark(Remark.NO_CAPACITY, id, 0, row.origin());
    } else {
      kept = true;
      if (row.at(PMIN) < 0) {
        grid.remark(Remark.NEGATIVE_MINIMUM, id, 0, row.origin());
      }
      if (labels.stream().anyMatch(GridParts::isVariable)
          || labels("gentype", "gen", row).stream().anyMatch(VARIABLE_TYPES::contains)) {
        grid.remark(Remark.VARIABLE_AS_FIRM, id, capacityMw, row.origin());
      }
    }
    grid.generators.add(new GridParts.Part<>(id, unit, row.origin(), kept));
  }

  private void branch(Numbers row) {
    String id = "L" + row.row();
    String from = row.bus(F_BUS);
    String to = row.bus(T_BUS);
    double tap = row.at(TAP);
    double rating = row.at(RATE_A);
    double fromKv = kilovolts.getOrDefault(from, 0.0);
    double toKv = kilovolts.getOrDefault(to, 0.0);
    boolean kept = row.at(BR_STATUS) > 0 && !isolated.contains(from) && !isolated.contains(to);
    boolean unlimited = rating == 0 || rating == Double.POSITIVE_INFINITY;
    if (!kept) {
      grid.remark(Remark.BRANCH_OFF, id, 0, row.origin());
    }
    if (kept && row.at(SHIFT) != 0) {
      grid.remark(Remark.PHASE_SHIFT, id, 0, row.origin());
    }
    if (kept && unlimited) {
      grid.remark(Remark.NO_RATING, id, 0, row.origin());
    }
    Branch branch =
        new Branch(
            id,
            from,
            to,
            row.at(BR_X) * (tap == 0 ? 1 : tap),
            unlimited ? null : rating,
            null,
            null,
            tap != 0 || row.at(SHIFT) != 0 || (fromKv > 0 && toKv > 0 && fromKv != toKv));
    grid.branches.add(new GridParts.Part<>(id, branch, row.origin(), kept));
  }
}
