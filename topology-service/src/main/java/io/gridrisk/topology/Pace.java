package io.gridrisk.topology;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Coalesces bursts. A model's versions are announced at once up to an allowance, and then only the
 * newest, a few times a second.
 */
@Singleton
final class Pace {
  private static final long INTERVAL_NANOS = Duration.ofMillis(100).toNanos();
  private static final int ALLOWANCE = 20;

  /** Once versions are being skipped anyway, fewer studies leave more time for the edits. */
  private static final long BURST_INTERVAL_NANOS = Duration.ofMillis(250).toNanos();

  /** By model: when its allowance will be whole again. */
  private final Cache<String, Long> wholeAtNanos =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(1)).build();

  private final Map<String, Runnable> waiting = new ConcurrentHashMap<>();
  private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(4);

  /**
   * Whether to announce now. If not, the newest {@code later} will run when the time has come. The
   * caller holds the model's lock.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Sweeps makes up for one that fails.
  boolean admits(String id, boolean skipsVersions, Runnable later) {
    long now = System.nanoTime();
    long owed = Math.max(0, wholeAtNanos.get(id, unused -> now) - now);
    long early = owed - ALLOWANCE * INTERVAL_NANOS;
    if (early <= 0) {
      wholeAtNanos.put(id, now + owed + (skipsVersions ? BURST_INTERVAL_NANOS : INTERVAL_NANOS));
    } else if (waiting.put(id, later) == null) {
      timer.schedule(() -> requireNonNull(waiting.remove(id)).run(), early, TimeUnit.NANOSECONDS);
    }
    return early <= 0;
  }

  void stop(@Observes ShutdownEvent event) {
    timer.shutdownNow();
  }
}
