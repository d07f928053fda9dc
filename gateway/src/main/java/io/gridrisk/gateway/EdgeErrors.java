package io.gridrisk.gateway;

import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.ProblemDocument;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Problem documents for the errors that arise before a request reaches a route. */
@Singleton
final class EdgeErrors {
  private static final int BEFORE_QUARKUS_LIMIT = -3;
  private static final long DRAIN_MILLIS = 5000;

  private final Uploads uploads;

  EdgeErrors(Uploads uploads) {
    this.uploads = uploads;
  }

  void install(@Observes Router router) {
    router.route().order(BEFORE_QUARKUS_LIMIT).handler(this::refuseLargeBody);
    for (int status : List.of(400, 404, 405)) {
      router.errorHandler(
          status,
          context ->
              answer(
                  context,
                  ProblemDocument.of(
                      status, "No route takes this request. /q/swagger-ui lists the routes.")));
    }
  }

  private void refuseLargeBody(RoutingContext context) {
    HttpServerRequest request = context.request();
    Optional<ProblemDocument> refusal = uploads.refusal(request.getHeader("Content-Length"));
    if (refusal.isEmpty()) {
      context.next();
      return;
    }
    // Many clients read the answer only when they have sent all, so the body is drained for a
    // while.
    request.resume();
    answer(context, refusal.get());
    context
        .vertx()
        .setTimer(
            DRAIN_MILLIS,
            timer -> {
              if (!request.isEnded()) {
                request.connection().close();
              }
            });
  }

  private static void answer(RoutingContext context, ProblemDocument problem) {
    context
        .response()
        .setStatusCode(problem.status())
        .putHeader("Content-Type", ProblemDocument.MEDIA_TYPE)
        .end(Buffer.buffer(Json.write(problem)));
  }
}
