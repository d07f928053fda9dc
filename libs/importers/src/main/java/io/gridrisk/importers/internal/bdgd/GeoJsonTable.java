package io.gridrisk.importers.internal.bdgd;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A layer as a GeoJSON feature collection, read one feature at a time. */
final class GeoJsonTable implements Table {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern EPSG = Pattern.compile("EPSG:[\\d.]*:?(?<=:)(\\d{4,6})\"");

  private final InputFile file;
  private final Text text;

  GeoJsonTable(InputFile file) {
    this.file = file;
    text = Text.of(file, new Findings());
  }

  @Override
  public Origin origin() {
    return Origin.of(file.name());
  }

  @Override
  public @Nullable String crs() {
    Matcher code = EPSG.matcher(text.head());
    return code.find() ? "EPSG:" + code.group(1) : null;
  }

  @Override
  public Set<String> scan(Consumer<Row> rows) {
    Feature row = new Feature(origin());
    boolean found = false;
    try (JsonParser parser = JSON.createParser(text.reader())) {
      parser.nextToken();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        if (parser.nextToken() != JsonToken.START_ARRAY || !name.equals("features")) {
          parser.skipChildren();
          continue;
        }
        found = true;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          row.line = parser.currentLocation().getLineNr();
          row.moveTo(JSON.readTree(parser));
          rows.accept(row);
        }
      }
    } catch (IOException e) {
      throw Table.damaged(row.origin(), "GeoJSON");
    }
    if (!found) {
      throw Table.damaged(origin(), "a GeoJSON feature collection");
    }
    return Set.copyOf(row.keys.values());
  }

  private static final class Feature extends Row {
    private final Map<String, String> keys = new HashMap<>();
    private final Map<String, JsonNode> values = new HashMap<>();
    private JsonNode shape = MissingNode.getInstance();

    Feature(Origin table) {
      super(table);
    }

    void moveTo(JsonNode feature) {
      values.clear();
      for (Map.Entry<String, JsonNode> property : feature.path("properties").properties()) {
        values.put(keys.computeIfAbsent(property.getKey(), Table::key), property.getValue());
      }
      shape = feature.path("geometry").path("coordinates");
    }

    @Override
    @Nullable Object value(String column) {
      JsonNode value = values.get(column);
      if (value == null || value.isNull()) {
        return null;
      }
      return value.isNumber() ? value.numberValue() : value.asText();
    }

    @Override
    @Nullable Geometry geometry() {
      if (shape.path(0).isNumber()) {
        return Shapes.FACTORY.createPoint(position(shape));
      }
      List<Geometry> parts = new ArrayList<>();
      collect(shape, parts);
      return Shapes.FACTORY.buildGeometry(parts);
    }

    /** A polygon's outline serves as well as the polygon. */
    private void collect(JsonNode list, List<Geometry> parts) {
      if (!list.path(0).path(0).isNumber()) {
        list.forEach(inner -> collect(inner, parts));
        return;
      }
      Coordinate[] points = new Coordinate[list.size()];
      Arrays.setAll(points, i -> position(list.get(i)));
      parts.add(
          points.length == 1
              ? Shapes.FACTORY.createPoint(points[0])
              : Shapes.FACTORY.createLineString(points));
    }

    private Coordinate position(JsonNode pair) {
      if (!pair.path(0).isNumber() || !pair.path(1).isNumber()) {
        throw badGeometry();
      }
      return new Coordinate(pair.get(0).asDouble(), pair.get(1).asDouble());
    }
  }
}
