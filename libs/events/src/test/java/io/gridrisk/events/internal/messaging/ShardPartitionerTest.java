package io.gridrisk.events.internal.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.events.ShardKey;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShardPartitionerTest {
  @Test
  void asManyShardsAsPartitionsUseThemAll() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      UUID study = new UUID(random.nextLong(), random.nextLong());

      assertThat(
              IntStream.range(0, 12)
                  .map(
                      index ->
                          ShardPartitioner.partition(new ShardKey(study, index).toString(), 12)))
          .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
    }
  }
}
