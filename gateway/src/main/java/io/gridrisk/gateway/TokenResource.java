package io.gridrisk.gateway;

import static io.gridrisk.gateway.Forwarding.withJson;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.events.internal.ApiToken;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.audit.Author;
import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.http.Requests;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.UUID;

/** The public routes that make, list and revoke API tokens. */
@Path("/api/tokens")
@Produces(MediaType.APPLICATION_JSON)
class TokenResource {
  private final Peer topology;
  private final ApiTokens tokens;
  private final AccessSettings settings;
  private final Uploads uploads;

  TokenResource(Peers peers, ApiTokens tokens, AccessSettings settings, Uploads uploads) {
    this.uploads = uploads;
    this.topology = peers.topology();
    this.tokens = tokens;
    this.settings = settings;
  }

  @GET
  @Needs(Role.ADMIN)
  public byte[] list() {
    return Json.write(
        Map.of("tokens", tokens.stored().stream().map(TokenResource::shown).toList()));
  }

  /** While sign-in is off anybody could make a token that would count once it is on. */
  @POST
  @Needs(Role.ADMIN)
  public Response create(InputStream body) {
    if (!settings.isOn()) {
      throw new ProblemException(
          409, "Sign-in is off, so no token is needed. GRIDRISK_ADMIN_TOKEN switches it on.");
    }
    Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    TokenRequest asked = TokenRequest.of(Requests.json(uploads.readSmall(body)), now);
    String secret = ApiTokens.generate();
    ApiToken token =
        new ApiToken(
            UUID.randomUUID(),
            ApiTokens.hash(secret),
            asked.name(),
            asked.role().label(),
            now,
            Author.ofRequest().name(),
            asked.expiresAt());
    topology.fetch(withJson(topology.request("/tokens"), "POST", Json.write(token)));
    return Response.status(201)
        .header("Cache-Control", "no-store")
        .entity(Json.write(shown(token).put("token", secret)))
        .build();
  }

  @DELETE
  @Path("{id}")
  @Needs(Role.ADMIN)
  public void revoke(@PathParam("id") String id) {
    topology.fetch(topology.request("/tokens/%s", id).DELETE());
    tokens.readAgain();
  }

  private static ObjectNode shown(ApiToken token) {
    return ((ObjectNode) Json.tree(token)).without("sha256");
  }
}
