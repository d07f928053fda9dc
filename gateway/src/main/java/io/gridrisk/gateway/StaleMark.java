package io.gridrisk.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.ProblemException;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Marks the indices of a model whose edits are held. */
final class StaleMark {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

  private StaleMark() {}

  /**
   * Adds to the bytes of a JSON object, so that no number is spelled anew.
   *
   * @param version the one that was asked for; an earlier version than the newest is never stale
   */
  static byte[] addTo(byte[] indices, String id, @Nullable Long version, Peer topology) {
    JsonNode standing;
    try {
      var request = topology.request("/models/%s/stale", id).timeout(LONGEST_WAIT);
      standing = Json.read(topology.fetch(request), JsonNode.class);
    } catch (Faults.UnavailableException | ProblemException e) {
      return with(indices, "\"staleUnknown\":true");
    }
    boolean newest = version == null || version == standing.path("version").asLong();
    return newest && standing.hasNonNull("stale")
        ? with(indices, "\"stale\":" + Json.text(standing.get("stale")))
        : indices;
  }

  private static byte[] with(byte[] object, String field) {
    byte[] end = ("," + field + "}").getBytes(UTF_8);
    byte[] longer = Arrays.copyOf(object, object.length - 1 + end.length);
    System.arraycopy(end, 0, longer, object.length - 1, end.length);
    return longer;
  }
}
