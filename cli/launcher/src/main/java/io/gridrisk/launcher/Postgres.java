package io.gridrisk.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A PostgreSQL server with one database, whose owner signs in by password and is no superuser. */
final class Postgres implements Program {
  private static final String OWNER = "gridrisk";

  private final Path binariesJar;
  private final DataDirectory data;
  private final int port;
  private final String password;

  Postgres(Path binariesJar, DataDirectory data, int port) throws IOException {
    this.binariesJar = binariesJar;
    this.data = data;
    this.port = port;
    this.password = password(data);
  }

  @Override
  public String service() {
    return "postgresql";
  }

  @Override
  public int port() {
    return port;
  }

  @Override
  public Probe probe() {
    return Probe.PORT;
  }

  /** On TERM, PostgreSQL would wait for its clients to leave. */
  @Override
  public String stopSignal() {
    return "INT";
  }

  /** What a service needs in order to connect. */
  Map<String, String> clientEnvironment() {
    return Map.of(
        "QUARKUS_DATASOURCE_JDBC_URL",
        "jdbc:postgresql://%s:%s/%s".formatted(Ports.LOOPBACK, port, OWNER),
        "QUARKUS_DATASOURCE_USERNAME",
        OWNER,
        "QUARKUS_DATASOURCE_PASSWORD",
        password);
  }

  @Override
  public List<String> prepare(Log log) throws IOException, InterruptedException {
    Path bin = PostgresBinaries.unpack(binariesJar, data.programs()).resolve("bin");
    PostgresAccount account = PostgresAccount.choose(data);
    if (!Files.exists(data.database())) {
      initialise(bin, account, log);
    }
    // We hold the folder's lock, so this one is stale, and its pid may by now be another process's.
    // PostgreSQL still refuses to start while any old backend holds the shared memory.
    Files.deleteIfExists(data.database().resolve("postmaster.pid"));
    return account.command(
        bin.resolve("postgres"),
        "-D",
        data.database().toString(),
        "--port=" + port,
        "--listen_addresses=" + Ports.LOOPBACK,
        "--unix_socket_directories=",
        "--max_wal_size=256MB",
        "--fsync=on",
        "--synchronous_commit=on");
  }

  private void initialise(Path bin, PostgresAccount account, Log log)
      throws IOException, InterruptedException {
    Path draft = Folders.createPrivate(Folders.draftOf(data.database()));
    account.give(draft);
    log.run(
        "create the database",
        account.command(
            bin.resolve("initdb"),
            "--pgdata=" + draft,
            "--username=postgres",
            "--auth=reject",
            "--encoding=UTF8",
            "--locale=C"),
        "");
    log.run(
        "create the database's owner",
        account.command(
            bin.resolve("postgres"),
            "--single",
            "-D",
            draft.toString(),
            "--exit_on_error=on",
            "--log_min_error_statement=panic",
            "postgres"),
        "CREATE ROLE %1$s LOGIN PASSWORD '%2$s'\nCREATE DATABASE %1$s OWNER %1$s\n"
            .formatted(OWNER, password));
    Path access = draft.resolve("pg_hba.conf");
    Folders.writePrivate(
        access, "host %1$s %1$s %2$s/32 scram-sha-256\n".formatted(OWNER, Ports.LOOPBACK));
    account.give(access);
    Folders.publish(draft, data.database());
  }

  private static String password(DataDirectory data) throws IOException {
    if (!Files.exists(data.database())) {
      Folders.writeSecret(data.password());
    } else if (!Files.exists(data.password())) {
      throw LaunchException.failure(
          "%s is missing, and the database beside it needs it. Restore it from your backup."
              .formatted(data.password()));
    }
    return Files.readString(data.password()).strip();
  }
}
