package io.gridrisk.gateway;

import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.formats.ModelJson;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** The JSON Schema of each kind of model. */
@Path("/api/schemas")
class SchemaResource {
  @GET
  @Path("{kind}")
  @Needs(Role.VIEWER)
  public Response modelSchema(@PathParam("kind") String kind) {
    if (!ModelJson.kinds().contains(kind)) {
      throw new ProblemException(
          404,
          "There is no kind of model called \""
              + kind
              + "\". The kinds are: "
              + String.join(", ", ModelJson.kinds())
              + ".");
    }
    return Response.ok(ModelJson.schema(kind), MediaType.APPLICATION_JSON).build();
  }
}
