package io.gridrisk.indices;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Runs SQL in the caller's transaction, for tables that have no entity. */
@Singleton
final class Rows {
  private final DataSource database;

  /** Makes a value of the current row. */
  interface Reader<T> {
    T read(ResultSet row) throws SQLException;
  }

  Rows(DataSource database) {
    this.database = database;
  }

  <T> List<T> select(String sql, Reader<T> reader, @Nullable Object... values) {
    return run(
        sql,
        values,
        statement -> {
          List<T> found = new ArrayList<>();
          try (ResultSet rows = statement.executeQuery()) {
            while (rows.next()) {
              found.add(reader.read(rows));
            }
          }
          return found;
        });
  }

  void change(String sql, @Nullable Object... values) {
    run(sql, values, PreparedStatement::executeUpdate);
  }

  private interface Work<T> {
    T on(PreparedStatement statement) throws SQLException;
  }

  private <T> T run(String sql, @Nullable Object[] values, Work<T> work) {
    try (Connection connection = database.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      return work.on(statement);
    } catch (SQLException e) {
      throw new IllegalStateException("The database refused a statement.", e);
    }
  }
}
