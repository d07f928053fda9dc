package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.config.HttpClientConfig;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The gateway's routes, as a user's script would call them. */
record Gateway(URI url, Map<String, String> headers) {

  Gateway(URI url) {
    this(url, Map.of());
  }

  /** The same routes, called with a bearer token. */
  Gateway as(String token) {
    return new Gateway(url, Map.of("Authorization", "Bearer " + token));
  }

  RequestSpecification request() {
    return RestAssured.given()
        .config(
            RestAssured.config()
                .httpClient(
                    HttpClientConfig.httpClientConfig()
                        .setParam("http.socket.timeout", (int) Patience.LIMIT.toMillis())))
        .baseUri("http://" + url.getHost())
        .port(url.getPort())
        .headers(headers);
  }

  RequestSpecification sending(Object json) {
    return request().contentType(ContentType.JSON).body(json.toString());
  }

  JsonNode get(String path) {
    return Json.body(request().get(path), 200);
  }

  /** Stores a model and returns its version. */
  int put(JsonNode model) {
    String id = model.get("id").asText();
    Response response = sending(model).put("/api/models/" + id);
    assertThat(response.statusCode()).as(response::asString).isIn(200, 201);
    JsonNode answer = Json.parse(response.asString());
    assertThat(answer.get("id").asText()).isEqualTo(id);
    return answer.get("version").asInt();
  }

  Response upload(Path... files) {
    RequestSpecification request = request();
    for (Path file : files) {
      request.multiPart("file", file.toFile());
    }
    return request.post("/api/imports");
  }

  List<String> modelIds() {
    return Json.items(get("/api/models").get("models")).stream()
        .map(model -> model.get("id").asText())
        .toList();
  }

  /** A model's entry in the list. */
  JsonNode listed(String id) {
    return Json.items(get("/api/models").get("models")).stream()
        .filter(model -> model.get("id").asText().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** The result of a version's default study. */
  JsonNode awaitIndices(String id, int version) {
    String path = "/api/models/" + id + "/indices?version=" + version;
    Response response =
        Patience.await(path).until(() -> request().get(path), answer -> answer.statusCode() != 404);
    JsonNode indices = Json.body(response, 200);
    assertThat(indices.get("modelId").asText()).isEqualTo(id);
    assertThat(indices.get("version").asInt()).isEqualTo(version);
    return indices.get("result");
  }

  /** Starts a nodal study and returns its id. */
  String startStudy(String modelId, Map<String, ?> options) {
    return startStudy("nodal", modelId, options);
  }

  String startStudy(String type, String modelId, Map<String, ?> options) {
    JsonNode study =
        Json.MAPPER.valueToTree(Map.of("type", type, "model", modelId, "options", options));
    return Json.body(sending(study).post("/api/studies"), 202).get("id").asText();
  }

  JsonNode study(String id) {
    return get("/api/studies/" + id);
  }

  /** Waits for a study to end, which it must do with the given status. */
  JsonNode awaitStudy(String id, String status) {
    JsonNode study =
        Patience.await("study " + id + " to end")
            .until(() -> study(id), now -> !now.get("status").asText().equals("running"));
    assertThat(study.get("status").asText()).as("error: %s", study.get("error")).isEqualTo(status);
    return study;
  }

  boolean isReady() {
    try {
      return request().get("/q/health/ready").statusCode() == 200;
    } catch (Exception unreachable) {
      // REST Assured throws its IOExceptions undeclared.
      return false;
    }
  }
}
