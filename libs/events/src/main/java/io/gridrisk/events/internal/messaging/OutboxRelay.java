package io.gridrisk.events.internal.messaging;

import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.MemoryWatch;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.properties.IfBuildProperty;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.jboss.logging.Logger;

/**
 * Moves events from the outbox table to the broker. A commit wakes it; a slow sweep picks up what a
 * crash, here or in a replica, left behind. Replicas take turns under a lock, which keeps the
 * order.
 */
@Singleton
@IfBuildProperty(name = "outbox.enabled", stringValue = "true")
final class OutboxRelay {
  private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
  private static final int BATCH_ROWS = 100;
  private static final Duration SWEEP = Duration.ofSeconds(5);
  private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);

  // A lost delete only repeats an event, so it need not wait for the disk. The timeout frees the
  // lock from a replica that has frozen.
  private static final String TAKE_TURN =
      """
      set local synchronous_commit = off;
      set local idle_in_transaction_session_timeout = '30s';
      select pg_advisory_xact_lock('outbox'::regclass::oid::bigint)
      """;

  private static final String TAKE_BATCH =
      """
      with taken as (
        delete from outbox
        where id in (select id from outbox order by can_wait, id limit %d)
        returning *)
      select topic, key, value from taken order by can_wait, id
      """
          .formatted(BATCH_ROWS);

  private final DataSource database;
  private final Publisher publisher;
  private final MeterRegistry metrics;
  private final Semaphore wakeUps = new Semaphore(0);
  private volatile boolean stopping;

  OutboxRelay(DataSource database, Publisher publisher, MeterRegistry metrics) {
    this.database = database;
    this.publisher = publisher;
    this.metrics = metrics;
  }

  void start(@Observes StartupEvent event) {
    Thread thread = new Thread(this::run, "outbox-relay");
    thread.setDaemon(true);
    thread.start();
  }

  void stop(@Observes ShutdownEvent event) {
    stopping = true;
    wake();
  }

  void wake() {
    wakeUps.release();
  }

  private void run() {
    while (!stopping) {
      try {
        boolean emptied = sendBatch() < BATCH_ROWS;
        if (emptied && wakeUps.tryAcquire(SWEEP.toMillis(), TimeUnit.MILLISECONDS)) {
          wakeUps.drainPermits();
        }
      } catch (SQLException | RuntimeException | OutOfMemoryError e) {
        MemoryWatch.notice(e);
        LOG.warnf("The outbox could not be sent, and will be tried again: %s", Faults.reason(e));
        Faults.pause(AFTER_FAILURE);
      } catch (InterruptedException e) {
        throw Faults.interrupted(e);
      }
    }
  }

  /** The rows' removal is committed only after the broker has stored them. */
  private int sendBatch() throws SQLException {
    try (Connection connection = database.getConnection()) {
      connection.setAutoCommit(false);
      try (Statement statement = connection.createStatement()) {
        statement.execute(TAKE_TURN);
        List<Publisher.Outgoing> batch = new ArrayList<>();
        try (ResultSet rows = statement.executeQuery(TAKE_BATCH)) {
          while (rows.next()) {
            batch.add(
                new Publisher.Outgoing(rows.getString(1), rows.getString(2), rows.getBytes(3)));
          }
        }
        publisher.send(batch);
        connection.commit();
        metrics.counter("gridrisk.outbox.sent").increment(batch.size());
        return batch.size();
      } finally {
        // Returning the connection to the pool would otherwise commit what was not sent.
        connection.rollback();
      }
    }
  }
}
