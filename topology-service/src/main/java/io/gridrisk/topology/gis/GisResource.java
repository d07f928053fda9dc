package io.gridrisk.topology.gis;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.http.Requests;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.importers.internal.gis.Mapping;
import io.gridrisk.topology.FedModels;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;

/** The routes that link a model to a GIS. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
class GisResource {
  private static final int MAX_LINKS = 100;

  private final Links links;
  private final FedModels models;
  private final Followers followers;

  GisResource(Links links, FedModels models, Followers followers) {
    this.links = links;
    this.models = models;
    this.followers = followers;
  }

  @GET
  @Path("models/{id}/gis")
  public byte[] get(@PathParam("id") String id) {
    return Json.write(existing(id));
  }

  @PUT
  @Path("models/{id}/gis")
  public byte[] put(@PathParam("id") String id, byte[] body) {
    JsonNode mapping = Requests.json(body);
    String kind = models.kindOf(Requests.modelId(id));
    String footprint = Mapping.of(mapping, kind).footprint();
    Links.Link present = links.of(id);
    if (present == null && links.count() >= MAX_LINKS) {
      throw new ProblemException(409, MAX_LINKS + " models follow a GIS already. Unlink one.");
    }
    if (present != null && footprint.equals(footprint(present, kind))) {
      QuarkusTransaction.requiringNew().run(() -> links.renew(id, mapping));
    } else {
      QuarkusTransaction.requiringNew().run(() -> links.replace(id, mapping));
    }
    followers.wake();
    return get(id);
  }

  @DELETE
  @Path("models/{id}/gis")
  public byte[] delete(@PathParam("id") String id) {
    byte[] last = get(id);
    QuarkusTransaction.requiringNew().run(() -> links.remove(id));
    followers.wake();
    models.markStale(id, null, () -> {});
    return last;
  }

  /** Null if the model has since become one of another kind. */
  private static @Nullable String footprint(Links.Link link, @Nullable String kind) {
    try {
      return Mapping.of(link.mapping(), kind).footprint();
    } catch (BadInputException e) {
      return null;
    }
  }

  private Links.Link existing(String id) {
    Links.Link link = links.of(Requests.modelId(id));
    if (link == null) {
      throw new ProblemException(
          404, "Model " + id + " follows no GIS. PUT a mapping here to link it to one.");
    }
    return link;
  }
}
