package io.gridrisk.gateway;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/** Holds each caller to a mean rate of requests. One who was quiet may send a burst. */
final class Rates {
  static final int BURST_SECONDS = 5;

  private static final long BURST_NANOS = Duration.ofSeconds(BURST_SECONDS).toNanos();
  private static final int MAX_CALLERS = 100_000;

  private final long nanosPerRequest;
  private final LongSupplier clockNanos;

  /** When each caller's requests so far would have ended, at the mean rate. */
  private final LoadingCache<String, AtomicLong> paidUntil;

  Rates(int perSecond, LongSupplier clockNanos) {
    this.clockNanos = clockNanos;
    nanosPerRequest = Duration.ofSeconds(1).toNanos() / perSecond;
    paidUntil =
        Caffeine.newBuilder()
            .maximumSize(MAX_CALLERS)
            .ticker(clockNanos::getAsLong)
            .expireAfterAccess(Duration.ofNanos(BURST_NANOS))
            .build(caller -> new AtomicLong(clockNanos.getAsLong()));
  }

  /** Counts a request, unless it is one too many. */
  boolean admit(String caller) {
    AtomicLong until = paidUntil.get(caller);
    long now = clockNanos.getAsLong();
    while (true) {
      long before = until.get();
      long owed = Math.max(0, before - now) + nanosPerRequest;
      if (owed > BURST_NANOS) {
        return false;
      }
      if (until.compareAndSet(before, now + owed)) {
        return true;
      }
    }
  }
}
