package io.gridrisk.events.internal.audit;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.events.internal.Json;
import io.quarkus.arc.properties.IfBuildProperty;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Who changed what in this service's schema. Nothing alters or removes an entry. */
@Singleton
@IfBuildProperty(name = "outbox.enabled", stringValue = "true")
public final class AuditTrail {
  private final DataSource database;

  AuditTrail(DataSource database) {
    this.database = database;
  }

  /** Adds an entry to the caller's transaction. */
  public void record(
      Author author,
      String action,
      @Nullable String modelId,
      @Nullable Long version,
      Map<String, ?> detail) {
    try (Connection connection = database.getConnection();
        PreparedStatement insert =
            connection.prepareStatement(
                """
                insert into audit_entry (author_id, author_name, action, model_id, version, detail)
                values (?, ?, ?, ?, ?, ?)
                """)) {
      insert.setString(1, author.id());
      insert.setString(2, author.name());
      insert.setString(3, action);
      insert.setString(4, modelId);
      insert.setObject(5, version, Types.BIGINT);
      insert.setString(6, Json.text(new TreeMap<>(detail)));
      insert.executeUpdate();
    } catch (SQLException e) {
      throw new IllegalStateException("The audit trail could not be written.", e);
    }
  }

  /** The page's entries, newest first, and one more if there is one. */
  List<AuditEntry> read(AuditQuery query) {
    Conditions where = new Conditions();
    where.add("model_id = ?", query.model());
    where.add("? in (author_id, author_name)", query.author());
    where.add("? in (action, split_part(action, '.', 1))", query.action());
    where.add("at >= ?", utc(query.from()));
    where.add("at < ?", utc(query.to()));
    AuditQuery.Cursor cursor = query.cursor();
    if (cursor != null) {
      where.add("(at, id) < (?, ?)", utc(cursor.at()));
      where.values.add(cursor.id());
    }
    String sql =
        "select * from audit_entry where %s order by at desc, id desc limit %d"
            .formatted(where.text, query.limit() + 1);
    try (Connection connection = database.getConnection();
        PreparedStatement select = connection.prepareStatement(sql)) {
      for (int i = 0; i < where.values.size(); i++) {
        select.setObject(i + 1, where.values.get(i));
      }
      List<AuditEntry> entries = new ArrayList<>();
      try (ResultSet rows = select.executeQuery()) {
        while (rows.next()) {
          entries.add(entry(rows));
        }
      }
      return entries;
    } catch (SQLException e) {
      throw new IllegalStateException("The audit trail could not be read.", e);
    }
  }

  private static @Nullable OffsetDateTime utc(@Nullable Instant time) {
    return time == null ? null : time.atOffset(ZoneOffset.UTC);
  }

  private static AuditEntry entry(ResultSet row) throws SQLException {
    return new AuditEntry(
        row.getObject("id", UUID.class),
        row.getTimestamp("at").toInstant(),
        new Author(row.getString("author_id"), row.getString("author_name")),
        row.getString("action"),
        row.getString("model_id"),
        row.getObject("version", Long.class),
        Json.read(row.getString("detail"), JsonNode.class));
  }

  private static final class Conditions {
    final StringBuilder text = new StringBuilder("true");
    final List<Object> values = new ArrayList<>();

    void add(String condition, @Nullable Object value) {
      if (value != null) {
        text.append(" and ").append(condition);
        values.add(value);
      }
    }
  }
}
