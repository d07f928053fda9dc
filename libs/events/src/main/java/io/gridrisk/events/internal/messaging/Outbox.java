package io.gridrisk.events.internal.messaging;

import io.gridrisk.events.Event;
import io.gridrisk.events.Topics;
import io.quarkus.arc.properties.IfBuildProperty;
import jakarta.inject.Singleton;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;

/** Commits events together with the change that they announce. */
@Singleton
@IfBuildProperty(name = "outbox.enabled", stringValue = "true")
public final class Outbox {
  private final DataSource database;
  private final TransactionSynchronizationRegistry transaction;
  private final Publisher publisher;
  private final OutboxRelay relay;

  Outbox(
      DataSource database,
      TransactionSynchronizationRegistry transaction,
      Publisher publisher,
      OutboxRelay relay) {
    this.database = database;
    this.transaction = transaction;
    this.publisher = publisher;
    this.relay = relay;
  }

  /** Adds events to the caller's transaction. They are sent if it commits, as soon as it does. */
  public void add(List<? extends Event> events) {
    transaction.registerInterposedSynchronization(
        new Synchronization() {
          @Override
          public void beforeCompletion() {}

          @Override
          public void afterCompletion(int status) {
            if (status == Status.STATUS_COMMITTED) {
              relay.wake();
            }
          }
        });
    try (Connection connection = database.getConnection();
        PreparedStatement insert =
            connection.prepareStatement(
                "insert into outbox (can_wait, topic, key, value) values (?, ?, ?, ?)")) {
      for (Event event : events) {
        Publisher.Outgoing outgoing = publisher.encode(event);
        insert.setBoolean(1, outgoing.topic().equals(Topics.BATCH_SHARDS));
        insert.setString(2, outgoing.topic());
        insert.setString(3, outgoing.key());
        insert.setBytes(4, outgoing.value());
        insert.addBatch();
      }
      insert.executeBatch();
    } catch (SQLException e) {
      throw new IllegalStateException("The outbox could not be written.", e);
    }
  }
}
