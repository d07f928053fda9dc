package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;

/** Errors as RFC 9457 has them. */
final class ProblemDocuments {
  private ProblemDocuments() {}

  /** The body of a response that must be a problem document with this status. */
  static JsonNode of(Response response, int status) {
    JsonNode problem = Json.body(response, status);
    assertThat(response.contentType()).startsWith("application/problem+json");
    assertThat(problem.path("status").asInt()).isEqualTo(status);
    assertThat(problem.path("title").asText()).isNotBlank();
    assertThat(problem.path("detail").asText()).isNotBlank().doesNotContain("Exception");
    return problem;
  }
}
