package io.gridrisk.importers.internal.gis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Shape;
import io.gridrisk.importers.internal.bdgd.BdgdRows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A GIS in BDGD's layout. The importer's repairs look at the whole network, so it reads the whole
 * mirror after each change, and the rows that come out differently are the changes.
 */
final class BdgdMapping extends Mapping {
  /** By table and id of the model, a digest of the row that the importer last gave. */
  private static final String GAVE = "gave/";

  private static final Set<String> GEOMETRY =
      Set.of("geom", "geometry", "shape", "the_geom", "wkb_geometry");

  private final List<InputFile> typicalValues = new ArrayList<>();

  BdgdMapping(JsonNode json, @Nullable String kind) {
    super(json);
    requireKeys(json, "mapping", List.of("topicPrefix", "preset", "typicalValues"));
    if (!json.path("preset").asText().equalsIgnoreCase("bdgd")) {
      throw refusal("preset", "There is no such preset.", "Write \"bdgd\", or list \"tables\".");
    } else if (kind != null && !kind.equals(Distribution.KIND)) {
      throw refusal(
          "preset",
          "BDGD gives a distribution model, not a " + kind + ".",
          "Use another model id.");
    }
    if (json.has("typicalValues")) {
      typicalValues.add(
          new InputFile("typicalValues.csv", json.path("typicalValues").asText().getBytes(UTF_8)));
      BdgdRows.checkTypicalValues(typicalValues);
    }
  }

  private static String unqualified(String table) {
    return table.substring(table.indexOf('.') + 1);
  }

  @Override
  public String footprint() {
    return topicPrefix() + " bdgd";
  }

  @Override
  void distrustModel(Ledger ledger) {
    ledger.clear(GAVE);
  }

  @Override
  boolean reads(String table) {
    return BdgdRows.isLayer(unqualified(table));
  }

  @Override
  boolean needs(String table, String column) {
    return GEOMETRY.contains(column) || BdgdRows.isRead(column);
  }

  @Override
  boolean isGeometry(String table, String column) {
    return GEOMETRY.contains(column);
  }

  @Override
  Feed.Batch batch(Mirror mirror, Ledger ledger, Target target, boolean hadSnapshot) {
    if (!hadSnapshot) {
      throw new UnmappableException(
          "The BDGD preset needs all rows of the layers. Have the connector take a snapshot.");
    }
    Model imported = imported(mirror, target);
    Map<String, @Nullable String> entries = mirror.followed();
    List<JsonNode> changes = new ArrayList<>();
    Map<String, Set<String>> replaced = new TreeMap<>();
    boolean first = !ledger.hasAny(GAVE);
    Shape shape = Kind.of(imported).shape();
    for (String table : TableMapping.tablesOf(shape)) {
      String prefix = GAVE + table + "/";
      Shape rowShape = requireNonNull(shape.field(table)).shape();
      Map<String, Object> rows = ModelRows.byId(imported, table);
      Map<String, String> gone = ledger.under(prefix);
      if (first && !rows.isEmpty()) {
        replaced.put(table, rows.keySet());
      }
      rows.forEach(
          (id, value) -> {
            ObjectNode row = ModelRows.json(rowShape, value);
            String digest = UUID.nameUUIDFromBytes(row.toString().getBytes(UTF_8)).toString();
            if (!digest.equals(gone.remove(id))) {
              changes.add(Nodes.upsert(table, row));
              entries.put(prefix + id, digest);
            }
          });
      for (String id : gone.keySet()) {
        changes.add(Nodes.delete(table, id));
        entries.put(prefix + id, null);
      }
    }
    return new Feed.Batch(
        rows -> withoutOthers(changes, replaced, rows),
        target.kind() == null ? imported : null,
        entries);
  }

  /** The first import also removes what a stored model had in the tables that it fills. */
  private static List<JsonNode> withoutOthers(
      List<JsonNode> changes, Map<String, Set<String>> kept, ModelRows rows) {
    List<JsonNode> all = new ArrayList<>(changes);
    kept.forEach(
        (table, ids) ->
            rows.ids(table).stream()
                .filter(id -> !ids.contains(id))
                .forEach(id -> all.add(Nodes.delete(table, id))));
    return all;
  }

  private Model imported(Mirror mirror, Target target) {
    Map<String, List<BdgdRows.Feature>> tables = new TreeMap<>();
    for (String table : mirror.tables()) {
      List<BdgdRows.Feature> features = new ArrayList<>();
      for (Mirror.Entry row : mirror.rows(table)) {
        features.add(feature(row, target));
      }
      if (!features.isEmpty() && tables.put(unqualified(table), features) != null) {
        throw new UnmappableException(
            "Two schemas have a table " + unqualified(table) + ". Give each its own connector.");
      }
    }
    try {
      return BdgdRows.read(target.id(), tables, typicalValues);
    } catch (BadInputException e) {
      throw new UnmappableException(String.valueOf(e.getMessage()));
    }
  }

  private static BdgdRows.Feature feature(Mirror.Entry row, Target model) {
    Map<String, Object> values = new HashMap<>();
    Geometry geometry = null;
    for (Map.Entry<String, JsonNode> column : row.columns().properties()) {
      JsonNode value = column.getValue();
      try {
        if (Values.isGeometry(value)) {
          geometry = Values.geometry(value);
          Values.requireSystem(geometry, model);
        } else if (!GEOMETRY.contains(column.getKey())) {
          JsonNode scalar = Values.scalar(value, null);
          values.put(
              column.getKey().toUpperCase(Locale.ROOT),
              scalar.isNumber() ? scalar.numberValue() : scalar.asText(""));
        }
      } catch (UnmappableException e) {
        throw e.at("column " + column.getKey()).at(row.place());
      }
    }
    return new BdgdRows.Feature(row.key(), values, geometry);
  }
}
