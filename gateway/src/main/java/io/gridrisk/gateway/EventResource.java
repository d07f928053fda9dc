package io.gridrisk.gateway;

import io.vertx.core.http.HttpConnection;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Collectors;

/** The stream of server-sent events. */
@Path("/api/events")
class EventResource {
  private static final long RECONNECT_MILLIS = 1000;

  private final Subscribers subscribers;

  EventResource(Subscribers subscribers) {
    this.subscribers = subscribers;
  }

  /** The client is subscribed before it sees the headers, so it hears of whatever it does next. */
  @GET
  @Produces(MediaType.SERVER_SENT_EVENTS)
  @io.smallrye.common.annotation.NonBlocking
  public void stream(
      @QueryParam("model") List<String> modelIds,
      @Context SseEventSink sink,
      @Context Sse sse,
      @Context RoutingContext routing) {
    SseClient client = new SseClient(sink, sse, routing.request().connection());
    routing.response().putHeader("X-Accel-Buffering", "no");
    subscribers.add(
        client, modelIds.stream().filter(id -> !id.isEmpty()).collect(Collectors.toSet()));
    routing.addEndHandler(ended -> subscribers.remove(client));
  }

  private final class SseClient implements Subscribers.Client {
    private final SseEventSink sink;
    private final Sse sse;
    private final HttpConnection connection;

    SseClient(SseEventSink sink, Sse sse, HttpConnection connection) {
      this.sink = sink;
      this.sse = sse;
      this.connection = connection;
    }

    @Override
    public CompletionStage<?> send(Update update) {
      return write(sse.newEventBuilder().name(update.name()).data(update.data()).build());
    }

    @Override
    public CompletionStage<?> heartbeat() {
      return write(
          sse.newEventBuilder().comment("heartbeat").reconnectDelay(RECONNECT_MILLIS).build());
    }

    @Override
    public void disconnect() {
      connection.close();
    }

    private CompletionStage<?> write(OutboundSseEvent event) {
      try {
        return sink.send(event);
      } catch (IllegalStateException closed) {
        subscribers.remove(this);
        return CompletableFuture.failedFuture(closed);
      }
    }
  }
}
