package io.gridrisk.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrisk.formats.StudyJson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class PartTest {
  private static final StudySpec STUDY =
      new StudySpec(
          UUID.randomUUID(), "any", "m", true, Map.of(), Map.of("m", new StudySpec.Pin(1, "0")));

  private static List<Part> overTheWire(byte[] document) {
    List<Part> received = new ArrayList<>();
    for (Part part : Part.split(document)) {
      byte[] value = CloudEvent.encode("test", new ShardFinished(STUDY, 0, 1, part));
      assertThat(value.length).isLessThan(1_000_000);
      received.add(((ShardFinished) CloudEvent.decode(value)).partial());
    }
    return received;
  }

  private static byte[] incompressible() {
    return StudyJson.write(new Random(1).doubles(300_000).toArray());
  }

  @Test
  void smallDocumentsStayReadableAndKeepEveryBit() {
    double[] edges = {
      -0.0, Double.MIN_VALUE, Double.MAX_VALUE, 0.1 + 0.2, Double.NaN, Double.NEGATIVE_INFINITY
    };
    double[] random = new Random(2).longs(1000).mapToDouble(Double::longBitsToDouble).toArray();
    for (double[] values : List.of(edges, random)) {
      List<Part> parts = overTheWire(StudyJson.write(values));

      assertThat(parts.get(0).json()).isNotNull();
      assertThat(Arrays.equals(StudyJson.read(Part.join(parts), double[].class), values)).isTrue();
    }
  }

  @Test
  void megabytesTravelInPartsThatJoinInAnyOrder() {
    byte[] document = incompressible();
    List<Part> parts = overTheWire(document);
    Collections.reverse(parts);

    assertThat(parts).hasSizeGreaterThan(3);
    assertThat(Part.join(parts)).isEqualTo(document);
  }

  @Test
  void aMissingPartIsNoticed() {
    List<Part> parts = overTheWire(incompressible());
    parts.remove(1);

    assertThatThrownBy(() -> Part.join(parts)).hasMessageContaining("SHA-256");
  }
}
