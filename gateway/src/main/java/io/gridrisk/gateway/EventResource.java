package io.gridrisk.gateway;

import io.gridrisk.events.internal.http.ProblemException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.net.impl.ConnectionBase;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.stream.Collectors;

/** The stream of server-sent events. It writes bytes itself, so that many events share a write. */
@Path("/api/events")
class EventResource {
  private final Subscribers subscribers;
  private final Credentials credentials;

  EventResource(Subscribers subscribers, Credentials credentials) {
    this.credentials = credentials;
    this.subscribers = subscribers;
  }

  /**
   * The client is subscribed before it sees the headers, so it hears of whatever it does next. The
   * header outranks the parameter, because a browser that reconnects sends both.
   */
  @GET
  @Needs(Role.VIEWER)
  @Produces(MediaType.SERVER_SENT_EVENTS)
  public Uni<Void> stream(
      @QueryParam("model") List<String> modelIds,
      @QueryParam("type") List<String> types,
      @QueryParam("lastEventId") @DefaultValue("") String idInQuery,
      @HeaderParam("Last-Event-ID") @DefaultValue("") String idInHeader,
      @Context RoutingContext routing) {
    Set<String> names = items(types);
    for (String name : names) {
      if (!Update.NAMES.contains(name)) {
        throw new ProblemException(
            400,
            "There is no event type \"%s\". Use any of %s."
                .formatted(name, String.join(", ", Update.NAMES)));
      }
    }
    Subscriber subscriber =
        subscribers.add(
            new Connection(Vertx.currentContext(), routing.request()),
            new Subscriber.Filter(items(modelIds), names),
            idInHeader.isEmpty() ? idInQuery : idInHeader);
    routing.addEndHandler(ended -> subscribers.remove(subscriber));
    credentials.whenLapsed(routing, subscriber::close);
    routing
        .response()
        .setChunked(true)
        .putHeader("Content-Type", MediaType.SERVER_SENT_EVENTS)
        .putHeader("X-Accel-Buffering", "no");
    return Uni.createFrom()
        .<Void>nothing()
        .onCancellation()
        .invoke(() -> subscribers.remove(subscriber));
  }

  private static Set<String> items(List<String> values) {
    return values.stream()
        .flatMap(value -> Arrays.stream(value.split(",")))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .collect(Collectors.toSet());
  }

  private record Connection(io.vertx.core.Context eventLoop, HttpServerRequest request)
      implements Subscriber.Client {
    @Override
    public void execute(Runnable task) {
      eventLoop.runOnContext(nothing -> task.run());
    }

    @Override
    public CompletionStage<?> write(byte[] bytes) {
      return request.response().write(Buffer.buffer(bytes)).toCompletionStage();
    }

    /** Under HTTP/1 a reset would wait for the unsent bytes, which a stalled client never takes. */
    @Override
    @SuppressWarnings("FutureReturnValueIgnored")
    public void disconnect() {
      if (request.version() != HttpVersion.HTTP_2
          && request.connection() instanceof ConnectionBase socket) {
        socket.channelHandlerContext().close();
      } else {
        request.response().reset();
      }
    }
  }
}
