package io.gridrisk.indices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.events.internal.Json;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StudyRequestTest {
  private static StudyRequest read(String json) {
    return StudyRequest.of(Json.read(json, JsonNode.class));
  }

  @Test
  void optionsBecomeText() {
    assertThat(read("{\"type\":\"t\",\"model\":\"m\",\"version\":2,\"options\":{\"order\":3}}"))
        .isEqualTo(new StudyRequest("t", "m", 2L, Map.of("order", "3")));
  }

  @Test
  void allMistakesAreReportedAtOnce() {
    assertThatThrownBy(() -> read("{\"type\":\"t\",\"version\":1.5,\"option\":{}}"))
        .hasMessageContainingAll("needs \"model\"", "whole number", "no field \"option\"");
  }
}
