package io.gridrisk.indices;

import static java.util.Objects.requireNonNull;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.http.Requests;
import io.gridrisk.events.internal.study.Pins;
import io.gridrisk.indices.IndexHistory.Point;
import io.gridrisk.indices.IndexWatch.Standing;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The routes of index history and limits, for the gateway. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
class WatchResource {
  private static final int USUAL_POINTS = 200;
  private static final int MAX_POINTS = 10_000;
  private static final int TREND_POINTS = 30;
  private static final Duration WAIT_FOR_INDICES = Duration.ofSeconds(10);

  private final IndexWatch watch;
  private final IndexHistory history;
  private final Peer topology;

  record History(String modelId, List<Point> points) {}

  /** Both are by model id. */
  record Trends(Map<String, List<Point>> trends, Map<String, List<Standing>> breaches) {}

  WatchResource(IndexWatch watch, IndexHistory history, Peers peers) {
    this.watch = watch;
    this.history = history;
    this.topology = peers.topology();
  }

  @GET
  @Path("models/{id}/history")
  public byte[] history(
      @PathParam("id") String id,
      @QueryParam("set") @Nullable String set,
      @QueryParam("limit") @DefaultValue("") String limit) {
    int count = Counts.read(limit, USUAL_POINTS, MAX_POINTS);
    storedVersion(id);
    if (set == null || set.isEmpty()) {
      return Json.write(new History(id, history.ofModel(id, count)));
    }
    // PostgreSQL takes no text with a NUL in it, so no set has one.
    List<Point> points = set.contains("\0") ? List.of() : history.ofSet(id, set, count);
    if (points.isEmpty() && indicesVersion(id) > 0) {
      throw Limit.unknownSet(set, watch.limits(id).sets());
    }
    return Json.write(new History(id, points));
  }

  @GET
  @Path("trends")
  public byte[] trends() {
    Map<String, List<Standing>> breaches = new HashMap<>();
    for (String id : watch.modelsInBreach()) {
      breaches.put(id, watch.limits(id).limits().stream().filter(Standing::breached).toList());
    }
    return Json.write(new Trends(history.ofAll(TREND_POINTS), breaches));
  }

  @GET
  @Path("models/{id}/limits")
  public byte[] limits(@PathParam("id") String id) {
    storedVersion(id);
    return Json.write(watch.limits(id));
  }

  /** A script may store a model or add a set, and set its limit before the study is done. */
  @PUT
  @Path("models/{id}/limits/{limitId}")
  public byte[] put(@PathParam("id") String id, @PathParam("limitId") String limitId, byte[] body) {
    long version = storedVersion(id);
    Limit limit = Limit.read(limitId, Requests.json(body));
    Instant deadline = Instant.now().plus(WAIT_FOR_INDICES);
    while (true) {
      boolean lastTry = indicesVersion(id) >= version || Instant.now().isAfter(deadline);
      try {
        return Json.write(watch.put(id, limit));
      } catch (InvalidInputException | ProblemException refused) {
        if (lastTry) {
          throw refused;
        }
        Faults.pause(Duration.ofMillis(100));
      }
    }
  }

  @DELETE
  @Path("models/{id}/limits/{limitId}")
  public void delete(@PathParam("id") String id, @PathParam("limitId") String limitId) {
    storedVersion(id);
    watch.delete(id, limitId);
  }

  private long indicesVersion(String id) {
    return history.ofModel(id, 1).stream().mapToLong(Point::version).findFirst().orElse(0);
  }

  /** The model's newest version, or a 404. */
  private long storedVersion(String id) {
    byte[] pins = topology.fetch(topology.request("/models/%s/pins", Requests.modelId(id)));
    return requireNonNull(Json.read(pins, Pins.class).models().get(id)).version();
  }
}
