package io.gridrisk.topology;

import io.gridrisk.events.internal.Faults;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Announces the versions that a crash left waiting, here or in a replica, and removes old rows. */
@Singleton
final class Sweeps {
  private static final Logger LOG = Logger.getLogger(Sweeps.class);
  private static final int INTERVAL_SECONDS = 5;

  private final ModelStore store;
  private final ModelTables tables;
  private final PieceTable pieces;
  private final ChangeFeed changes;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  Sweeps(ModelStore store, ModelTables tables, PieceTable pieces, ChangeFeed changes) {
    this.changes = changes;
    this.store = store;
    this.tables = tables;
    this.pieces = pieces;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A sweep reports its own faults.
  void start(@Observes StartupEvent event) {
    timer.scheduleWithFixedDelay(this::sweep, 0, INTERVAL_SECONDS, TimeUnit.SECONDS);
  }

  void stop(@Observes ShutdownEvent event) {
    timer.shutdownNow();
  }

  private void sweep() {
    attempt(pieces::removeRetired);
    attempt(changes::forgetOld);
    attempt(
        () ->
            QuarkusTransaction.requiringNew()
                .call(() -> tables.overdue(Instant.now().minusSeconds(1)))
                .forEach(id -> attempt(() -> store.announce(id))));
  }

  /** Running out of memory does not end the service, as the same step would end every restart. */
  private static void attempt(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException | OutOfMemoryError e) {
      LOG.warnf("A sweep failed, and will be tried again: %s", Faults.reason(e));
    }
  }
}
