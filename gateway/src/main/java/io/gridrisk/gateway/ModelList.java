package io.gridrisk.gateway;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.Peer;

/** Joins what topology-service and indices-service know of the models. */
final class ModelList {
  private ModelList() {}

  /** Every model, with its newest headline and default study. */
  static JsonNode read(Peer topology, Peer indices) {
    JsonNode overview = Json.read(indices.fetch(indices.request("/models")), JsonNode.class);
    JsonNode models = Json.read(topology.fetch(topology.request("/models")), JsonNode.class);
    for (JsonNode model : models) {
      String id = model.path("id").asText();
      ((ObjectNode) model).set("indices", overview.path("indices").get(id));
      ((ObjectNode) model).set("study", overview.path("studies").get(id));
    }
    return models;
  }
}
