package io.gridrisk.importers.internal.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.gridrisk.formats.internal.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Base64;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** The encodings in which Debezium sends PostgreSQL's values. */
final class Values {
  /** Marks base64 that came with no schema, and so may be a decimal of unknown scale. */
  private static final String UNSCALED = "unscaled";

  private static final String DECIMAL = "org.apache.kafka.connect.data.Decimal";
  private static final String UNAVAILABLE = "__debezium_unavailable_value";
  private static final Set<String> PLACEHOLDERS =
      Set.of(UNAVAILABLE, Base64.getEncoder().encodeToString(UNAVAILABLE.getBytes(UTF_8)));

  /** Stands for every spelling of a value that was not sent. */
  static final JsonNode NOT_SENT = TextNode.valueOf(UNAVAILABLE);

  private static final Pattern BASE64 =
      Pattern.compile("([A-Za-z0-9+/]{4}){0,8}[A-Za-z0-9+/]{2}(==|[A-Za-z0-9+/][A-Za-z0-9+/=])");
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][-+]?\\d{1,3})?");

  /** PostgreSQL's own limit. */
  private static final int MAX_SCALE = 16_383;

  private Values() {}

  /** A column's value with its decimal encoding undone, as far as the event tells how. */
  static JsonNode decode(JsonNode value, JsonNode schema) {
    if (value.path("scale").isInt() && value.path("value").isTextual()) {
      return unscale(value.path("value").asText(), value.path("scale").asInt());
    } else if (value.isTextual() && schema.path("name").asText().equals(DECIMAL)) {
      JsonNode scale = schema.path("parameters").path("scale");
      return scale.asText().matches("-?\\d{1,5}")
          ? unscale(value.asText(), scale.asInt())
          : Nodes.object().set(UNSCALED, value);
    } else if (value.isTextual()
        && schema.isMissingNode()
        && value.asText().endsWith("=")
        && BASE64.matcher(value.asText()).matches()) {
      return Nodes.object().set(UNSCALED, value);
    }
    return value;
  }

  /** Whether this stands for a large value that did not change, and so was not sent. */
  static boolean isUnavailable(JsonNode value) {
    return PLACEHOLDERS.contains((isGeometry(value) ? value.path("wkb") : value).asText());
  }

  static boolean isGeometry(JsonNode value) {
    return value.has("wkb");
  }

  /** A text, number or boolean. The scale, if the mapping gives one, undoes a bare encoding. */
  static JsonNode scalar(JsonNode value, @Nullable Integer scale) {
    JsonNode encoded = value.has(UNSCALED) ? value.path(UNSCALED) : value;
    if (scale != null && encoded.isTextual() && isEncoded(encoded.asText())) {
      return unscale(encoded.asText(), scale);
    } else if (value.has(UNSCALED)) {
      throw unknownScale();
    } else if (value.isContainerNode()) {
      throw new UnmappableException("It is not a text, a number or a boolean. Map another column.");
    }
    return value;
  }

  /** Digits alone would be base64 only for a large negative number, which no field takes. */
  private static boolean isEncoded(String text) {
    return BASE64.matcher(text).matches() && !PLAIN.matcher(text).matches();
  }

  static BigDecimal number(JsonNode scalar) {
    String text = scalar.asText().strip();
    if (PLAIN.matcher(text).matches()) {
      return new BigDecimal(text);
    } else if (scalar.isTextual() && text.length() == 4 && isEncoded(text)) {
      throw unknownScale();
    }
    throw new UnmappableException(
        Words.quote(text) + " is not a number. Correct it, or map it under \"values\".");
  }

  private static UnmappableException unknownScale() {
    return new UnmappableException(
        "It looks like an encoded decimal, whose scale the event does not give. Set the connector's"
            + " decimal.handling.mode to string and take a new snapshot, or give the column's"
            + " \"scale\" in the mapping.");
  }

  private static JsonNode unscale(String base64, int scale) {
    try {
      if (scale < -MAX_SCALE || scale > MAX_SCALE || base64.length() > MAX_SCALE) {
        throw new NumberFormatException();
      }
      BigDecimal number = new BigDecimal(new BigInteger(Base64.getDecoder().decode(base64)), scale);
      // As text, so that a long id keeps every digit.
      return TextNode.valueOf(number.stripTrailingZeros().toPlainString());
    } catch (IllegalArgumentException e) {
      throw new UnmappableException("A decimal is damaged. Take a new snapshot.");
    }
  }

  /** Plain or PostGIS's extended WKB. The SRID is 0 if neither it nor the event gives one. */
  static Geometry geometry(JsonNode value) {
    try {
      Geometry geometry =
          new WKBReader().read(Base64.getDecoder().decode(value.path("wkb").asText()));
      if (value.path("srid").asInt() > 0) {
        geometry.setSRID(value.path("srid").asInt());
      }
      return geometry;
    } catch (ParseException | IllegalArgumentException e) {
      throw new UnmappableException(
          "The geometry cannot be read. Store it as points or straight lines.");
    }
  }

  /** Coordinates are never transformed, so they must be in the model's system. */
  static void requireSystem(Geometry geometry, Target model) {
    String crs = model.crs();
    String given = "EPSG:" + geometry.getSRID();
    if (crs != null && geometry.getSRID() > 0 && !crs.equalsIgnoreCase(given)) {
      throw new UnmappableException(
          "The geometry is in %s and the model's crs is %s. Make the two the same."
              .formatted(given, crs));
    }
  }
}
