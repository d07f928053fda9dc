package io.gridrisk.gateway;

import io.gridrisk.events.internal.Settings;
import io.gridrisk.events.internal.http.Capacity;
import io.gridrisk.events.internal.http.Doors;
import io.gridrisk.events.internal.http.ProblemDocument;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Refuses requests of the API that come too fast, or that would join too long a queue. */
@Singleton
final class Admission {
  static final int ORDER = Gate.ORDER + 10;

  private static final String RETRY_AFTER = "Retry-After";

  private final int perSecond;
  private final int maxQueued;
  private final Rates rates;
  private final Capacity reads;
  private final Capacity writes;

  Admission(Settings settings) {
    perSecond = positive("GRIDRISK_MAX_REQUESTS_PER_SECOND", settings.maxRequestsPerSecond());
    maxQueued = positive("GRIDRISK_MAX_QUEUED_REQUESTS", settings.maxQueuedRequests());
    rates = new Rates(perSecond, System::nanoTime);
    reads = new Capacity(maxQueued);
    writes = new Capacity(maxQueued);
  }

  private static int positive(String setting, int value) {
    if (value < 1) {
      throw new IllegalArgumentException(setting + " is " + value + ". Give 1 or more.");
    }
    return value;
  }

  void install(@Observes Router router) {
    router.route("/api/*").order(ORDER).handler(this::admit);
  }

  private void admit(RoutingContext context) {
    HttpServerResponse response = context.response();
    context.addHeadersEndHandler(
        nothing -> {
          // Any other 429 is of something that is full, and that empties in its own time.
          if (response.getStatusCode() == 429 && !response.headers().contains(RETRY_AFTER)) {
            response.putHeader(RETRY_AFTER, "5");
          }
        });
    boolean reading = context.request().method().equals(HttpMethod.GET);
    boolean stream = reading && context.normalizedPath().equals("/api/events");
    if (!rates.admit(callerOf(context))) {
      response.putHeader(RETRY_AFTER, "1");
      refuse(
          context,
          "You sent more than %d requests a second. Slow down, or send many changes in one list."
              .formatted(perSecond));
    } else if (!stream && !(reading ? reads : writes).shareOf(context).take(1)) {
      refuse(
          context,
          "%d %s are already in progress. Wait for answers before you send more."
              .formatted(maxQueued, reading ? "reads" : "writes"));
    } else {
      context.next();
    }
  }

  private static String callerOf(RoutingContext context) {
    Caller caller = Caller.of(context);
    return caller == null || caller.equals(Caller.LOCAL)
        ? "address:" + context.request().remoteAddress().hostAddress()
        : caller.id();
  }

  private static void refuse(RoutingContext context, String reason) {
    Doors.refuse(context, ProblemDocument.of(429, reason));
  }
}
