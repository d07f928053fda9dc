package io.gridrisk.gateway;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Finds out who sent each request, before any route sees it. */
@Singleton
final class Gate {
  static final int ORDER = -150;

  void install(@Observes Router router) {
    router
        .route()
        .order(ORDER)
        .handler(
            context -> {
              Caller.LOCAL.attachTo(context);
              context.next();
            });
  }
}
