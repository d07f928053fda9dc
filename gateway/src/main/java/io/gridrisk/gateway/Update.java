package io.gridrisk.gateway;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.events.Event;
import io.gridrisk.events.IndicesUpdated;
import io.gridrisk.events.LimitCrossed;
import io.gridrisk.events.ModelDeleted;
import io.gridrisk.events.ModelHeld;
import io.gridrisk.events.ModelStored;
import io.gridrisk.events.StudyUpdated;
import io.gridrisk.events.internal.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One server-sent event.
 *
 * @param rank its place among the events of its name and model, or 0 if they have no order
 */
record Update(String name, String modelId, long rank, String data) {
  static final List<String> NAMES = List.of("model", "study", "indices", "stale", "limit");

  /** What subscribers are told of an event on the models or the index-updates topic. */
  static Update of(Event event, @Nullable String traceId) {
    if (event instanceof ModelStored stored) {
      return model(stored.modelId(), stored.version(), false);
    }
    if (event instanceof ModelDeleted deleted) {
      return model(deleted.modelId(), deleted.version(), true);
    }
    if (event instanceof ModelHeld held) {
      return new Update("stale", held.modelId(), 0, Json.text(held));
    }
    if (event instanceof LimitCrossed crossed) {
      return new Update("limit", crossed.modelId(), 0, Json.text(crossed));
    }
    if (event instanceof IndicesUpdated indices) {
      ObjectNode data = (ObjectNode) Json.tree(indices);
      data.path("headline")
          .properties()
          .forEach(figure -> data.putIfAbsent(figure.getKey(), figure.getValue()));
      if (traceId != null) {
        data.put("traceId", traceId);
      }
      return new Update("indices", indices.modelId(), indices.version(), Json.text(data));
    }
    StudyUpdated study = (StudyUpdated) event;
    return new Update("study", study.modelId(), 0, Json.text(study));
  }

  /** The event as it is sent, with the position after it as its id. */
  String frame(Position after) {
    return frame(name, after, data);
  }

  static String frame(String name, Position after, String data) {
    return "id:" + after + "\nevent:" + name + "\ndata:" + data + "\n\n";
  }

  record ModelData(String modelId, long version, boolean deleted) {}

  /** A deletion ranks between the last version and the next. */
  private static Update model(String id, long version, boolean deleted) {
    return new Update(
        "model",
        id,
        2 * version + (deleted ? 1 : 0),
        Json.text(new ModelData(id, version, deleted)));
  }
}
