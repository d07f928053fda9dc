package io.gridrisk.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.events.internal.ApiToken;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.Sha256;
import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;

/**
 * Checks API tokens against a copy of their hashes that is at most two seconds old. One thread
 * reads the copy for all who wait, so a flood of wrong tokens costs the database ten queries a
 * second. Only so many unknown tokens may wait, and one that is in the copy is never turned away.
 */
@Singleton
final class ApiTokens {
  static final String PREFIX = "grt_";

  private static final Duration MAX_AGE = Duration.ofSeconds(2);
  private static final Duration MIN_AGE = Duration.ofMillis(100);
  private static final int MAX_WAITING = 2_000;
  private static final Duration TIMEOUT = Duration.ofSeconds(5);
  private static final int RANDOM_BYTES = 32;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final Peer topology;
  private final ExecutorService reader = Executors.newSingleThreadExecutor();
  private final Semaphore waitingUnknown = new Semaphore(MAX_WAITING);
  private volatile Copy copy =
      new Copy(System.nanoTime(), CompletableFuture.completedFuture(Map.of()));

  /** The outcome of a reading that has ended. */
  private record Copy(long begunNanos, CompletableFuture<Map<String, Caller>> byHash) {}

  ApiTokens(Peers peers) {
    this.topology = peers.topology();
  }

  static String generate() {
    byte[] bits = new byte[RANDOM_BYTES];
    RANDOM.nextBytes(bits);
    return PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(bits);
  }

  static String hash(String token) {
    return Sha256.of(token.getBytes(UTF_8));
  }

  /** Empty for one that is unknown, revoked or expired. */
  CompletableFuture<Optional<Caller>> holderOf(String token) {
    String hash = hash(token);
    long asked = System.nanoTime();
    Copy known = copy;
    CompletableFuture<Map<String, Caller>> byHash;
    if (!known.byHash().isCompletedExceptionally() && known.byHash().join().containsKey(hash)) {
      byHash = asked - known.begunNanos() < MAX_AGE.toNanos() ? known.byHash() : readAfter(asked);
    } else if (waitingUnknown.tryAcquire()) {
      // Another replica may have made the token a moment ago.
      byHash = readAfter(asked).whenComplete((all, fault) -> waitingUnknown.release());
    } else {
      return CompletableFuture.failedFuture(
          new Faults.UnavailableException("Too many unknown tokens are being checked.", null));
    }
    return byHash.thenApply(
        all -> Optional.ofNullable(all.get(hash)).filter(holder -> !holder.hasExpired()));
  }

  List<ApiToken> stored() {
    byte[] all = topology.fetch(topology.request("/tokens").timeout(TIMEOUT));
    return List.of(Json.read(all, ApiToken[].class));
  }

  /** Makes a revocation count at once on this replica. */
  void readAgain() {
    long asked = System.nanoTime();
    CompletableFuture.runAsync(() -> readSince(asked), reader).join();
  }

  private CompletableFuture<Map<String, Caller>> readAfter(long askedNanos) {
    return CompletableFuture.supplyAsync(() -> readSince(askedNanos), reader)
        .thenCompose(Copy::byHash);
  }

  private Copy readSince(long askedNanos) {
    if (copy.begunNanos() - askedNanos <= 0) {
      Duration early = MIN_AGE.minusNanos(System.nanoTime() - copy.begunNanos());
      if (!early.isNegative()) {
        Faults.pause(early);
      }
      long begun = System.nanoTime();
      try {
        Map<String, Caller> byHash = new HashMap<>();
        stored().forEach(token -> byHash.put(token.sha256(), holder(token)));
        copy = new Copy(begun, CompletableFuture.completedFuture(byHash));
      } catch (RuntimeException fault) {
        copy = new Copy(begun, CompletableFuture.failedFuture(fault));
      }
    }
    return copy;
  }

  private static Caller holder(ApiToken token) {
    Role role = Role.valueOf(token.role().toUpperCase(Locale.ROOT));
    return new Caller("token:" + token.id(), token.name(), role, token.expiresAt());
  }

  @PreDestroy
  void stop() {
    reader.shutdownNow();
  }
}
