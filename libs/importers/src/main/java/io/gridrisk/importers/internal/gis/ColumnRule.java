package io.gridrisk.importers.internal.gis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Words;
import io.gridrisk.importers.internal.bdgd.Shapes;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** How one column of the GIS gives one field of a model's row. */
final class ColumnRule {
  private static final List<String> KEYS = List.of("column", "times", "scale", "values", "prefix");
  private static final Set<String> DRAWN = Set.of("geometry", "x", "y");

  final Field field;
  final String column;
  private final BigDecimal times;
  private final @Nullable Integer scale;
  private final JsonNode values;
  private final String prefix;

  ColumnRule(Field field, JsonNode given, String place) {
    JsonNode json = given.isTextual() ? Nodes.object().set("column", given) : given;
    Mapping.requireKeys(json, place, KEYS);
    boolean numeric = field.type() == Field.Type.NUMBER || field.type() == Field.Type.INTEGER;
    require(!json.path("column").asText("").isBlank(), place, "column", "a column's name");
    require(
        !json.has("times") || (numeric && Double.isFinite(json.path("times").asDouble(Double.NaN))),
        place,
        "times",
        "a number, for a field that is a number");
    require(!json.has("scale") || json.path("scale").isInt(), place, "scale", "a whole number");
    require(!json.has("values") || json.path("values").isObject(), place, "values", "an object");
    require(
        !json.has("prefix") || (json.path("prefix").isTextual() && field.type() == Field.Type.TEXT),
        place,
        "prefix",
        "a text, for a field that is a text");
    this.field = field;
    column = json.path("column").asText().toLowerCase(Locale.ROOT);
    times = BigDecimal.valueOf(json.path("times").asDouble(1));
    scale = json.has("scale") ? json.path("scale").asInt() : null;
    values = json.path("values");
    prefix = json.path("prefix").asText("");
  }

  private static void require(boolean holds, String place, String key, String what) {
    if (!holds) {
      throw Mapping.refusal(place, "\"" + key + "\" must be " + what + ".", "Correct it.");
    }
  }

  boolean draws() {
    return DRAWN.contains(field.name());
  }

  /** The field's value: a null node if the column is empty, a missing one if it was not sent. */
  JsonNode apply(ObjectNode columns, Target model) {
    JsonNode value = columns.path(column);
    try {
      if (value.isMissingNode()) {
        throw new UnmappableException("The event has no such column. Correct the mapping.");
      } else if (value.equals(Values.NOT_SENT)) {
        return MissingNode.getInstance();
      } else if (value.isNull()) {
        return value;
      }
      return draws() && Values.isGeometry(value) ? drawing(value, model) : typed(coded(value));
    } catch (UnmappableException e) {
      throw e.at("column " + column);
    }
  }

  private JsonNode drawing(JsonNode value, Target model) {
    Geometry geometry = Values.geometry(value);
    Values.requireSystem(geometry, model);
    if (field.name().equals("geometry")) {
      String wkt = Shapes.wkt(Shapes.course(geometry));
      return wkt == null ? NullNode.getInstance() : TextNode.valueOf(wkt);
    }
    double[] point = Shapes.centre(geometry);
    return point.length == 0
        ? NullNode.getInstance()
        : Nodes.number(point[field.name().equals("x") ? 0 : 1]);
  }

  private JsonNode coded(JsonNode value) {
    JsonNode scalar = Values.scalar(value, scale);
    if (values.isMissingNode()) {
      return scalar;
    }
    String code = Nodes.text(scalar).strip();
    if (!values.has(code)) {
      throw new UnmappableException(
          Words.quote(code) + " is not among the mapping's \"values\". Correct it, or add it.");
    }
    return values.path(code);
  }

  private JsonNode typed(JsonNode scalar) {
    String text = Nodes.text(scalar).strip();
    if (scalar.isNull() || text.isEmpty()) {
      return NullNode.getInstance();
    }
    return switch (field.type()) {
      case NUMBER, INTEGER -> Nodes.number(Values.number(scalar).multiply(times).doubleValue());
      case BOOLEAN -> BooleanNode.valueOf(truth(text));
      default -> TextNode.valueOf(Cell.text(prefix + text).text());
    };
  }

  private static boolean truth(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default ->
          throw new UnmappableException(
              Words.quote(text) + " is neither true nor false. Map it under \"values\".");
    };
  }
}
