package io.gridrisk.events.internal.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.events.Topics;
import java.util.Optional;
import org.apache.kafka.clients.admin.NewTopic;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopicLayoutTest {
  @ParameterizedTest
  @CsvSource({"1, , 1, 1", "2, , 2, 1", "3, , 3, 2", "9, , 3, 2", "1, 3, 3, 2", "9, 1, 1, 1"})
  void aTopicOutlivesOneBrokerWhereItCan(
      int brokers, @Nullable Integer asked, short copies, String inSync) {
    NewTopic topic = TopicLayout.of(12, Optional.ofNullable(asked), brokers).topic(Topics.MODELS);

    assertThat(topic.replicationFactor()).isEqualTo(copies);
    assertThat(topic.configs()).containsEntry("min.insync.replicas", inSync);
  }
}
