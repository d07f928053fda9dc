package io.gridrisk.indices;

import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.ProblemException;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The routes of the dead letters, for the gateway. */
@Path("/dead-letters")
@Produces(MediaType.APPLICATION_JSON)
class DeadLetterResource {
  private static final int USUAL_LETTERS = 100;

  private final DeadLetters letters;
  private final Replays replays;

  DeadLetterResource(DeadLetters letters, Replays replays) {
    this.letters = letters;
    this.replays = replays;
  }

  @GET
  public byte[] list(@QueryParam("limit") @DefaultValue("") String limit) {
    int count = Counts.read(limit, USUAL_LETTERS, DeadLetters.MAX_KEPT);
    return Json.write(Map.of("deadLetters", letters.newest(count)));
  }

  @GET
  @Path("{id}")
  public byte[] get(@PathParam("id") String id) {
    return Json.write(existing(id));
  }

  @POST
  @Path("{id}/replay")
  public byte[] replay(@PathParam("id") String id) {
    replays.replay(existing(id));
    return get(id);
  }

  private DeadLetters.Letter existing(String id) {
    return Optional.of(id)
        .filter(text -> text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"))
        .map(UUID::fromString)
        .flatMap(letters::find)
        .orElseThrow(
            () ->
                new ProblemException(
                    404,
                    "There is no dead letter \"" + id + "\". GET /api/dead-letters lists them."));
  }
}
