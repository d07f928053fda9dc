package io.gridrisk.gateway;

import io.gridrisk.events.internal.Settings;
import io.gridrisk.events.internal.http.Doors;
import io.gridrisk.events.internal.http.ProblemDocument;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Problem documents for the errors that arise before a request reaches a route. */
@Singleton
final class EdgeErrors {
  private static final int FIRST = -10_000;

  private final Hosts hosts;

  EdgeErrors(Settings settings, AccessSettings access) {
    List<String> names = new ArrayList<>(settings.hosts().orElse(List.of()));
    access.publicUrl().ifPresent(url -> names.add(URI.create(url).getHost()));
    // A page that points its own name at the gateway gets no credential by that.
    this.hosts = new Hosts(names, access.isOn() && settings.hosts().isEmpty());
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
    passUnless(context, hosts.refusal(Hosts.of(request), request.getHeader("Origin")));
  }

  private static void passUnless(RoutingContext context, Optional<ProblemDocument> refusal) {
    refusal.ifPresentOrElse(problem -> Doors.refuse(context, problem), context::next);
  }
}
