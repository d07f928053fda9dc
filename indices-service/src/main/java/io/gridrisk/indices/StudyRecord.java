package io.gridrisk.indices;

import com.fasterxml.jackson.core.type.TypeReference;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.StudyStatus;
import io.gridrisk.events.StudyUpdated;
import io.gridrisk.events.internal.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A study and how far it has come. */
@Entity
@Table(name = "study")
class StudyRecord {
  private static final Duration PROGRESS_INTERVAL = Duration.ofMillis(250);

  @Id private UUID id = new UUID(0, 0);
  private String modelId = "";
  private long version;
  private boolean defaultStudy;
  private String type = "";
  private String spec = "";

  @Enumerated(EnumType.STRING)
  private StudyStatus status = StudyStatus.RUNNING;

  private int shardsDone;
  private int shardsPlanned;
  private String convergence = "[]";
  private @Nullable String error;
  private @Nullable String headline;

  @SuppressWarnings("UnusedVariable") // Read by queries.
  private Instant createdAt = Instant.now();

  private Instant announcedAt = Instant.now();

  protected StudyRecord() {}

  StudyRecord(StudySpec spec, int shardsPlanned) {
    this.id = spec.id();
    this.modelId = spec.modelId();
    this.version = spec.version();
    this.defaultStudy = spec.defaultStudy();
    this.type = spec.type();
    this.spec = Json.text(spec);
    this.shardsPlanned = shardsPlanned;
  }

  UUID id() {
    return id;
  }

  StudySpec spec() {
    return Json.read(spec, StudySpec.class);
  }

  int shardsPlanned() {
    return shardsPlanned;
  }

  boolean isRunning() {
    return status == StudyStatus.RUNNING;
  }

  /** Whether it waits to be merged or planned further, with this many shards done. */
  boolean hasFinishedRound(int shards) {
    return isRunning() && shardsDone == shards && shardsPlanned == shards;
  }

  void countShard() {
    shardsDone++;
  }

  void restart(int shards) {
    shardsDone = 0;
    shardsPlanned = shards;
    convergence = "[]";
  }

  void planMore(int shards) {
    shardsPlanned += shards;
  }

  void converge(List<Map<String, Double>> estimates) {
    convergence = Json.text(estimates);
  }

  /** The headline figures as JSON, once it is done. */
  @Nullable String headline() {
    return headline;
  }

  void report(Map<String, Double> figures) {
    headline = Json.text(figures);
  }

  void end(StudyStatus outcome, @Nullable String reason) {
    status = outcome;
    error = reason;
  }

  /** Whether to publish its progress now, which is so a few times a second at most. */
  boolean takeTurnToAnnounce(Instant now) {
    if (now.isBefore(announcedAt.plus(PROGRESS_INTERVAL))) {
      return false;
    }
    announcedAt = now;
    return true;
  }

  StudyUpdated state() {
    return new StudyUpdated(
        id,
        type,
        modelId,
        version,
        defaultStudy,
        status,
        shardsDone,
        shardsPlanned,
        Json.read(convergence, new TypeReference<List<Map<String, Double>>>() {}),
        error);
  }
}
