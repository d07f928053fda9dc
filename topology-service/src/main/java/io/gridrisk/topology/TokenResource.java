package io.gridrisk.topology;

import io.gridrisk.events.internal.ApiToken;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.audit.AuditTrail;
import io.gridrisk.events.internal.audit.Author;
import io.gridrisk.events.internal.http.ProblemException;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Keeps the hashes of API tokens for the gateways, which make the tokens and check them. */
@Path("/tokens")
@Produces(MediaType.APPLICATION_JSON)
class TokenResource {
  private static final int MAX_TOKENS = 1000;

  private final Sql sql;
  private final AuditTrail trail;

  TokenResource(Sql sql, AuditTrail trail) {
    this.sql = sql;
    this.trail = trail;
  }

  @GET
  public byte[] list() {
    return Json.write(sql.query("select * from api_token order by name", TokenResource::token));
  }

  @POST
  @Transactional
  public void add(byte[] body) {
    ApiToken token = Json.read(body, ApiToken.class);
    if (sql.query("select count(*) from api_token", row -> row.getLong(1)).get(0) >= MAX_TOKENS) {
      throw new ProblemException(
          429, "There are 1,000 API tokens already. Revoke those that are expired or unused.");
    }
    List<Boolean> added =
        sql.query(
            "insert into api_token values (?, ?, ?, ?, ?, ?, ?) on conflict do nothing returning true",
            row -> true,
            token.id(),
            token.sha256(),
            token.name(),
            token.role(),
            Timestamp.from(token.createdAt()),
            token.createdBy(),
            Timestamp.from(token.expiresAt()));
    if (added.isEmpty()) {
      throw new ProblemException(
          409,
          "There is a token called \"%s\". Revoke it, or choose another name."
              .formatted(token.name()));
    }
    audit("token.created", token);
  }

  @DELETE
  @Path("{id}")
  @Transactional
  public void revoke(@PathParam("id") String id) {
    List<ApiToken> removed =
        sql.query(
            "delete from api_token where id::text = ? returning *",
            TokenResource::token,
            id.replace('\0', ' '));
    if (removed.isEmpty()) {
      throw new ProblemException(404, "There is no such token. GET /api/tokens lists their ids.");
    }
    audit("token.revoked", removed.get(0));
  }

  private void audit(String action, ApiToken token) {
    Map<String, Object> detail =
        Map.of(
            "tokenId", token.id(),
            "name", token.name(),
            "role", token.role(),
            "expiresAt", token.expiresAt());
    trail.record(Author.ofRequest(), action, null, null, detail);
  }

  private static ApiToken token(ResultSet row) throws SQLException {
    return new ApiToken(
        row.getObject("id", UUID.class),
        row.getString("sha256"),
        row.getString("name"),
        row.getString("role"),
        row.getTimestamp("created_at").toInstant(),
        row.getString("created_by"),
        row.getTimestamp("expires_at").toInstant());
  }
}
