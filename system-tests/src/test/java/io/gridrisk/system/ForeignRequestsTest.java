package io.gridrisk.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests as another site's page would send them to the gateway on loopback. */
class ForeignRequestsTest {
  private final Gateway gateway = SharedStack.get().gateway();

  @ParameterizedTest
  @ValueSource(strings = {"/", "/api/models", "/api/events", "/q/health/../../api/models"})
  void aForeignHostIsRefused(String path) {
    ProblemDocuments.of(gateway.request().header("Host", "other.example").get(path), 403);
  }

  @Test
  void anUploadFromAForeignPageIsRefusedAndOneFromOursIsRead() {
    ProblemDocuments.of(uploadFrom("https://other.example"), 403);
    assertThat(uploadFrom(SharedStack.gateway().toString()).asString()).contains("broken.json");
  }

  @Test
  void monitorsMayUseAnyName() {
    assertThat(gateway.request().header("Host", "gateway:8080").get("/q/health/live").statusCode())
        .isEqualTo(200);
  }

  private Response uploadFrom(String origin) {
    return gateway
        .request()
        .header("Origin", origin)
        .multiPart("file", "broken.json", "{".getBytes(UTF_8))
        .post("/api/imports");
  }
}
