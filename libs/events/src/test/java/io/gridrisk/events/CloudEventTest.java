package io.gridrisk.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.gridrisk.events.internal.Json;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CloudEventTest {
  private static final Event DELETED = new ModelDeleted("angra", 3);

  private static ObjectNode envelope() {
    return Json.read(CloudEvent.encode("topology-service", DELETED), ObjectNode.class);
  }

  @Test
  void hasTheAttributesThatCloudEventsRequires() {
    ObjectNode envelope = envelope();

    assertThat(envelope.path("specversion").asText()).isEqualTo("1.0");
    assertThat(envelope.path("type").asText()).isEqualTo("io.gridrisk.model.deleted");
    assertThat(envelope.path("source").asText()).isEqualTo("/gridrisk/topology-service");
    assertThat(envelope.path("time").asText()).matches("\\d{4}-\\d\\d-\\d\\dT.*Z");
    assertThat(envelope.path("id")).isNotEqualTo(envelope().path("id"));
  }

  @Test
  void fieldsFromANewerSenderAreIgnored() {
    ObjectNode envelope = envelope().put("traceparent", "00");
    ((ObjectNode) envelope.path("data")).put("by", "someone");

    assertThat(CloudEvent.decode(Json.write(envelope))).isEqualTo(DELETED);
  }

  @Test
  void aMissingNumberIsNotTakenForZero() {
    ObjectNode envelope = envelope();
    ((ObjectNode) envelope.path("data")).remove("version");

    assertThatThrownBy(() -> CloudEvent.decode(Json.write(envelope)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void foreignRecordsAreRefusedWithTheirReason() {
    assertThatThrownBy(() -> CloudEvent.decode(null)).hasMessageContaining("no value");
    assertThatThrownBy(() -> CloudEvent.decode("<xml/>".getBytes(UTF_8)))
        .hasMessageContaining("JSON cannot be read");
    assertThatThrownBy(() -> CloudEvent.decode("[1]".getBytes(UTF_8)))
        .hasMessageContaining("not a CloudEvent");
    assertThatThrownBy(() -> CloudEvent.decode(Json.write(envelope().put("type", "x"))))
        .hasMessageContaining("\"x\" is unknown");
  }

  @Test
  void asyncApiDescribesEveryTopicEventAndField() throws IOException {
    JsonNode api = new YAMLMapper().readTree(Topics.class.getResourceAsStream("/asyncapi.yaml"));

    assertThat(api.path("channels").findValuesAsText("address"))
        .containsExactlyInAnyOrderElementsOf(Topics.ALL);
    assertThat(CloudEvent.TYPES.values().toArray())
        .containsExactlyInAnyOrder((Object[]) Event.class.getPermittedSubclasses());
    CloudEvent.TYPES.forEach(
        (type, data) -> {
          assertThat(api.at("/components/messages/" + data.getSimpleName() + "/name").asText())
              .isEqualTo(type);
          assertThat(
                  api.at("/components/schemas/" + data.getSimpleName() + "/properties")
                      .properties())
              .extracting(Map.Entry::getKey)
              .containsExactlyElementsOf(
                  Arrays.stream(data.getRecordComponents()).map(RecordComponent::getName).toList());
        });
  }
}
