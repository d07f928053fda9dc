package io.gridrisk.events.internal.http;

import io.gridrisk.events.internal.audit.Author;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.ConfigProvider;

/** Keeps every service but the gateway to callers that hold the {@link ServiceSecret}. */
@Singleton
final class InnerDoor {
  private static final int FIRST = -10_000;

  private final ServiceSecret secret = ServiceSecret.fromEnvironment();

  /** Has the secret read before the wait for the database, so that its lack shows at once. */
  void start(@Observes @Initialized(ApplicationScoped.class) Object event) {}

  void install(@Observes Router router) {
    String service = ConfigProvider.getConfig().getValue("quarkus.application.name", String.class);
    if (!service.equals("gateway")) {
      router.route().order(FIRST).handler(this::admit);
    }
  }

  /** A wrong secret fails even a probe, so that a gateway which holds one is not ready. */
  private void admit(RoutingContext context) {
    String offered = context.request().getHeader(ServiceSecret.HEADER);
    if (offered == null ? Doors.isMonitoring(context.request()) : secret.matches(offered)) {
      String author = context.request().getHeader(Author.HEADER);
      if (offered != null && author != null) {
        Author.fromHeader(author).makeCurrent();
      }
      context.next();
    } else {
      context.response().putHeader("WWW-Authenticate", ServiceSecret.HEADER);
      Doors.refuse(
          context,
          ProblemDocument.of(401, "Only GridRisk's services may call this one. Use the gateway."));
    }
  }
}
