package io.gridrisk.events.internal.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrisk.events.CloudEvent;
import io.gridrisk.events.Event;
import io.gridrisk.events.Part;
import io.gridrisk.events.RecordRejected;
import io.gridrisk.events.ShardRequested;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.Topics;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

class InboxTest {
  private static final StudySpec STUDY =
      new StudySpec(
          UUID.randomUUID(), "any", "m", true, Map.of(), Map.of("m", new StudySpec.Pin(1, "0")));
  private static final Event REQUEST =
      new ShardRequested(STUDY, 0, 1, Part.split("{}".getBytes(UTF_8)).get(0));
  private static final byte[] VALUE = CloudEvent.encode("test", REQUEST);

  private final List<RecordRejected> letters = new ArrayList<>();
  private final Inbox inbox = new Inbox(letters::add, "test", new SimpleMeterRegistry());

  private void receive(String topic, byte[] value, Consumer<Event> handler) {
    inbox.receive(new ConsumerRecord<>(topic, 2, 7, REQUEST.key(), value), handler);
  }

  private static Consumer<Event> failing(RuntimeException fault) {
    return event -> {
      throw fault;
    };
  }

  @Test
  void aDatabaseThatIsDownIsWaitedFor() {
    AtomicInteger attempts = new AtomicInteger();
    receive(
        REQUEST.topic(),
        VALUE,
        event -> {
          if (attempts.incrementAndGet() < 3) {
            throw new IllegalStateException(new SQLException("refused", "08001"));
          }
        });

    assertThat(attempts).hasValue(3);
    assertThat(letters).isEmpty();
  }

  @Test
  void aBrokenConstraintIsADeadLetterThatNamesItsStudy() {
    receive(
        REQUEST.topic(),
        VALUE,
        failing(new IllegalStateException("twice", new SQLException("duplicate", "23505"))));

    assertThat(letters).hasSize(1);
    assertThat(letters.get(0).reason()).isEqualTo("twice");
    assertThat(letters.get(0).study()).isEqualTo(STUDY);
  }

  @Test
  void aLargeUnreadableRecordIsTracedByItsKeyAndItsLetterFitsTheBroker() {
    List<Event> handled = new ArrayList<>();
    receive(REQUEST.topic(), new byte[1_000_000], handled::add);

    assertThat(handled).isEmpty();
    assertThat(letters.get(0).studyId()).isEqualTo(STUDY.id());
    assertThat(letters.get(0).original().truncated()).isTrue();
    assertThat(CloudEvent.encode("test", letters.get(0)).length).isLessThan(1_000_000);
  }

  @Test
  void anEventOnTheWrongTopicIsNotHandled() {
    receive(Topics.MODELS, VALUE, event -> {});

    assertThat(letters.get(0).reason()).contains(Topics.LIVE_SHARDS);
  }

  @Test
  void anUnreadableDeadLetterBreedsNoOther() {
    receive(Topics.DEAD_LETTERS, new byte[1], event -> {});

    assertThat(letters).isEmpty();
  }

  @Test
  void aFaultWhileStoppingLeavesTheRecordForTheNextStart() {
    inbox.stop(new ShutdownEvent());

    assertThatThrownBy(
            () -> receive(REQUEST.topic(), VALUE, failing(new IllegalStateException("closed"))))
        .hasMessage("closed");
    assertThat(letters).isEmpty();
  }
}
