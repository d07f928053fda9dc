package io.gridrisk.events.internal.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrisk.events.internal.Faults;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.MockProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;

class SenderTest {
  /** Answers one record as Kafka's producer does when it has waited in vain for the broker. */
  private static final class BackAfterOneRefusal extends MockProducer<String, byte[]> {
    private boolean back;

    BackAfterOneRefusal() {
      super(true, null, new StringSerializer(), new ByteArraySerializer());
    }

    @Override
    public synchronized Future<RecordMetadata> send(ProducerRecord<String, byte[]> record) {
      if (back) {
        return super.send(record);
      }
      back = true;
      return CompletableFuture.failedFuture(new TimeoutException("No metadata"));
    }
  }

  @Test
  void noRecordOvertakesOneThatTheBrokerWasDownFor() {
    var producer = new BackAfterOneRefusal();
    Sender sender = new Sender(producer);
    List<ProducerRecord<String, byte[]>> records =
        Stream.of("first", "second")
            .map(key -> new ProducerRecord<>("topic", key, new byte[0]))
            .toList();

    assertThatThrownBy(() -> sender.send(records)).matches(Faults::willPass);
    sender.send(records);

    assertThat(producer.history())
        .extracting(ProducerRecord::key)
        .containsExactly("first", "second");
  }
}
