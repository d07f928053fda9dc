package io.gridrisk.gateway;

import io.gridrisk.events.internal.audit.Author;
import io.gridrisk.events.internal.http.ProblemDocument;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Holds each route to its {@link Needs}, and names the caller as the author of what it does. */
final class RoleCheck {
  @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
  public Optional<Response> check(ResourceInfo route, RoutingContext context) {
    Needs needs = route.getResourceMethod().getAnnotation(Needs.class);
    if (needs == null) {
      return Optional.of(ProblemDocument.of(403, "No role may call this route.").toResponse());
    }
    Caller caller = Caller.of(context);
    if (caller != null) {
      new Author(caller.id(), caller.name()).makeCurrent();
    }
    return Gate.refusal(context, needs.value()).map(ProblemDocument::toResponse);
  }
}
