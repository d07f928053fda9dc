package io.gridrisk.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.system.Json;
import io.gridrisk.system.faults.History.Write;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Edits one model, an edit at a time, and notes those that are acknowledged. */
final class Editor {
  /** A version takes up to 256 events, so none overwrites a row that another in it has written. */
  private static final int FED_ROWS = 256;

  private final Edited edited;
  private final Target target;
  private final History history;
  private final Random random;
  private final ObjectNode model;
  private final List<JsonNode> rows;
  private int edits;

  Editor(Edited edited, Target target, History history, Random random) throws IOException {
    this.edited = edited;
    this.target = target;
    this.history = history;
    this.random = random;
    this.model = edited.first();
    this.rows =
        Json.items(model.path(edited.table)).stream().filter(row -> row.has(edited.field)).toList();
    target.store(model);
  }

  synchronized Optional<Write> edit() {
    edits++;
    Optional<Write> write = edited == Edited.FED ? overKafka() : overHttp();
    write.ifPresent(history.writes::add);
    return write;
  }

  private Optional<Write> overHttp() {
    ObjectNode row = (ObjectNode) rows.get(random.nextInt(rows.size()));
    double value = row.path(edited.field).asDouble() + random.nextDouble(0.001, 0.01);
    row.put(edited.field, value);
    String path = "/api/models/" + edited.id;
    Client.Answer answer =
        edited == Edited.STATION
            ? target.client().send("PUT", path, model)
            : target.client().send("POST", path + "/changes", upserts(row));
    history.requests.add(answer.call());
    return Optional.of(answer)
        .filter(any -> any.call().succeeded())
        .map(taken -> taken.json().path("version").asLong())
        .map(version -> new Write(edited.id, version, row.path("id").asText(), value));
  }

  /** Every event also raises one shared row, which shows an old event that is applied again. */
  private Optional<Write> overKafka() {
    String row = "K" + edits % FED_ROWS;
    ObjectNode event =
        Json.MAPPER
            .createObjectNode()
            .put("specversion", "1.0")
            .put("id", Integer.toString(edits))
            .put("source", "/faults")
            .put("type", "io.gridrisk.changes.requested");
    event.set("data", upserts(load(row), load("newest")).put("modelId", edited.id));
    return target.topics().sendChange(edited.id, event.toString())
        ? Optional.of(new Write(edited.id, null, row, edits))
        : Optional.empty();
  }

  private JsonNode load(String id) {
    return Json.MAPPER.valueToTree(
        Map.of("id", id, "node", "n1", "customers", 1, "set", "North", edited.field, edits));
  }

  private ObjectNode upserts(JsonNode... changed) {
    return Json.MAPPER.valueToTree(
        Map.of(
            "changes",
            Stream.of(changed)
                .map(row -> Map.of("op", "upsert", "table", edited.table, "row", row))
                .toList()));
  }
}
