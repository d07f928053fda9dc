package io.gridrisk.indices;

import io.gridrisk.events.Topics;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.MemoryWatch;
import io.gridrisk.events.internal.Settings;
import io.gridrisk.events.internal.messaging.Broker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Looks for work that Kafka has lost, and clears away what is no longer needed. */
@Singleton
final class Sweeps {
  private static final Logger LOG = Logger.getLogger(Sweeps.class);
  private static final long RETRY_SECONDS = 3;
  private static final long INTERVAL_SECONDS = 60;

  /** The topics of shards and partials, and the one group that needs each. */
  private static final Map<String, String> WORK_TOPICS =
      Map.of(
          Topics.LIVE_SHARDS, Broker.LIVE_WORKERS,
          Topics.BATCH_SHARDS, Broker.BATCH_WORKERS,
          Topics.EQUIVALENT_STATES, Broker.INDICES_PARTIALS);

  private final Recovery recovery;
  private final DeadLetters letters;
  private final Broker broker;
  private final Duration retention;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  Sweeps(Recovery recovery, DeadLetters letters, Broker broker, Settings settings) {
    this.recovery = recovery;
    this.letters = letters;
    this.broker = broker;
    this.retention = settings.workRetention();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A sweep reports its own faults.
  void start(@Observes StartupEvent event) {
    timer.execute(this::recover);
    long seconds = Math.max(1, Math.min(retention.toSeconds(), INTERVAL_SECONDS));
    timer.scheduleWithFixedDelay(this::clear, seconds, seconds, TimeUnit.SECONDS);
  }

  void stop(@Observes ShutdownEvent event) {
    timer.shutdownNow();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A sweep reports its own faults.
  private void recover() {
    long seconds = attempt(recovery::runIfNeeded) ? INTERVAL_SECONDS : RETRY_SECONDS;
    timer.schedule(this::recover, seconds, TimeUnit.SECONDS);
  }

  private void clear() {
    attempt(letters::removeOld);
    Instant sentBefore = Instant.now().minus(retention);
    attempt(
        () -> WORK_TOPICS.forEach((topic, group) -> broker.dropHandled(topic, group, sentBefore)));
  }

  private static boolean attempt(Runnable step) {
    try {
      step.run();
      return true;
    } catch (RuntimeException | OutOfMemoryError e) {
      MemoryWatch.notice(e);
      LOG.warnf("A sweep failed, and will be tried again: %s", Faults.reason(e));
      return false;
    }
  }
}
