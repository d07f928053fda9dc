package io.gridrisk.gateway;

import io.gridrisk.events.internal.Settings;
import io.gridrisk.events.internal.http.Doors;
import io.gridrisk.events.internal.http.ProblemDocument;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Problem documents for the errors that arise before a request reaches a route. */
@Singleton
final class EdgeErrors {
  private static final int FIRST = -10_000;

  private final Hosts hosts;

  EdgeErrors(Settings settings) {
    this.hosts = new Hosts(settings.hosts().orElse(List.of()));
  }

  void install(@Observes Router router) {
    router.route().order(FIRST).handler(this::refuseForeign);
    for (int status : List.of(400, 404, 405)) {
      router.errorHandler(
          status,
          context ->
              Doors.answer(
                  context,
                  ProblemDocument.of(
                      status, "No route takes this request. /q/swagger-ui lists the routes.")));
    }
  }

  /** Probes and scrapers call a replica by its address, so their routes take any name. */
  private void refuseForeign(RoutingContext context) {
    HttpServerRequest request = context.request();
    if (Doors.isMonitoring(request)) {
      context.next();
      return;
    }
    String host = request.getHeader("Host");
    HostAndPort authority = request.authority();
    if (host == null && authority != null) {
      // HTTP/2 has no Host header.
      host = authority.host() + (authority.port() < 0 ? "" : ":" + authority.port());
    }
    passUnless(context, hosts.refusal(host, request.getHeader("Origin")));
  }

  private static void passUnless(RoutingContext context, Optional<ProblemDocument> refusal) {
    refusal.ifPresentOrElse(problem -> Doors.refuse(context, problem), context::next);
  }
}
