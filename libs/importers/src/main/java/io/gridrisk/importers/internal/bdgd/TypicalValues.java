package io.gridrisk.importers.internal.bdgd;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The failure data that BDGD lacks: a built-in table, and the user's changes to it. */
final class TypicalValues {
  private static final String FILE = "bdgd-typical-values.csv";
  private static final List<String> COLUMNS =
      List.of("element", "per", "failuresPerYear", "temporaryFailuresPerYear", "repairHours");

  /** What the table has a row for. */
  enum Element {
    OVERHEAD_URBAN,
    OVERHEAD_RURAL,
    UNDERGROUND,
    TRANSFORMER,
    REGULATOR,
    SWITCH;

    boolean isLine() {
      return compareTo(UNDERGROUND) <= 0;
    }
  }

  /** The rates are for a km of line, or for one unit. */
  record Values(double failuresPerYear, double temporaryFailuresPerYear, double repairHours) {}

  private final Map<Element, Values> values = new EnumMap<>(Element.class);
  private final Set<Element> changed = EnumSet.noneOf(Element.class);

  private TypicalValues() {}

  /** It is known by its name or by its heading. */
  static boolean isTable(InputFile file) {
    if (!FileNames.extension(file.name()).matches("csv|tsv")) {
      return false;
    }
    byte[] start = Arrays.copyOf(file.content(), Math.min(file.content().length, 300));
    return Words.key(FileNames.stem(file.name())).contains("typicalvalues")
        || Words.key(new String(start, US_ASCII)).contains("elementperfailuresperyear");
  }

  static TypicalValues of(List<InputFile> given, Findings findings) {
    if (given.size() > 1) {
      throw new BadInputException(
          given.get(1).name(),
          "Typical values are also in " + given.get(0).name() + ".",
          "Give one table.");
    }
    TypicalValues typical = new TypicalValues();
    try (InputStream in = requireNonNull(TypicalValues.class.getResourceAsStream(FILE))) {
      typical.read(new InputFile(FILE, in.readAllBytes()), findings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<Element, Values> builtIn = new EnumMap<>(typical.values);
    given.forEach(file -> typical.read(file, findings));
    builtIn.forEach(
        (element, row) -> {
          if (!row.equals(typical.get(element))) {
            typical.changed.add(element);
          }
        });
    return typical;
  }

  Values get(Element element) {
    return requireNonNull(values.get(element));
  }

  private void read(InputFile file, Findings findings) {
    Set<Element> seen = EnumSet.noneOf(Element.class);
    Table table = new CsvTable(file, Set.of("ELEMENT"), findings);
    Set<String> columns =
        table.scan(
            row -> {
              Element element = element(row);
              if (!seen.add(element)) {
                throw Table.refusal(
                    row.origin(), Words.camelCase(element) + " is given twice.", "Keep one row.");
              }
              String per = element.isLine() ? "km" : "unit";
              if (!row.text("PER").isEmpty() && !row.text("PER").equalsIgnoreCase(per)) {
                throw Table.refusal(
                    row.origin(),
                    "The rates of " + Words.camelCase(element) + " are per " + per + ".",
                    "Convert them, and write " + per + ".");
              }
              Values old = values.getOrDefault(element, new Values(0, 0, 0));
              values.put(
                  element,
                  new Values(
                      number(row, "failuresPerYear", old.failuresPerYear, 1_000),
                      number(row, "temporaryFailuresPerYear", old.temporaryFailuresPerYear, 1_000),
                      number(row, "repairHours", old.repairHours, 8_760)));
            });
    for (String column : new TreeSet<>(columns)) {
      if (!column.isEmpty()
          && COLUMNS.stream().noneMatch(known -> Words.key(known).equals(Words.key(column)))) {
        findings.warning(
            table.origin(),
            "The column " + Words.quote(column.replace("_", "")) + " was not read.",
            Words.choose(column, COLUMNS));
      }
    }
  }

  private static Element element(Row row) {
    String name = row.text("ELEMENT");
    for (Element element : Element.values()) {
      if (Words.key(element.name()).equals(Words.key(name))) {
        return element;
      }
    }
    throw Table.refusal(
        row.origin(),
        "There is no element " + Words.quote(name) + ".",
        Words.choose(name, Stream.of(Element.values()).map(Words::camelCase).toList()));
  }

  private static double number(Row row, String column, double otherwise, int most) {
    double number = row.number(Table.key(column));
    if (number < 0 || number > most) {
      throw row.refusal(column, "must be from 0 to " + most);
    }
    return Double.isNaN(number) ? otherwise : number;
  }

  /** A remark on the rows that were used. */
  String describe(Set<Element> used) {
    List<String> parts = new ArrayList<>();
    for (Element element : used) {
      Values row = get(element);
      parts.add(
          Words.camelCase(element)
              + (changed.contains(element) ? " (your value) " : " ")
              + (row.failuresPerYear + row.temporaryFailuresPerYear == 0
                  ? "never fails"
                  : "%s%s faults a %syear, repaired in %s h"
                      .formatted(
                          Cell.number(row.failuresPerYear).text(),
                          row.temporaryFailuresPerYear == 0
                              ? ""
                              : " permanent and "
                                  + Cell.number(row.temporaryFailuresPerYear).text()
                                  + " temporary",
                          element.isLine() ? "km and " : "",
                          Cell.number(row.repairHours).text())));
    }
    return "BDGD has no failure data, so the import applied typical values, which are not this utility's records: "
        + String.join("; ", parts)
        + ". To change them, give an edited copy of examples/bdgd/"
        + FILE
        + " with the files.";
  }
}
