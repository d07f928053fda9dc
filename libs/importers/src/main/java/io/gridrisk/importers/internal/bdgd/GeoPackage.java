package io.gridrisk.importers.internal.bdgd;

import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/** The layers of a GeoPackage, which is an SQLite database (OGC 12-128). */
final class GeoPackage {
  /** Of a geometry's envelope, by the code in its flags. */
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

  private final String file;
  private final Connection database;

  private GeoPackage(String file, Connection database) {
    this.file = file;
    this.database = database;
  }

  /** Lends the layers to a reader. Messages speak of the file that the user gave. */
  static void read(Path path, String file, Findings findings, Consumer<Map<Layer, Table>> reader) {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    config.setOpenMode(SQLiteOpenMode.NOMUTEX);
    try (Connection database =
        config.createConnection("jdbc:sqlite:" + path.toUri() + "?immutable=1")) {
      reader.accept(new GeoPackage(file, database).layers(findings));
    } catch (SQLException e) {
      throw Table.damaged(Origin.of(file), "a GeoPackage");
    }
  }

  /** Views and virtual tables are passed over, since they could run for ever. */
  private Map<Layer, Table> layers(Findings findings) throws SQLException {
    List<String> names =
        strings(
            "SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage > 0"
                + " AND sql NOT LIKE ?",
            "CREATE VIRTUAL%");
    boolean spatial = names.containsAll(List.of("gpkg_geometry_columns", "gpkg_spatial_ref_sys"));
    Map<Layer, Table> layers = new EnumMap<>(Layer.class);
    for (Map.Entry<Layer, String> layer :
        Layer.among(
                names.stream().filter(name -> !name.startsWith("rtree_")).toList(), file, findings)
            .entrySet()) {
      String name = layer.getValue();
      layers.put(
          layer.getKey(),
          new Stored(
              name,
              spatial ? aboutGeometry("column_name", name) : null,
              spatial
                  ? aboutGeometry("upper(organization) || ':' || organization_coordsys_id", name)
                  : null));
    }
    return layers;
  }

  private @Nullable String aboutGeometry(String what, String table) throws SQLException {
    List<String> found =
        strings(
            "SELECT "
                + what
                + " FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)"
                + " WHERE table_name = ? COLLATE NOCASE LIMIT 1",
            table);
    return found.isEmpty() ? null : found.get(0);
  }

  private List<String> strings(String query, String parameter) throws SQLException {
    List<String> values = new ArrayList<>();
    try (PreparedStatement statement = database.prepareStatement(query)) {
      statement.setString(1, parameter);
      try (ResultSet result = statement.executeQuery()) {
        while (result.next()) {
          values.add(result.getString(1));
        }
      }
    }
    return values;
  }

  private final class Stored implements Table {
    private final String name;
    private final @Nullable String geometryColumn;
    private final @Nullable String crs;

    Stored(String name, @Nullable String geometryColumn, @Nullable String crs) {
      this.name = name;
      this.geometryColumn = geometryColumn == null ? null : Table.key(geometryColumn);
      this.crs = crs;
    }

    @Override
    public Origin origin() {
      return Origin.of(file).in(name);
    }

    @Override
    public @Nullable String crs() {
      return crs != null && crs.matches("EPSG:\\d{4,6}") ? crs : null;
    }

    @Override
    public Set<String> scan(Consumer<Row> rows) {
      // Layer.among lets no name with a quote through.
      try (Statement statement = database.createStatement();
          ResultSet result = statement.executeQuery("SELECT * FROM \"" + name + "\"")) {
        StoredRow row = new StoredRow(origin(), result, geometryColumn);
        while (result.next()) {
          row.line++;
          rows.accept(row);
        }
        return row.columns.keySet();
      } catch (SQLException e) {
        throw Table.damaged(origin(), "a GeoPackage");
      }
    }
  }

  private static final class StoredRow extends Row {
    private final Map<String, Integer> columns = new HashMap<>();
    private final ResultSet result;
    private final @Nullable String geometryColumn;
    private final WKBReader wkb = new WKBReader();

    StoredRow(Origin table, ResultSet result, @Nullable String geometryColumn) throws SQLException {
      super(table);
      this.result = result;
      this.geometryColumn = geometryColumn;
      ResultSetMetaData about = result.getMetaData();
      for (int i = 1; i <= about.getColumnCount(); i++) {
        columns.put(Table.key(about.getColumnName(i)), i);
      }
    }

    @Override
    @Nullable Object value(String column) {
      Integer index = columns.get(column);
      try {
        return index == null ? null : result.getObject(index);
      } catch (SQLException e) {
        throw Table.damaged(origin(), "a GeoPackage");
      }
    }

    @Override
    @Nullable Geometry geometry() {
      if (geometryColumn == null || !(value(geometryColumn) instanceof byte[] blob)) {
        return null;
      }
      try {
        int start = 8 + ENVELOPE_BYTES[(blob[3] >> 1) & 7];
        return wkb.read(Arrays.copyOfRange(blob, start, blob.length));
      } catch (ParseException | RuntimeException | StackOverflowError e) {
        throw badGeometry();
      }
    }
  }
}
