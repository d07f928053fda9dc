package io.gridrisk.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.events.internal.http.ProblemException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells who holds a request's credential, whichever kind it is. */
@Singleton
final class Credentials {
  private static final String BEARER = "Bearer ";
  private static final Caller FIRST_ADMIN =
      new Caller("admin-token", "admin token", Role.ADMIN, null);
  private static final long WATCH_MILLIS = 1000;

  private final AccessSettings settings;
  private final ApiTokens apiTokens;
  private final IdentityProvider provider;
  private final SessionCookies cookies;

  Credentials(
      AccessSettings settings,
      ApiTokens apiTokens,
      IdentityProvider provider,
      SessionCookies cookies) {
    this.settings = settings;
    this.apiTokens = apiTokens;
    this.provider = provider;
    this.cookies = cookies;
  }

  static @Nullable String bearerOf(RoutingContext context) {
    String header = context.request().getHeader("Authorization");
    return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
        ? header.substring(BEARER.length()).strip()
        : null;
  }

  /** Empty if there is none that is good. A header outranks a cookie. */
  Uni<Optional<Caller>> callerOf(RoutingContext context) {
    String bearer = bearerOf(context);
    String token = tokenOf(context);
    if (token == null && !cookies.hasProviderSession(context)) {
      return nobody();
    }
    if (bearer == null && !isReadOrOurPage(context.request())) {
      return Uni.createFrom()
          .failure(
              new ProblemException(
                  403,
                  "Only GridRisk's own pages may write with a session's cookie. A program sends a"
                      + " bearer token. Behind a proxy, set GRIDRISK_PUBLIC_URL."));
    }
    if (token != null && isAdminToken(token)) {
      return Uni.createFrom().item(Optional.of(FIRST_ADMIN));
    }
    if (token != null && token.startsWith(ApiTokens.PREFIX)) {
      return holderOf(token);
    }
    return settings.issuer().isPresent() ? provider.callerOf(context) : nobody();
  }

  /** Whether GridRisk, and not the identity provider, vouches for a token. */
  boolean isOurs(String token) {
    return isAdminToken(token) || token.startsWith(ApiTokens.PREFIX);
  }

  /** Cuts a long answer once its credential expires, is revoked or can no longer be checked. */
  void whenLapsed(RoutingContext context, Runnable cut) {
    Caller caller = Caller.of(context);
    if (caller == null || caller.expiresAt() == null) {
      return;
    }
    String token = tokenOf(context);
    boolean revocable = token != null && token.startsWith(ApiTokens.PREFIX);
    long timer =
        context
            .vertx()
            .setPeriodic(
                WATCH_MILLIS,
                tick -> {
                  if (caller.hasExpired()) {
                    cut.run();
                  } else if (token != null && revocable) {
                    holderOf(token)
                        .map(Optional::orElseThrow)
                        .subscribe()
                        .with(holder -> {}, lapsed -> cut.run());
                  }
                });
    context.addEndHandler(ended -> context.vertx().cancelTimer(timer));
    // The client may have gone while its credential was checked.
    if (context.response().closed()) {
      context.vertx().cancelTimer(timer);
    }
  }

  private @Nullable String tokenOf(RoutingContext context) {
    String bearer = bearerOf(context);
    return bearer != null ? bearer : cookies.token(context);
  }

  private Uni<Optional<Caller>> holderOf(String token) {
    Context request = Vertx.currentContext();
    var holder = apiTokens.holderOf(token);
    Uni<Optional<Caller>> found = Uni.createFrom().completionStage(holder);
    return holder.isDone() ? found : found.emitOn(task -> request.runOnContext(none -> task.run()));
  }

  private boolean isAdminToken(String token) {
    return settings
        .adminToken()
        .filter(admin -> MessageDigest.isEqual(token.getBytes(UTF_8), admin.getBytes(UTF_8)))
        .isPresent();
  }

  /** SameSite alone would let in a page on another port, or under a sibling name. */
  private boolean isReadOrOurPage(HttpServerRequest request) {
    if (request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD)) {
      return true;
    }
    String origin = request.getHeader("Origin");
    return origin != null
        && settings
            .publicUrl()
            .map(origin::equalsIgnoreCase)
            .orElseGet(
                () -> origin.replaceFirst("^https?://", "").equalsIgnoreCase(Hosts.of(request)));
  }

  private static Uni<Optional<Caller>> nobody() {
    return Uni.createFrom().item(Optional.empty());
  }
}
