package io.gridrisk.importers.internal.bdgd;

import static java.util.Objects.requireNonNull;

import io.gridrisk.engine.Model;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads layers that come as rows from a live database, by the same rules as files. */
public final class BdgdRows {
  private static final Pattern LAYERS =
      Pattern.compile(
          "(?i)(CTMT|SSDMT|UNSEMT|UNREMT|UNCRMT|UNTRMT|UNTRD|UCBT|UCMT|SEGCON|CONJ|SUB)(_tab)?");

  /** A customer's name, description or address is none of them. */
  private static final Pattern COLUMNS =
      Pattern.compile(
          "(?i)ARE_LOC|CAP_ELO|CLAS_SUB|CNOM|COD_ID|COMP|CONJ|CTMT|(DEM|DIC|ENE|FIC)(_\\d+)?|NOME?"
              + "|PAC(_\\d|_INI)?|P_N_OPE|R1|SIT_ATIV|SUB|TEN_(LIN_SE|NOM|OPE)|TIP_(CND|INST|UNID)"
              + "|TLCD|UNI_TR_(D|MT)|X1");

  /**
   * One row.
   *
   * @param key its primary key, for messages
   * @param values texts and numbers, by their columns' names in capitals
   */
  public record Feature(String key, Map<String, Object> values, @Nullable Geometry geometry) {}

  private BdgdRows() {}

  /** Whether a table of this name is a layer that is read. */
  public static boolean isLayer(String table) {
    return LAYERS.matcher(table).matches();
  }

  /** Whether a column of this name is read in some layer. */
  public static boolean isRead(String column) {
    return COLUMNS.matcher(column).matches();
  }

  /** Refuses a table of typical values in which anything is wrong or would not be read. */
  public static void checkTypicalValues(List<InputFile> typicalValues) {
    Findings findings = new Findings();
    TypicalValues.of(typicalValues, findings);
    if (!findings.warningsOrThrow().isEmpty()) {
      throw new BadInputException(findings.warningsOrThrow());
    }
  }

  /**
   * The model of some tables, by their names.
   *
   * @throws BadInputException as for files
   */
  public static Model read(
      String modelId, Map<String, List<Feature>> tables, List<InputFile> typicalValues) {
    Findings findings = new Findings();
    Map<Layer, Table> layers = new EnumMap<>(Layer.class);
    Layer.among(List.copyOf(tables.keySet()), "GIS", findings)
        .forEach(
            (layer, name) -> layers.put(layer, new Rows(name, requireNonNull(tables.get(name)))));
    BdgdReader.read(layers, modelId, "GIS", TypicalValues.of(typicalValues, findings), findings);
    return findings.result().models().get(0);
  }

  private record Rows(String name, List<Feature> features) implements Table {
    @Override
    public Origin origin() {
      return Origin.of(name);
    }

    @Override
    public @Nullable String crs() {
      return features.stream()
          .map(Feature::geometry)
          .filter(geometry -> geometry != null && geometry.getSRID() > 0)
          .findFirst()
          .map(geometry -> "EPSG:" + geometry.getSRID())
          .orElse(null);
    }

    @Override
    public Set<String> scan(Consumer<Row> rows) {
      Set<String> columns = new HashSet<>();
      int line = 0;
      for (Feature feature : features) {
        columns.addAll(feature.values().keySet());
        Row row = new FeatureRow(origin(), feature);
        row.line = ++line;
        rows.accept(row);
      }
      return columns;
    }
  }

  private static final class FeatureRow extends Row {
    private final Origin table;
    private final Feature feature;

    FeatureRow(Origin table, Feature feature) {
      super(table);
      this.table = table;
      this.feature = feature;
    }

    @Override
    Origin origin() {
      return table.in("row " + feature.key());
    }

    @Override
    @Nullable Object value(String column) {
      if (!isRead(column)) {
        throw new IllegalStateException("COLUMNS must list " + column + ", or it is never kept.");
      }
      return feature.values().get(column);
    }

    @Override
    @Nullable Geometry geometry() {
      return feature.geometry();
    }
  }
}
