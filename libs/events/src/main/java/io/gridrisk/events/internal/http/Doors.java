package io.gridrisk.events.internal.http;

import io.gridrisk.events.internal.Json;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.regex.Pattern;

/** What the handlers share that judge a request before it reaches a route. */
public final class Doors {
  private static final Pattern MONITORING = Pattern.compile("/q/(health(/[a-z]+)?|metrics)");
  private static final long DRAIN_MILLIS = 5000;

  private Doors() {}

  /** Whether a request is a probe's or a scraper's. */
  public static boolean isMonitoring(HttpServerRequest request) {
    return MONITORING.matcher(request.path()).matches();
  }

  /** Answers without keeping the body. */
  public static void refuse(RoutingContext context, ProblemDocument problem) {
    drain(context);
    answer(context, problem);
  }

  /**
   * Discards the rest of a body for a while, since many clients read the answer only when they have
   * sent all.
   */
  public static void drain(RoutingContext context) {
    HttpServerRequest request = context.request();
    if (request.isEnded()) {
      return;
    }
    request.handler(null).resume();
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

  public static void answer(RoutingContext context, ProblemDocument problem) {
    context
        .response()
        .setStatusCode(problem.status())
        .putHeader("Content-Type", ProblemDocument.MEDIA_TYPE)
        .end(Buffer.buffer(Json.write(problem)));
  }
}
