package io.gridrisk.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.Mutations;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class DamagedEventsTest {
  private static final UUID ID = new UUID(1, 2);
  private static final String STUDY =
      """
      {"id": "%s", "type": "nodal", "modelId": "a", "defaultStudy": true,
       "options": {"order": "2"}, "models": {"a": {"version": 3, "sha256": "00"}}}
      """
          .formatted(ID);

  @Test
  void anEventIsWholeOrRefusedWithItsReason() throws Exception {
    StudySpec study = Json.read(STUDY, StudySpec.class);
    Part small = Part.split("{\"from\": 1}".getBytes(UTF_8)).get(0);
    Part packed = Part.split(Json.write(List.of("a".repeat(40_000)))).get(0);
    List<Event> events =
        List.of(
            new ModelStored("a", 3, "substation", study, 1, null),
            new ModelDeleted("a", 3),
            new ModelHeld("a", 3, new ModelHeld.Stale("A loop.", Instant.EPOCH, 2)),
            new ChangesRequested("a", Json.tree(List.of(Map.of("op", "delete")))),
            new ShardRequested(study, 0, 2, small),
            new ShardFinished(study, 1, 2, packed),
            new IndicesUpdated("a", 3, "substation", ID, Map.of("saifi", 0.5)),
            new RecordRejected(
                "gateway",
                "Unreadable.",
                new RecordRejected.Original(Topics.MODELS, 0, 7, "a", "QQ==", false),
                ID,
                study));

    Mutations.run(
        "CloudEvents",
        events.stream().map(DamagedEventsTest::file).toList(),
        DamagedEventsTest::read);
  }

  /** With a fixed id and time, so that a seed always does the same damage. */
  private static InputFile file(Event event) {
    ObjectNode envelope = Json.read(CloudEvent.encode("test", event), ObjectNode.class);
    envelope.put("id", "1").put("time", Instant.EPOCH.toString());
    return new InputFile(event.getClass().getSimpleName(), Json.write(envelope));
  }

  private static void read(List<InputFile> records) {
    for (InputFile record : records) {
      Event event;
      try {
        event = CloudEvent.decode(record.content());
        if (event instanceof ShardFinished finished) {
          Part.join(List.of(finished.partial()));
        }
      } catch (IllegalArgumentException e) {
        throw new BadInputException(record.name(), Faults.reason(e), "It becomes a dead letter.");
      }
      assertThat(event.key()).isNotNull();
      assertThat(event.topic()).isIn(Topics.ALL);
    }
  }
}
