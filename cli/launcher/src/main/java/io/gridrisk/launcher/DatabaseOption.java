package io.gridrisk.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The database that {@code backup} and {@code restore} work on: a data folder's, or another. */
final class DatabaseOption {
  /** PostgreSQL's states for a refused connection, and for a server that is still starting. */
  private static final Set<String> NOT_YET_UP = Set.of("08001", "57P03");

  private static final int START_ATTEMPTS = 6_000;

  @Mixin private DataOption dataOption = new DataOption();

  @Option(
      names = "--database",
      paramLabel = "URL",
      description =
          "A PostgreSQL of your own in place of --data, as jdbc:postgresql://HOST:PORT/NAME. The"
              + " user is taken from QUARKUS_DATASOURCE_USERNAME and _PASSWORD, as by the services.")
  private @Nullable String url;

  interface Work {
    void on(Sql sql) throws IOException, SQLException;
  }

  /** Works on a database that has been used, whether its stack is running or not. */
  void read(Work work) throws IOException, SQLException, InterruptedException {
    if (url != null) {
      outside(url, work);
      return;
    }
    DataDirectory data = DataDirectory.at(dataOption.folder());
    if (!Files.exists(data.database())) {
      throw LaunchException.usage(
          data.path() + " holds no database. Give the --data that `gridrisk up` was given.");
    }
    if (!data.isLocked()) {
      started(data, work);
      return;
    }
    int port =
        ProcessList.read(data).stream()
            .flatMap(list -> list.entries().stream())
            .filter(
                entry -> entry.service().equals("postgresql") && entry.process(data).isPresent())
            .findFirst()
            .orElseThrow(
                () ->
                    LaunchException.failure(
                        data.path() + " is in use, but its database is not up. Try again shortly."))
            .port();
    try (Sql sql = connect(postgres(data, port).clientEnvironment())) {
      work.on(sql);
    }
  }

  /** Works on a database that no stack has run on. */
  void create(Work work) throws IOException, SQLException, InterruptedException {
    if (url != null) {
      outside(url, work);
      return;
    }
    DataDirectory data = DataDirectory.create(dataOption.folder());
    if (Files.exists(data.topics())) {
      throw LaunchException.usage(
          "GridRisk has run on %s, and nothing is overwritten. Give --data a new folder."
              .formatted(data.path()));
    }
    started(data, work);
  }

  /** How to go on after a restore. */
  String nextStep() {
    return url == null
        ? "Start it with `gridrisk up --data " + dataOption.folder() + "`."
        : "Start the services on a broker that has none of GridRisk's old topics.";
  }

  private void outside(String address, Work work) throws IOException, SQLException {
    if (dataOption.isGiven()) {
      throw LaunchException.usage("Give --data or --database, not both.");
    }
    if (!address.startsWith("jdbc:postgresql://")) {
      throw LaunchException.usage("Give --database as jdbc:postgresql://HOST:PORT/NAME.");
    }
    try (Sql sql = connect(address, System.getenv())) {
      work.on(sql);
    }
  }

  /** Runs the folder's PostgreSQL alone, for as long as the work takes. */
  private static void started(DataDirectory data, Work work)
      throws IOException, SQLException, InterruptedException {
    try (FileChannel unusedLock = data.lock();
        Ports ports = new Ports()) {
      ProcessList.read(data).ifPresent(previous -> previous.endLeftovers(data));
      Folders.createPrivate(data.logs());
      Files.createDirectories(data.jars());
      Postgres postgres = postgres(data, ports.claimAny());
      Supervisor server = new Supervisor(postgres, data, System.err::println, () -> {});
      server.start();
      try (Sql sql = awaitConnection(server, postgres)) {
        work.on(sql);
      } finally {
        server.requestStop();
        server.awaitStop();
      }
    }
  }

  private static Postgres postgres(DataDirectory data, int port) throws IOException {
    return new Postgres(Installation.current().postgresJar(), data, port);
  }

  private static Sql awaitConnection(Supervisor server, Postgres postgres)
      throws SQLException, InterruptedException {
    for (int attempt = 1; ; attempt++) {
      try {
        return connect(postgres.clientEnvironment());
      } catch (SQLException e) {
        LaunchException failure = server.failure();
        if (failure != null) {
          throw failure;
        }
        if (server.deaths() > 1 || attempt == START_ATTEMPTS) {
          throw LaunchException.failure("PostgreSQL does not start. " + server.log().tail());
        }
        if (!NOT_YET_UP.contains(String.valueOf(e.getSQLState()))) {
          throw e;
        }
        Thread.sleep(100);
      }
    }
  }

  private static Sql connect(Map<String, String> settings) throws SQLException {
    return connect(String.valueOf(settings.get("QUARKUS_DATASOURCE_JDBC_URL")), settings);
  }

  private static Sql connect(String address, Map<String, String> settings) throws SQLException {
    Properties account = new Properties();
    Map.of("user", "QUARKUS_DATASOURCE_USERNAME", "password", "QUARKUS_DATASOURCE_PASSWORD")
        .forEach(
            (property, variable) -> {
              String value = settings.get(variable);
              if (value != null) {
                account.setProperty(property, value);
              }
            });
    return Sql.begin(DriverManager.getConnection(address, account));
  }
}
