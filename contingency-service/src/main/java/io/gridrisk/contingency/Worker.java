package io.gridrisk.contingency;

import io.gridrisk.events.ShardFinished;
import io.gridrisk.events.ShardKey;
import io.gridrisk.events.ShardRequested;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import io.gridrisk.events.internal.messaging.Inbox;
import io.gridrisk.events.internal.messaging.Publisher;
import io.gridrisk.events.internal.study.PreparedStudies;
import io.gridrisk.events.internal.study.PreparedStudy;
import io.gridrisk.events.internal.study.StudiesInParts;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/** Runs the shards of both topics. A shard that comes twice gives the same partial twice. */
@Singleton
final class Worker {
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final Inbox inbox;
  private final Publisher publisher;
  private final PreparedStudies studies;
  private final StudiesInParts inParts;
  private final Peer indices;
  private final MeterRegistry metrics;
  private final int threads;
  private final @Nullable Deaths deaths;
  private final Map<String, Turns> turnsByType = new ConcurrentHashMap<>();

  Worker(
      Inbox inbox,
      Publisher publisher,
      PreparedStudies studies,
      StudiesInParts inParts,
      Peers peers,
      MeterRegistry metrics,
      @ConfigProperty(name = "worker.threads") int threads,
      @ConfigProperty(name = "worker.deaths-folder") Optional<String> deathsFolder)
      throws IOException {
    this.threads = threads;
    this.deaths = deathsFolder.isEmpty() ? null : new Deaths(Path.of(deathsFolder.get()));
    this.inbox = inbox;
    this.publisher = publisher;
    this.studies = studies;
    this.inParts = inParts;
    this.indices = peers.indices();
    this.metrics = metrics;
    metrics.counter("gridrisk.shards.skipped"); // So that Prometheus sees the zero.
  }

  void stop(@Observes ShutdownEvent event) {
    if (deaths != null) {
      deaths.stopInOrder();
    }
  }

  @Incoming("live")
  @Blocking(value = "live", ordered = false)
  public void live(ConsumerRecord<String, byte[]> record) {
    inbox.receive(record, event -> runInTurn((ShardRequested) event));
  }

  @Incoming("batch")
  @Blocking(value = "batch", ordered = false)
  public void batch(ConsumerRecord<String, byte[]> record) {
    inbox.receive(record, event -> run((ShardRequested) event));
  }

  /**
   * Each type of study takes its own turns, so a substation never waits for a grid's shard. Within
   * a type the study with the fewest shards goes first, so a new grid passes the later rounds of
   * others.
   */
  private void runInTurn(ShardRequested request) {
    turnsByType
        .computeIfAbsent(request.study().type(), type -> new Turns(threads))
        .take(request.shardsPlanned(), () -> run(request));
  }

  private void run(ShardRequested request) {
    StudySpec spec = request.study();
    if (!isWanted(spec, request.index())) {
      metrics.counter("gridrisk.shards.skipped").increment();
      return;
    }
    publisher.publish(
        deaths == null
            ? compute(request)
            : deaths.guard(new ShardKey(spec.id(), request.index()), () -> compute(request)));
  }

  private List<ShardFinished> compute(ShardRequested request) {
    StudySpec spec = request.study();
    PreparedStudy<?, ?, ?> study = spec.partsSha256() == null ? studies.get(spec) : null;
    long start = System.nanoTime();
    List<ShardFinished> parts = study == null ? inParts.run(request) : study.run(request);
    metrics
        .timer("gridrisk.shards.run", "topic", request.topic())
        .record(Duration.ofNanos(System.nanoTime() - start));
    return parts;
  }

  /** Skipping only saves work, so in doubt the shard is run. */
  private boolean isWanted(StudySpec spec, int shard) {
    try {
      var question =
          indices.request(
              "/studies/%s/wanted?model=%s&version=%s&default=%s&shard=%s",
              spec.id(), spec.modelId(), spec.version(), spec.defaultStudy(), shard);
      return Json.read(indices.fetch(question.timeout(PATIENCE)), Boolean.class);
    } catch (Faults.UnavailableException e) {
      return true;
    }
  }
}
