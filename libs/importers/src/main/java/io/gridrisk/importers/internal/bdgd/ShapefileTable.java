package io.gridrisk.importers.internal.bdgd;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.Origin;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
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

/** A layer as a dBASE table and, if it has geometry, a .shp file (Esri's description of 1998). */
final class ShapefileTable implements Table {
  private static final int SHP_HEADER_BYTES = 100;
  private static final int FIELD_BYTES = 32;
  private static final Pattern AUTHORITY =
      Pattern.compile("AUTHORITY\\[\"EPSG\",\\s*\"?(\\d{4,6})\"?]]\\s*$");
  private static final Pattern UTM = Pattern.compile("(?i)SIRGAS.2000.*?UTM.Zone.(\\d\\d)S");

  private final InputFile dbf;
  private final Map<String, InputFile> companions;

  private record Column(int offset, int width, boolean numeric) {}

  /** The companions are by extension. */
  ShapefileTable(InputFile dbf, Map<String, InputFile> companions) {
    this.dbf = dbf;
    this.companions = companions;
  }

  @Override
  public Origin origin() {
    return Origin.of(dbf.name());
  }

  @Override
  public @Nullable String crs() {
    String prj = companionText("prj");
    Matcher authority = AUTHORITY.matcher(prj);
    Matcher utm = UTM.matcher(prj);
    if (authority.find()) {
      return "EPSG:" + authority.group(1);
    } else if (utm.find()) {
      return "EPSG:" + (31_960 + Integer.parseInt(utm.group(1)));
    }
    return prj.startsWith("GEOGCS[\"GCS_WGS_1984") ? "EPSG:4326" : null;
  }

  private String companionText(String extension) {
    InputFile file = companions.get(extension);
    return file == null
        ? ""
        : new String(file.content(), 0, Math.min(file.content().length, 4096), UTF_8).strip();
  }

  @Override
  public Set<String> scan(Consumer<Row> rows) {
    try {
      return scanRecords(rows);
    } catch (IndexOutOfBoundsException e) {
      throw Table.damaged(origin(), "a shapefile's table");
    }
  }

  private Set<String> scanRecords(Consumer<Row> rows) {
    ByteBuffer bytes = ByteBuffer.wrap(dbf.content()).order(ByteOrder.LITTLE_ENDIAN);
    int count = bytes.getInt(4);
    int start = Short.toUnsignedInt(bytes.getShort(8));
    int width = Short.toUnsignedInt(bytes.getShort(10));
    Map<String, Column> columns = new HashMap<>();
    int offset = 1;
    for (int at = FIELD_BYTES; at < start && bytes.get(at) != '\r'; at += FIELD_BYTES) {
      String name = new String(dbf.content(), at, 11, US_ASCII).replaceFirst("(?s)\0.*", "");
      int size = Byte.toUnsignedInt(bytes.get(at + 16));
      boolean numeric = bytes.get(at + 11) == 'N' || bytes.get(at + 11) == 'F';
      columns.put(Table.key(name), new Column(offset, size, numeric));
      offset += size;
    }
    if (count < 0
        || offset > width
        || columns.isEmpty()
        || start + (long) count * width > bytes.limit()) {
      throw Table.damaged(origin(), "a shapefile's table");
    }
    List<ByteBuffer> shapes = shapes(count);
    for (int i = 0; i < count; i++) {
      if (bytes.get(start + i * width) != '*') {
        Row row = new DbfRow(columns, start + i * width, shapes.isEmpty() ? null : shapes.get(i));
        row.line = i + 1;
        rows.accept(row);
      }
    }
    return columns.keySet();
  }

  /** One for each row, or none at all. */
  private List<ByteBuffer> shapes(int rows) {
    List<ByteBuffer> shapes = new ArrayList<>();
    InputFile shp = companions.get("shp");
    if (shp == null) {
      return shapes;
    }
    ByteBuffer bytes = ByteBuffer.wrap(shp.content());
    int at = SHP_HEADER_BYTES;
    while (at + 8 <= bytes.limit() && shapes.size() <= rows) {
      long size = 2L * bytes.getInt(at + 4);
      if (size < 4 || at + 8 + size > bytes.limit()) {
        break;
      }
      shapes.add(bytes.slice(at + 8, (int) size).order(ByteOrder.LITTLE_ENDIAN));
      at += 8 + (int) size;
    }
    if (shapes.size() != rows) {
      throw Table.damaged(Origin.of(shp.name()), "the shapes of the " + rows + " rows of its .dbf");
    }
    return shapes;
  }

  private final class DbfRow extends Row {
    private final Map<String, Column> columns;
    private final int start;
    private final @Nullable ByteBuffer shape;

    DbfRow(Map<String, Column> columns, int start, @Nullable ByteBuffer shape) {
      super(ShapefileTable.this.origin());
      this.columns = columns;
      this.start = start;
      this.shape = shape;
    }

    /** A .cpg file is often absent or wrong, so text is UTF-8 if it can be. */
    @Override
    @Nullable Object value(String name) {
      Column column = columns.get(name);
      if (column == null) {
        return null;
      }
      String text = new String(dbf.content(), start + column.offset, column.width, UTF_8);
      if (text.indexOf(0xFFFD) >= 0) {
        text =
            new String(
                dbf.content(),
                start + column.offset,
                column.width,
                Charset.forName("windows-1252"));
      }
      text = text.replace('\0', ' ').strip();
      if (!column.numeric) {
        return text;
      } else if (text.startsWith("*")) {
        return null;
      }
      Double number = text.indexOf('.') >= 0 ? parse(name, text) : null;
      return number != null ? number : text;
    }

    @Override
    @Nullable Geometry geometry() {
      try {
        return shape == null ? null : decode(shape);
      } catch (RuntimeException e) {
        throw badGeometry();
      }
    }
  }

  /** The types with heights or measures have the same last digit, and open in the same way. */
  private static @Nullable Geometry decode(ByteBuffer shape) {
    int type = shape.getInt(0) % 10;
    if (type == 0) {
      return null;
    } else if (type == 1 || type == 8) {
      int at = type == 1 ? 4 : 40;
      return Shapes.point(shape.getDouble(at), shape.getDouble(at + 8));
    }
    int parts = shape.getInt(36);
    int points = shape.getInt(40);
    List<Geometry> lines = new ArrayList<>();
    for (int part = 0, from = 0; part < parts; part++) {
      int to = part + 1 < parts ? shape.getInt(48 + 4 * part) : points;
      List<Coordinate> line = new ArrayList<>();
      for (; from < to; from++) {
        int at = 44 + 4 * parts + 16 * from;
        line.add(new Coordinate(shape.getDouble(at), shape.getDouble(at + 8)));
      }
      lines.add(Shapes.FACTORY.createLineString(line.toArray(Coordinate[]::new)));
    }
    return Shapes.FACTORY.buildGeometry(lines);
  }
}
