package io.gridrisk.events.internal.tracing;

import io.opentelemetry.api.trace.SpanKind;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.regex.Pattern;

/** Makes each request a step of its caller's trace, or of a new one, and answers with its place. */
@Singleton
final class TracedRequests {
  private static final int BEFORE_ANY_REFUSAL = -100_000;

  /** Probes, scrapers and the dashboard's files. */
  private static final Pattern UNTRACED =
      Pattern.compile("/(favicon.svg)?|/(q|dashboard|_importmap|_static|webjars)/.*");

  void install(@Observes Router router) {
    // A bad setting of the exporter stops the start, and not the first request.
    Objects.requireNonNull(Tracers.TRACER);
    router.route().order(BEFORE_ANY_REFUSAL).handler(TracedRequests::begin);
  }

  private static void begin(RoutingContext context) {
    HttpServerRequest request = context.request();
    String method = request.method().name();
    String path = String.valueOf(request.path());
    if (!UNTRACED.matcher(path).matches()) {
      Trace step =
          Trace.beginRequest(
              Trace.of(request::getHeader)
                  .next(method, SpanKind.SERVER)
                  .setAttribute("http.request.method", method)
                  .setAttribute("url.path", path));
      context.response().putHeader(Trace.PARENT, step.fields().get(Trace.PARENT));
      context.addEndHandler(
          ended -> end(step, method + " " + path, context.response().getStatusCode()));
    }
    context.next();
  }

  private static void end(Trace step, String request, int status) {
    step.span().setAttribute("http.response.status_code", status);
    if (status >= 500) {
      step.fail("");
    }
    step.end(request + " answered " + status);
  }
}
