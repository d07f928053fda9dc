package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/** Debian's PostgreSQL with PostGIS, in a temporary folder, with logical replication on. */
final class PostGis {
  static final String USER = "gis";
  private static final int NOBODY = 65_534;

  final int port;
  final String password = UUID.randomUUID().toString();
  private final Path logs = Repository.scratch("postgis");
  private final Path folder;
  private final Process server;

  PostGis() throws IOException, InterruptedException {
    Path bin = programs();
    folder = Files.createTempDirectory("postgis");
    Path secret = Files.writeString(folder.resolve("password"), password);
    List<String> account = List.of();
    // PostgreSQL refuses to run as root.
    if (Files.getAttribute(folder, "unix:uid").equals(0)) {
      Files.setAttribute(folder, "unix:uid", NOBODY);
      Files.setAttribute(secret, "unix:uid", NOBODY);
      account = List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups");
    }
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    String data = folder.resolve("data").toString();
    finish(
        start(
            account,
            bin + "/initdb",
            "--pgdata=" + data,
            "--username=" + USER,
            "--pwfile=" + secret,
            "--auth=scram-sha-256",
            "--encoding=UTF8",
            "--locale=C",
            "--no-sync"));
    server =
        start(
            account,
            bin + "/postgres",
            "-D",
            data,
            "--port=" + port,
            "--listen_addresses=127.0.0.1",
            "--unix_socket_directories=",
            "--wal_level=logical",
            "--fsync=off");
    Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
    Patience.await("PostGIS")
        .failFast(() -> assertThat(server.isAlive()).as(this::log).isTrue())
        .ignoreExceptionsInstanceOf(SQLException.class)
        .untilAsserted(() -> execute("create extension postgis"));
  }

  private static Path programs() {
    for (int version = 30; version >= 12; version--) {
      Path bin = Path.of("/usr/lib/postgresql/" + version + "/bin");
      if (Files.exists(bin.resolve("postgres"))
          && Files.exists(
              Path.of("/usr/share/postgresql/" + version + "/extension/postgis.control"))) {
        return bin;
      }
    }
    throw missing("Debian's postgresql and postgresql-postgis are missing");
  }

  private static RuntimeException missing(String reason) {
    return "true".equals(System.getenv("CI"))
        ? new IllegalStateException(reason)
        : new TestAbortedException(reason);
  }

  /** Runs statements as one transaction. */
  void execute(String statements) throws SQLException {
    try (Connection connection =
            DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + port + "/postgres", USER, password);
        Statement statement = connection.createStatement()) {
      connection.setAutoCommit(false);
      statement.execute(statements);
      connection.commit();
    }
  }

  /** Copies layers of a file to a schema, as GDAL does it. */
  void load(Path file, String schema, String... layersAndOptions) throws Exception {
    if (Stream.of(System.getenv("PATH").split(":", -1))
        .noneMatch(one -> Files.exists(Path.of(one, "ogr2ogr")))) {
      throw missing("GDAL is missing");
    }
    execute("create schema if not exists " + schema);
    String target =
        "PG:host=127.0.0.1 port=%d dbname=postgres user=%s password=%s active_schema=%s"
            .formatted(port, USER, password, schema);
    finish(
        start(List.of("ogr2ogr", "-f", "PostgreSQL", target, file.toString()), layersAndOptions));
  }

  private Process start(List<String> first, String... rest) throws IOException {
    List<String> command = new ArrayList<>(first);
    command.addAll(List.of(rest));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(logs.resolve("postgis.log").toFile()))
        .start();
  }

  private void finish(Process process) throws InterruptedException {
    assertThat(process.waitFor()).as(this::log).isZero();
  }

  private String log() {
    return Repository.read(logs.resolve("postgis.log"));
  }

  /** On TERM, PostgreSQL would wait for its clients to leave. */
  void stop() throws IOException, InterruptedException {
    finish(start(List.of("sh", "-c", "kill -s INT " + server.pid())));
    server.waitFor();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
