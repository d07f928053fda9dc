package io.gridrisk.formats.internal.tables;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.formats.ModelJson;
import io.gridrisk.formats.StudyJson;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A template's sheet of notes, which explains every column in the words of the schema. */
final class Guide {
  /** Its name. Reading passes over it without a warning. */
  static final String SHEET = "guide";

  private static final String START =
      "Replace the example's rows in the other sheets with yours, and keep their headings. Leave"
          + " empty what is not required and not known. Then run gridrisk check and gridrisk"
          + " analyze on this file. This sheet is not read.";

  /** By the end of a field's name; the first that fits. */
  private static final List<Map.Entry<String, String>> UNITS =
      List.of(
          Map.entry("PerKmYear", "per km a year"),
          Map.entry("OhmPerKm", "ohm/km"),
          Map.entry("KmPerHour", "km/h"),
          Map.entry("PerKw", "money/kW"),
          Map.entry("PerMwh", "money/MWh"),
          Map.entry("PerYear", "a year"),
          Map.entry("Hours", "hours"),
          Map.entry("Minutes", "minutes"),
          Map.entry("Km", "km"),
          Map.entry("Kw", "kW"),
          Map.entry("Kva", "kVA"),
          Map.entry("Kv", "kV"),
          Map.entry("kv", "kV"),
          Map.entry("Mw", "MW"),
          Map.entry("Mva", "MVA"),
          Map.entry("Mvar", "Mvar"),
          Map.entry("Ohm", "ohm"),
          Map.entry("A", "A"),
          Map.entry("Pu", "per unit"),
          Map.entry("Percent", "%"),
          Map.entry("Probability", "fraction"),
          Map.entry("Fraction", "fraction"));

  private final List<List<Cell>> rows = new ArrayList<>();

  private Guide() {}

  static SheetContent of(Kind kind) {
    JsonNode schema = StudyJson.read(ModelJson.schema(kind.name()), JsonNode.class);
    Guide guide = new Guide();
    guide.about("", START);
    guide.about(TableReader.MODEL_SHEET, "One field a row. Leave formatVersion and kind alone.");
    for (Field field : kind.shape().fields()) {
      if (field.isScalar()) {
        guide.column(TableReader.MODEL_SHEET, "", field, schema);
      } else if (!field.isList()) {
        for (Field nested : field.shape().fields()) {
          guide.column(
              TableReader.MODEL_SHEET, field.name() + ".", nested, property(schema, field));
        }
      }
    }
    kind.shape().fields().stream().filter(Field::isList).forEach(list -> guide.list(list, schema));
    return new SheetContent(
        SHEET,
        List.of("Sheet", "Column", "Required", "Unit", "Values", "If empty", "Meaning"),
        List.of(),
        guide.rows.size(),
        guide.rows::get);
  }

  private void list(Field list, JsonNode schema) {
    JsonNode property = property(schema, list);
    about(list.name(), property.path("description").asText());
    if (list.type() == Field.Type.TABLE) {
      JsonNode row = schema.at(property.at("/items/$ref").asText().substring(1));
      list.shape().fields().forEach(field -> column(list.name(), "", field, row));
    }
  }

  private void about(String sheet, String text) {
    add(sheet, "", "", "", "", "", text);
  }

  private void column(String sheet, String prefix, Field field, JsonNode owner) {
    JsonNode property = property(owner, field);
    boolean required =
        owner.path("required").valueStream().anyMatch(name -> name.asText().equals(field.name()));
    add(
        sheet,
        prefix + field.name(),
        required ? "yes" : "",
        UNITS.stream()
            .filter(unit -> field.name().endsWith(unit.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(""),
        values(field, property),
        property.path("default").asText(),
        property.path("description").asText());
  }

  private static String values(Field field, JsonNode property) {
    String range =
        !property.has("minimum")
            ? ""
            : " from "
                + property.path("minimum").asText()
                + (property.has("maximum") ? " to " + property.path("maximum").asText() : "");
    return switch (field.type()) {
      case CHOICE -> String.join(", ", field.choices());
      case BOOLEAN -> "true, false";
      case NUMBER -> "number" + range;
      case INTEGER -> "whole number" + range;
      default -> "text";
    };
  }

  private static JsonNode property(JsonNode owner, Field field) {
    return owner.path("properties").path(field.name());
  }

  private void add(String... cells) {
    rows.add(Stream.of(cells).map(Cell::text).toList());
  }
}
