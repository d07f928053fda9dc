package io.gridrisk.gateway;

import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Whoever sent a request, as its credential proves.
 *
 * @param id never changes or passes to another, as a name may
 * @param expiresAt of the credential, or null if it has no end
 */
record Caller(String id, String name, Role role, @Nullable Instant expiresAt) {
  /** Everybody, while sign-in is off. */
  static final Caller LOCAL = new Caller("local", "local", Role.ADMIN, null);

  private static final String KEY = Caller.class.getName();

  /** Null on a path that needs no credential, unless a good one came. */
  static @Nullable Caller of(RoutingContext context) {
    return context.get(KEY);
  }

  boolean hasExpired() {
    return expiresAt != null && !Instant.now().isBefore(expiresAt);
  }

  void attachTo(RoutingContext context) {
    context.put(KEY, this);
  }
}
