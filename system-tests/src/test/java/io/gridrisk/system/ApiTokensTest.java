package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApiTokensTest {
  private final SignInGateways gateways = SignInGateways.get();
  private final Gateway admin = gateways.direct().as(SignInGateways.ADMIN_TOKEN);

  @Test
  void aTokenServesOnAnotherReplicaUntilItIsRevoked() throws Exception {
    JsonNode made = create(Map.of("name", "wallboard", "role", "viewer"));
    Gateway elsewhere = gateways.proxied().as(made.get("token").asText());
    Gateway here = gateways.direct().as(made.get("token").asText());
    assertThat(elsewhere.modelIds()).contains("ivaipora");
    ProblemDocuments.of(here.request().delete("/api/models/absent"), 403);

    try (EventStream events = new EventStream(elsewhere, "")) {
      admin.request().delete("/api/tokens/" + made.get("id").asText()).then().statusCode(204);
      ProblemDocuments.of(here.request().get("/api/models"), 401);
      events.awaitEnd();
    }

    ProblemDocuments.of(elsewhere.request().get("/api/models"), 401);
    assertThat(admin.get("/api/tokens").toString()).doesNotContain("wallboard");
    assertThat(admin.get("/api/audit?action=token&limit=2").findValuesAsText("action"))
        .containsExactly("token.revoked", "token.created");
  }

  @Test
  void aTokenIsShownOnceAndOnlyItsHashIsKept() {
    JsonNode made = create(Map.of("name", "nightly import", "role", "editor"));
    String secret = made.get("token").asText();
    RunningStack stack = SharedStack.get();
    Gateway topology =
        new Gateway(URI.create("http://127.0.0.1:" + stack.port("topology-service")));

    assertThat(Duration.between(time(made, "createdAt"), time(made, "expiresAt"))).hasDays(90);
    assertThat(admin.get("/api/tokens").toString())
        .contains("nightly import")
        .doesNotContain(secret, "sha256");
    assertThat(admin.get("/api/audit").toString()).doesNotContain(secret);
    String stored =
        topology
            .request()
            .header("GridRisk-Service-Secret", stack.secret())
            .get("/tokens")
            .asString();
    assertThat(stored).contains("nightly import", "sha256").doesNotContain(secret);
    ProblemDocuments.of(
        admin.sending("{\"name\":\"nightly import\",\"role\":\"admin\"}").post("/api/tokens"), 409);
  }

  @Test
  void aTokenExpires() {
    Instant end = Instant.now().plusSeconds(2);
    JsonNode made = create(Map.of("name", "brief", "role", "viewer", "expiresAt", end.toString()));
    Gateway holder = gateways.direct().as(made.get("token").asText());

    Patience.await("the end").until(() -> holder.request().get("/api/models").statusCode() == 401);

    assertThat(Instant.now()).isAfter(time(made, "expiresAt"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]",
        "{\"name\":\" \",\"role\":\"viewer\"}",
        "{\"name\":\"a\\u0000b\",\"role\":\"viewer\"}",
        "{\"name\":\"a\",\"role\":\"none\"}",
        "{\"name\":\"a\",\"role\":\"viewer\",\"expires\":\"2030-01-01T00:00:00Z\"}",
        "{\"name\":\"a\",\"role\":\"viewer\",\"expiresAt\":\"2020-01-01T00:00:00Z\"}",
        "{\"name\":\"a\",\"role\":\"viewer\",\"expiresAt\":\"soon\"}"
      })
  void aBadRequestIsRefused(String body) {
    ProblemDocuments.of(admin.sending(body).post("/api/tokens"), 422);
  }

  @Test
  void noTokenIsMadeWhileSignInIsOff() {
    Gateway open = SharedStack.get().gateway();

    assertThat(open.get("/api/session").get("signIn").asText()).isEqualTo("off");
    ProblemDocuments.of(
        open.sending("{\"name\":\"a\",\"role\":\"admin\"}").post("/api/tokens"), 409);
  }

  private JsonNode create(Map<String, String> token) {
    return Json.body(admin.sending(Json.MAPPER.valueToTree(token)).post("/api/tokens"), 201);
  }

  private static Instant time(JsonNode token, String field) {
    return Instant.parse(token.get(field).asText());
  }
}
