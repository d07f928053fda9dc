package io.gridrisk.launcher;

import static java.util.stream.Collectors.joining;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** Statements in one transaction, which ends with {@link #commit} or is rolled back. */
record Sql(Connection connection) implements AutoCloseable {

  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** A server's own settings must neither cut a long copy short nor respell its values. */
  static Sql begin(Connection connection) throws SQLException {
    Sql sql = new Sql(connection);
    sql.execute(
        """
        set statement_timeout = 0; set idle_in_transaction_session_timeout = 0;
        set extra_float_digits = 3; set bytea_output = hex; set timezone = 'UTC';
        set intervalstyle = postgres; set row_security = off
        """);
    connection.setAutoCommit(false);
    connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
    return sql;
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  static String quoted(String schema, String name) {
    return quoted(schema) + "." + quoted(name);
  }

  /** A table and its columns, as COPY names them. */
  static String quoted(String schema, String table, List<String> columns) {
    return quoted(schema, table)
        + columns.stream().map(Sql::quoted).collect(joining(", ", " (", ")"));
  }

  void execute(String statements) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(statements);
    }
  }

  <T> List<T> query(String text, RowReader<T> reader, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(text)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      List<T> found = new ArrayList<>();
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          found.add(reader.read(rows));
        }
      }
      return found;
    }
  }

  /** The first column of each row. */
  List<String> texts(String text, Object... values) throws SQLException {
    return query(text, row -> row.getString(1), values);
  }

  List<String> tables(String schema) throws SQLException {
    return texts("select tablename from pg_tables where schemaname = ? order by 1", schema);
  }

  CopyManager copy() throws SQLException {
    return connection.unwrap(PGConnection.class).getCopyAPI();
  }

  void commit() throws SQLException {
    connection.commit();
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
