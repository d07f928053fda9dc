package io.gridrisk.topology;

import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.Requests;
import io.gridrisk.events.internal.study.Head;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** The routes by which indices-service catches up when Kafka has lost the models' events. */
@Path("/heads")
@Produces(MediaType.APPLICATION_JSON)
class HeadResource {
  private final Sql sql;

  HeadResource(Sql sql) {
    this.sql = sql;
  }

  @GET
  public byte[] list() {
    return Json.write(
        sql.query(
            """
            select id, version, coalesce((select min(version) - 1 from model_version where model_id = h.id), version)
            from model_head h
            """,
            row -> new Head(row.getString(1), row.getLong(2), row.getLong(3))));
  }

  /** Has the next sweep announce the newest version again. */
  @POST
  @Path("{id}/announcement")
  public void announceAgain(@PathParam("id") String id) {
    sql.update(
        "update model_head set announced_version = least(announced_version, version - 1) where id = ?",
        Requests.modelId(id));
  }
}
