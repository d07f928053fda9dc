package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the product tells other programs about itself. */
class SelfDescriptionTest {
  private final Gateway gateway = SharedStack.get().gateway();

  @Test
  void openApiListsEveryRoute() {
    List<String> routes = new ArrayList<>();
    for (var path : gateway.get("/q/openapi?format=json").get("paths").properties()) {
      path.getValue().fieldNames().forEachRemaining(verb -> routes.add(verb + " " + path.getKey()));
    }

    assertThat(routes)
        .contains(
            "get /api/models",
            "get /api/models/{id}",
            "put /api/models/{id}",
            "delete /api/models/{id}",
            "post /api/models/{id}/changes",
            "get /api/models/{id}/indices",
            "post /api/imports",
            "post /api/studies",
            "get /api/studies/{id}",
            "delete /api/studies/{id}",
            "get /api/events",
            "get /api/schemas/{kind}");
  }

  @Test
  void swaggerUiIsInThePackagedGateway() {
    gateway
        .request()
        .get("/q/swagger-ui")
        .then()
        .statusCode(200)
        .body(containsString("/q/openapi"));
  }

  @Test
  void aStoredModelMeetsThePublishedSchema() {
    JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
            .getSchema(gateway.get("/api/schemas/substation"));

    assertThat(schema.validate(gateway.get("/api/models/ivaipora"))).isEmpty();
    assertThat(schema.validate(Substations.oneBus("negative", -1))).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gateway", "topology-service", "contingency-service", "indices-service"})
  void everyServiceHasHealthAndPrometheusMetrics(String name) {
    Gateway service = new Gateway(URI.create("http://127.0.0.1:" + SharedStack.get().port(name)));

    for (String check : List.of("live", "ready")) {
      JsonNode health = service.get("/q/health/" + check);
      assertThat(health.get("status").asText()).isEqualTo("UP");
    }
    assertThat(service.request().get("/q/metrics").asString())
        .contains("# TYPE jvm_memory_used_bytes gauge");
  }
}
