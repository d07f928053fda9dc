package io.gridrisk.formats.internal.history;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.Diagnostic;
import io.gridrisk.formats.internal.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row taken as a table's heading: which column holds which field. */
final class Heading {
  /** How many filled rows may come before it. */
  static final int SEARCHED_ROWS = 30;

  final long line;

  private final List<String> cells;
  private final Map<Field, Integer> columns = new EnumMap<>(Field.class);
  private final List<String> faults = new ArrayList<>();

  Heading(long line, List<String> cells, Map<Field, String> given) {
    this.line = line;
    this.cells = cells;
    List<String> keys = cells.stream().map(Field::key).toList();
    given.forEach(
        (field, heading) -> {
          if (!heading.isEmpty()) {
            int exact = cells.indexOf(heading);
            int column = exact >= 0 ? exact : keys.indexOf(Field.key(heading));
            if (column >= 0) {
              columns.put(field, column);
            } else {
              faults.add("No column is headed " + Words.quote(heading) + ".");
            }
          }
        });
    List<Integer> taken = List.copyOf(columns.values());
    for (int i = 0; i < cells.size(); i++) {
      Field field = Field.headed(cells.get(i));
      if (field == null || given.containsKey(field) || taken.contains(i)) {
        continue;
      }
      if (has(field)) {
        faults.add(
            "Both %s and %s could be the field %s."
                .formatted(Words.quote(of(field)), Words.quote(cells.get(i)), field.id()));
      }
      columns.put(field, i);
    }
  }

  /** The user's columns by field. */
  static Map<Field, String> given(Map<String, String> columns) {
    Map<Field, String> given = new EnumMap<>(Field.class);
    List<String> ids = Stream.of(Field.values()).map(Field::id).toList();
    columns.forEach(
        (name, heading) ->
            given.put(
                Stream.of(Field.values())
                    .filter(field -> Field.key(field.name()).equals(Field.key(name)))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                null,
                                "Records have no field " + Words.quote(name) + ".",
                                Words.choose(name, ids))),
                heading.strip()));
    return given;
  }

  boolean has(Field field) {
    return column(field) >= 0;
  }

  /** From 0, or -1 for none. */
  int column(Field field) {
    return columns.getOrDefault(field, -1);
  }

  String of(Field field) {
    return cells.get(column(field));
  }

  int width() {
    return cells.size();
  }

  int known() {
    return columns.size();
  }

  /** Whether it says when, for how long and how many. */
  boolean isComplete() {
    return missing().isEmpty();
  }

  String layout() {
    String customers = Field.key(of(Field.CUSTOMERS));
    if (customers.equals("numunidadeconsumidora")) {
      return "aneel-2017";
    }
    return customers.equals("qtdconsumidoresafetados") ? "aneel-2026" : "table";
  }

  Map<String, String> used() {
    Map<String, String> used = new LinkedHashMap<>();
    Stream.of(Field.values()).filter(this::has).forEach(field -> used.put(field.id(), of(field)));
    return used;
  }

  List<String> unused() {
    return IntStream.range(0, cells.size())
        .filter(i -> !cells.get(i).isEmpty() && !columns.containsValue(i))
        .mapToObj(cells::get)
        .toList();
  }

  /** Refuses a heading that lacks a field, or has one twice. */
  void check(String file) {
    List<String> causes = new ArrayList<>(faults);
    if (!isComplete()) {
      causes.add("No column is known for: " + String.join("; ", missing()) + ".");
    }
    if (!causes.isEmpty()) {
      throw new BadInputException(
          List.of(
              new Diagnostic(
                  Diagnostic.ERROR,
                  file,
                  (int) line,
                  null,
                  String.join(" ", causes),
                  "Name each with --column FIELD=HEADING. This row has: "
                      + cells.stream().limit(40).map(Words::quote).collect(Collectors.joining(", "))
                      + ".")));
    }
  }

  private List<String> missing() {
    List<String> missing = new ArrayList<>();
    if (!has(Field.START) && !has(Field.START_DATE)) {
      missing.add("start");
    }
    if (Stream.of(
            Field.END,
            Field.END_DATE,
            Field.DURATION,
            Field.DURATION_MINUTES,
            Field.DURATION_HOURS,
            Field.DURATION_SECONDS)
        .noneMatch(this::has)) {
      missing.add("end, durationMinutes or durationHours");
    }
    if (!has(Field.CUSTOMERS)) {
      missing.add("customers");
    }
    return missing;
  }
}
