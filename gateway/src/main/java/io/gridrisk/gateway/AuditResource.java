package io.gridrisk.gateway;

import static io.gridrisk.gateway.Forwarding.withJson;

import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.audit.AuditEntry;
import io.gridrisk.events.internal.audit.AuditQuery;
import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The audit trail, merged from the two services that write it beside their changes. */
@Path("/api/audit")
class AuditResource {
  private final Peers peers;

  record Page(List<AuditEntry> entries, @Nullable String next) {}

  AuditResource(Peers peers) {
    this.peers = peers;
  }

  @GET
  @Needs(Role.ADMIN)
  @Produces(MediaType.APPLICATION_JSON)
  public byte[] list(@Context UriInfo request) {
    AuditQuery query = AuditQuery.of(request.getQueryParameters());
    List<AuditEntry> found =
        Stream.of(peers.topology(), peers.indices())
            .flatMap(peer -> search(peer, query))
            .sorted(AuditEntry.NEWEST_FIRST)
            .toList();
    int limit = query.limit();
    return Json.write(
        found.size() <= limit
            ? new Page(found, null)
            : new Page(found.subList(0, limit), found.get(limit - 1).cursor()));
  }

  private static Stream<AuditEntry> search(Peer peer, AuditQuery query) {
    byte[] found = peer.fetch(withJson(peer.request("/audit/search"), "POST", Json.write(query)));
    return Stream.of(Json.read(found, AuditEntry[].class));
  }
}
