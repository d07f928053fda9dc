package io.gridrisk.events.internal.tracing;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanBuilder;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.common.vertx.VertxContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A place in a W3C trace, or none. A step taken from none begins a trace. */
public final class Trace {
  public static final String PARENT = "traceparent";
  public static final String STATE = "tracestate";

  /** What Trace Context asks to be passed on at least. Every event carries it, so no more is. */
  private static final int MAX_STATE_LENGTH = 512;

  private static final Logger STEPS = Logger.getLogger("io.gridrisk.trace");
  private static final String OF_REQUEST = Trace.class.getName();

  private final Span span;

  private Trace(Span span) {
    this.span = span;
  }

  /** That of this thread's step, or else of the request that it serves. */
  public static Trace current() {
    Trace ofThread = new Trace(Span.current());
    return ofThread.id() == null && VertxContext.isOnDuplicatedContext()
        ? ContextLocals.get(OF_REQUEST, ofThread)
        : ofThread;
  }

  /** Reads headers or an event's attributes. What is malformed counts as absent. */
  static Trace of(Function<String, @Nullable String> fields) {
    TextMapGetter<Object> getter =
        new TextMapGetter<>() {
          @Override
          public Iterable<String> keys(Object unused) {
            return List.of(PARENT, STATE);
          }

          @Override
          public @Nullable String get(@Nullable Object unused, String name) {
            String value = fields.apply(name);
            return value == null || value.length() > MAX_STATE_LENGTH ? null : value;
          }
        };
    return new Trace(
        Span.fromContext(
            W3CTraceContextPropagator.getInstance().extract(Context.root(), fields, getter)));
  }

  /** The 32 hexadecimal digits that all steps of the trace share. */
  public @Nullable String id() {
    SpanContext context = span.getSpanContext();
    return context.isValid() ? context.getTraceId() : null;
  }

  /** The headers, or an event's attributes, that carry the trace on. */
  public Map<String, String> fields() {
    Map<String, String> fields = new HashMap<>();
    W3CTraceContextPropagator.getInstance()
        .inject(
            Context.root().with(span), fields, (unused, name, value) -> fields.put(name, value));
    return fields;
  }

  /** Does work in this trace, on whichever thread calls. */
  public void resume(Runnable work) {
    Context.root().with(span).wrap(work).run();
  }

  /** Does work as the next step of this trace. */
  public void step(String name, Runnable work) {
    take(next(name, SpanKind.INTERNAL), name, work);
  }

  /** Does the work of several traces as a step of the last, with links to the others. */
  public static void merge(String name, List<Trace> traces, Runnable work) {
    int last = traces.size() - 1;
    SpanBuilder builder = traces.get(last).next(name, SpanKind.INTERNAL);
    traces.subList(0, last).forEach(other -> builder.addLink(other.span.getSpanContext()));
    take(builder, name, work);
  }

  /** Shows the step as failed. */
  public void fail(String reason) {
    span.setStatus(StatusCode.ERROR, reason);
  }

  SpanBuilder next(String name, SpanKind kind) {
    return Tracers.TRACER.spanBuilder(name).setSpanKind(kind).setParent(Context.root().with(span));
  }

  static void take(SpanBuilder builder, String name, Runnable work) {
    Trace step = new Trace(builder.startSpan());
    try {
      step.resume(work);
    } catch (RuntimeException fault) {
      step.fail(fault.toString());
      throw fault;
    } finally {
      step.end(name);
    }
  }

  /** Begins a step that goes with the request to every thread that serves it. */
  static Trace beginRequest(SpanBuilder builder) {
    Trace step = new Trace(builder.startSpan());
    ContextLocals.put(OF_REQUEST, step);
    return step;
  }

  Span span() {
    return span;
  }

  void end(String summary) {
    span.end();
    if (STEPS.isDebugEnabled()) {
      resume(() -> STEPS.debug(summary));
    }
  }
}
