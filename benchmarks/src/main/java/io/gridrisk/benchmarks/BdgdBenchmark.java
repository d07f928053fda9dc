package io.gridrisk.benchmarks;

import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Mux Energia's BDGD, from a GeoPackage on disk to the full result. Larger utilities are copies of
 * it side by side. Each shot is in a new JVM, and prints its peak of long-lived heap.
 */
@State(Scope.Benchmark)
@Fork(
    value = 3,
    jvmArgs = {"-Xmx2g", "-XX:+UseSerialGC"})
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@SuppressWarnings("NullAway.Init")
public class BdgdBenchmark {
  private static final Path MUX = Path.of("../shared/data/public/bdgd/mux-2024/mux-2024.gpkg");
  private static final List<String> LAYERS =
      List.of("CTMT", "SSDMT", "UNSEMT", "UNREMT", "UNCRMT", "UNTRMT", "UCBT_tab", "UCMT_tab");
  private static final Set<String> IDS =
      Set.of("COD_ID", "CTMT", "PAC", "PAC_1", "PAC_2", "PAC_INI", "UNI_TR_MT");
  private static final int MUX_CUSTOMERS = 12_977;

  @Param({"1", "10", "100"})
  public int copies;

  private Path file;

  /** The copies are kept under target/, so that only the first run loads SQLite beforehand. */
  @Setup
  public void write() throws IOException, SQLException {
    file = copies == 1 ? MUX : Path.of("benchmarks/target/mux-times-" + copies + ".gpkg");
    if (copies == 1 || Files.exists(file)) {
      return;
    }
    Path draft = Files.write(Path.of(file + ".part"), Files.readAllBytes(MUX));
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + draft);
        Statement sql = database.createStatement()) {
      database.setAutoCommit(false);
      for (String trigger : column(sql, "SELECT name FROM sqlite_master WHERE type = 'trigger'")) {
        sql.execute("DROP TRIGGER \"" + trigger + "\"");
      }
      for (String layer : LAYERS) {
        multiply(database, sql, layer);
      }
      database.commit();
    }
    Files.move(draft, file);
  }

  private void multiply(Connection database, Statement sql, String layer) throws SQLException {
    List<String> names =
        column(sql, "SELECT name FROM pragma_table_info('" + layer + "') WHERE pk = 0");
    String values =
        names.stream()
            .map(name -> IDS.contains(name) ? "?1 || " + name : name.equals("geom") ? "?2" : name)
            .collect(Collectors.joining(","));
    boolean drawn = names.contains("geom");
    Map<Long, byte[]> rows = new TreeMap<>();
    try (ResultSet result =
        sql.executeQuery("SELECT rowid, " + (drawn ? "geom" : "x'00'") + " FROM " + layer)) {
      while (result.next()) {
        rows.put(result.getLong(1), result.getBytes(2));
      }
    }
    try (PreparedStatement insert =
        database.prepareStatement(
            "INSERT INTO %s (%s) SELECT %s FROM %s WHERE rowid = ?3"
                .formatted(layer, String.join(",", names), values, layer))) {
      for (int copy = 1; copy < copies; copy++) {
        for (Map.Entry<Long, byte[]> row : rows.entrySet()) {
          insert.setString(1, copy + "/");
          insert.setBytes(2, drawn ? movedEast(row.getValue(), 0.2 * copy) : row.getValue());
          insert.setLong(3, row.getKey());
          insert.executeUpdate();
        }
      }
    }
  }

  /** Mux has points, and lines of one part with an envelope, all flat and little-endian. */
  private static byte[] movedEast(byte[] geometry, double degrees) {
    ByteBuffer bytes = ByteBuffer.wrap(geometry.clone()).order(ByteOrder.LITTLE_ENDIAN);
    boolean point = (geometry[3] & 0b1110) == 0;
    for (int at = point ? 8 + 5 : 8 + 32 + 9 + 9; at < geometry.length; at += 16) {
      bytes.putDouble(at, bytes.getDouble(at) + degrees);
    }
    return bytes.array();
  }

  private static List<String> column(Statement sql, String query) throws SQLException {
    List<String> values = new ArrayList<>();
    try (ResultSet result = sql.executeQuery(query)) {
      while (result.next()) {
        values.add(result.getString(1));
      }
    }
    return values;
  }

  @Benchmark
  public FeederResult readAndAnalyse() {
    FeederResult result = FeederStudy.run((Distribution) Inputs.read(file.toString()).get(0));
    if (result.system().customers() != (long) copies * MUX_CUSTOMERS) {
      throw new IllegalStateException(result.system().customers() + " customers were counted");
    }
    return result;
  }

  /** What outlived the young collections bounds the memory that is needed. */
  @TearDown
  public void printMemory() {
    ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getName().contains("Tenured"))
        .forEach(
            pool ->
                System.out.print(
                    "peak old heap " + (pool.getPeakUsage().getUsed() >> 20) + " MB, "));
  }
}
