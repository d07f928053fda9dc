package io.gridrisk.system;

import io.debezium.engine.ChangeEvent;
import io.debezium.engine.DebeziumEngine;
import java.io.IOException;
import java.util.Map;
import java.util.Properties;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Debezium's embedded engine with the settings of config/gis/connector.json. */
final class Connector implements AutoCloseable {
  final Queue<ProducerRecord<String, String>> sent = new ConcurrentLinkedQueue<>();
  private final Consumer<ProducerRecord<String, String>> topics;
  private final DebeziumEngine<ChangeEvent<String, String>> engine;
  private volatile Throwable failure;

  Connector(
      PostGis database,
      Consumer<ProducerRecord<String, String>> topics,
      Map<String, String> overrides) {
    this.topics = topics;
    Properties settings = new Properties();
    Json.parse(Repository.read(Repository.ROOT.resolve("config/gis/connector.json")))
        .properties()
        .forEach(setting -> settings.put(setting.getKey(), setting.getValue().asText()));
    settings.putAll(overrides);
    settings.put("name", settings.get("topic.prefix"));
    settings.put("slot.name", settings.get("topic.prefix"));
    settings.put("database.hostname", "127.0.0.1");
    settings.put("database.port", Integer.toString(database.port));
    settings.put("database.dbname", "postgres");
    settings.put("database.password", database.password);
    settings.put("offset.storage", "org.apache.kafka.connect.storage.MemoryOffsetBackingStore");
    engine =
        DebeziumEngine.create(io.debezium.engine.format.Json.class)
            .using(settings)
            .using(
                (success, message, error) ->
                    failure = success ? null : new AssertionError(message, error))
            .notifying(this::pass)
            .build();
    Thread thread = new Thread(engine, "debezium");
    thread.setDaemon(true);
    thread.start();
  }

  private void pass(ChangeEvent<String, String> event) {
    var record = new ProducerRecord<>(event.destination(), event.key(), event.value());
    sent.add(record);
    topics.accept(record);
  }

  void awaitSnapshot() {
    Patience.await("the snapshot")
        .until(
            () -> {
              if (failure != null) {
                throw new AssertionError("Debezium stopped.", failure);
              }
              return sent.stream()
                  .anyMatch(record -> record.value().contains("\"snapshot\":\"last\""));
            });
  }

  @Override
  public void close() throws IOException {
    if (failure == null) {
      engine.close();
    }
  }
}
