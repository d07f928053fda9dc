package io.gridrisk.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrisk.engine.Study;
import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.substation.nodal.NodalResult;
import io.gridrisk.engine.substation.nodal.NodalStudy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StudyJsonTest {
  @Test
  void doublesSurviveToTheBit() {
    double[] values =
        new Random(1)
            .longs(10_000)
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .toArray();
    values[0] = -0.0;
    values[1] = Double.POSITIVE_INFINITY;
    values[2] = Double.MIN_VALUE;
    assertThat(Arrays.equals(StudyJson.read(StudyJson.write(values), double[].class), values))
        .isTrue();
  }

  @Test
  void aStudyIsTheSameWhenItsShardsAndPartialsTravelAsJson() {
    Map<String, String> options = Map.of("order", "1", "samples", "1000");
    assertThat(StudyJson.write(throughJson(NodalStudy.type(), options)))
        .isEqualTo(StudyJson.write(NodalStudy.run(Fixtures.yard(), options)));
  }

  private static <S, P> NodalResult throughJson(
      StudyType<S, P, NodalResult> type, Map<String, String> options) {
    Study<S, P, NodalResult> study = type.prepare(Fixtures.yard(), Map.of(), options);
    return study.merge(
        study.plan(List.of()).stream()
            .map(shard -> study.run(StudyJson.read(StudyJson.write(shard), type.shardClass())))
            .map(partial -> StudyJson.read(StudyJson.write(partial), type.partialClass()))
            .toList());
  }

  @Test
  void readsAStudyFile() {
    String json =
        "{'options': {'order': 3, 'sites': [1], 'seed': null, 'by': 'x'}, 'type': 'nodal', 'model': ['a', 'b']}";
    assertThat(StudyFile.read(Fixtures.file("s.json", json.replace('\'', '"'))))
        .isEqualTo(
            new StudyFile(
                "nodal", List.of("a", "b"), Map.of("order", "3", "sites", "[1]", "by", "x")));
    assertThatThrownBy(
            () -> StudyFile.read(Fixtures.file("s.json", "{\"type\": \"nodal\",\n\"option\": {}}")))
        .hasMessageContainingAll(
            "s.json:1: error: The study has no model", "s.json:2:", "Did you mean \"options\"?");
  }
}
