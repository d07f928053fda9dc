package io.gridrisk.events.internal.audit;

import io.gridrisk.events.internal.Json;
import io.quarkus.arc.properties.IfBuildProperty;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** A service's share of the audit trail, for the gateway. */
@Path("/audit/search")
@IfBuildProperty(name = "outbox.enabled", stringValue = "true")
class AuditSearchResource {
  private final AuditTrail trail;

  AuditSearchResource(AuditTrail trail) {
    this.trail = trail;
  }

  @POST
  @Produces(MediaType.APPLICATION_JSON)
  public byte[] search(byte[] query) {
    return Json.write(trail.read(Json.read(query, AuditQuery.class)));
  }
}
