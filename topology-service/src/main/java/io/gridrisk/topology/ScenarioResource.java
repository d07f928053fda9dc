package io.gridrisk.topology;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.events.internal.http.Requests;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** The routes of scenarios. */
@Path("/scenarios/{id}")
@Produces(MediaType.APPLICATION_JSON)
class ScenarioResource {
  private final Scenarios scenarios;

  ScenarioResource(Scenarios scenarios) {
    this.scenarios = scenarios;
  }

  @PUT
  public Response put(
      @PathParam("id") String id,
      @HeaderParam("If-Match") @Nullable String ifMatch,
      @HeaderParam("If-None-Match") @Nullable String ifNoneMatch,
      byte[] body) {
    if (!Requests.isModelId(id)) {
      throw new InvalidInputException(
          "A scenario cannot have the id \"" + id + "\".",
          "Use up to 100 letters, digits, dots, hyphens and underscores, the first a letter or a digit.");
    }
    return Answers.stored(
        scenarios.put(id, ScenarioRequest.of(body), new Precondition(ifMatch, ifNoneMatch)));
  }

  @GET
  public Response get(@PathParam("id") String id) {
    Scenarios.View view = scenarios.view(Requests.modelId(id));
    return Answers.versioned(view, view.version()).build();
  }
}
