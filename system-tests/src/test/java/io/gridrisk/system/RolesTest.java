package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Walks the OpenAPI document that the gateway serves. The gateway's OpenApiTest holds that document
 * against the routes in its code, so no route is left out.
 */
class RolesTest {
  private static final List<String> ROLES = List.of("none", "viewer", "editor", "admin");

  private final SignInGateways gateways = SignInGateways.get();
  private final Gateway gateway = gateways.direct();

  private record Operation(String method, String path, String role) {
    @Override
    public String toString() {
      return method + " " + path;
    }
  }

  @Test
  void onlyTheseAreOpenAndNoViewerWrites() {
    assertThat(withRole("none"))
        .containsExactlyInAnyOrder("GET /api/session", "DELETE /api/session", "GET /asyncapi.yaml");
    assertThat(withRole("viewer").filter(route -> !route.startsWith("GET ")))
        .containsExactly("POST /api/session");
    assertThat(withRole("admin")).contains("GET /api/audit", "GET /api/tokens", "POST /api/tokens");
  }

  @Test
  void withNoCredentialEveryOtherOperationAsksForOne() {
    for (Operation operation : operations()) {
      Response response = call(gateway, operation);
      if (operation.role().equals("none")) {
        assertThat(response.statusCode()).as("%s", operation).isEqualTo(200);
      } else {
        assertThat(response.statusCode()).as("%s", operation).isEqualTo(401);
        assertThat(response.header("WWW-Authenticate")).isEqualTo("Bearer");
        ProblemDocuments.of(response, 401);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "viewer", "editor", "admin"})
  void aRoleReachesItsOperationsAndNoOthers(String role) {
    Gateway caller = gateway.as(gateways.accessToken("walker", role));
    for (Operation operation : operations()) {
      Response response = call(caller, operation);
      if (ROLES.indexOf(role) >= ROLES.indexOf(operation.role())) {
        assertThat(response.statusCode())
            .as("%s", operation)
            .isNotIn(401, 403, 405)
            .isLessThan(500);
        assertThat(response.asString()).doesNotContain("no such route", "No route takes");
      } else {
        assertThat(response.statusCode()).as("%s", operation).isEqualTo(403);
        ProblemDocuments.of(response, 403);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/q/metrics", "/api/a-new-route", "/tokens", "/dashboard/../api/models", "/q/dev"})
  void whatTheDocumentLacksIsClosed(String path) {
    ProblemDocuments.of(gateway.request().get(path), 401);
  }

  @Test
  void aViewerReadsTheMetricsAndAnybodyTheProbes() {
    Gateway viewer = gateway.as(gateways.accessToken("scraper", "viewer"));

    assertThat(viewer.request().get("/q/metrics").asString()).contains("gridrisk_subscribers");
    assertThat(gateway.get("/q/health/live").get("status").asText()).isEqualTo("UP");
  }

  @Test
  void aViewersLargeUploadGetsItsRefusal() {
    Gateway viewer = gateway.as(gateways.accessToken("walker", "viewer"));

    ProblemDocuments.of(viewer.request().body(new byte[5_000_000]).put("/api/models/big"), 403);
  }

  private Stream<String> withRole(String role) {
    return operations().stream().filter(one -> one.role().equals(role)).map(Operation::toString);
  }

  private List<Operation> operations() {
    List<Operation> all = new ArrayList<>();
    for (var path : gateway.get("/q/openapi?format=json").get("paths").properties()) {
      for (var method : path.getValue().properties()) {
        JsonNode described = method.getValue();
        if (described.has("responses")) {
          String role = described.path("x-role").asText();
          assertThat(role).as("x-role of %s", path.getKey()).isIn(ROLES);
          all.add(new Operation(method.getKey().toUpperCase(Locale.ROOT), path.getKey(), role));
        }
      }
    }
    assertThat(all).hasSizeGreaterThan(30);
    return all;
  }

  /** With ids that nothing has and an empty body, so that an allowed call changes nothing. */
  private static Response call(Gateway caller, Operation operation) {
    String path = operation.path().replaceAll("\\{\\w+}", "absent");
    // An unknown type ends the event stream at once.
    String query = path.equals("/api/events") ? "?type=absent" : "";
    boolean hasBody = operation.method().startsWith("P");
    return (hasBody ? caller.sending("{}") : caller.request())
        .request(operation.method(), path + query);
  }
}
