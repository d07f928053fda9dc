package io.gridrisk.importers.internal.gis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.engine.Model;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelJson;
import io.gridrisk.importers.internal.gis.Wire.Sent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A model that follows a feed, in memory. Every batch must leave it valid. */
final class Followed {
  private final Mapping mapping;
  private final Map<String, String> saved = new HashMap<>();
  private Feed feed;
  private @Nullable Model model;
  private long nowMillis;
  int batches;

  Followed(@Nullable String modelJson, String mappingJson) {
    if (modelJson != null) {
      model =
          ModelJson.read(new InputFile("m.json", Wire.json(modelJson).toString().getBytes(UTF_8)));
    }
    mapping = Mapping.of(Wire.json(mappingJson), model == null ? null : model.kind());
    feed = new Feed(mapping, saved, nowMillis);
  }

  /** Takes records, and lets two quiet seconds pass. */
  Followed take(List<Sent> records) {
    return take(records, 2_000);
  }

  Followed take(List<Sent> records, long quietMillis) {
    for (Sent record : records) {
      feed.accept(
          record.topic(),
          Sent.bytes(record.key()),
          Sent.bytes(record.value()),
          record.millis(),
          nowMillis);
    }
    nowMillis += quietMillis;
    feed.settle(nowMillis);
    save(feed.unsaved());
    feed.saved();
    Feed.Batch batch =
        feed.isAhead()
            ? feed.batch(model == null ? new Target("m", null, null) : Target.of(model))
            : null;
    if (batch != null) {
      model = batch.newModel() != null ? batch.newModel() : changed(batch);
      save(batch.entries());
      feed.delivered(batch);
      batches++;
    }
    return this;
  }

  private Model changed(Feed.Batch batch) {
    ModelRows rows =
        new ModelRows(
            this::model, (table, id) -> ModelRows.byId(model(), table).get(id), List.of());
    List<JsonNode> changes = new ArrayList<>(batch.changes().apply(rows));
    changes.removeIf(
        change ->
            change.has("id")
                && !rows.ids(change.path("table").asText()).contains(change.path("id").asText()));
    return changes.isEmpty()
        ? model()
        : ModelJson.applyChanges(model(), Nodes.write(Map.of("changes", changes)).getBytes(UTF_8));
  }

  private void save(Map<String, @Nullable String> entries) {
    entries.forEach((name, text) -> saved.compute(name, (unused, old) -> text));
  }

  void restart() {
    feed = new Feed(mapping, saved, nowMillis);
  }

  Model model() {
    return requireNonNull(model, () -> String.valueOf(state()));
  }

  Feed.State state() {
    return feed.state(nowMillis);
  }

  /** A row as the model's file has it, or a missing node. */
  JsonNode row(String table, String id) {
    JsonNode rows = Nodes.parse(ModelJson.write(model())).path(table);
    return rows.valueStream()
        .filter(row -> row.path("id").asText().equals(id))
        .findFirst()
        .orElse(rows.path(-1));
  }
}
