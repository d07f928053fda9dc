package io.gridrisk.topology;

import io.gridrisk.events.StudySpec;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.audit.Author;
import io.gridrisk.events.internal.study.Pins;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.io.Serializable;
import java.time.Instant;
import java.util.Map;

/** One version of a model, with the versions that its references had when it was made. */
@Entity
class ModelVersion {
  @EmbeddedId private Key key = new Key("", 0);
  private String sha256 = "";
  private String pins = "";

  private Instant storedAt = Instant.EPOCH;
  private String origin = "";
  private String authorId = "";
  private String authorName = "";

  /** A row of the list of a model's versions. */
  record Summary(long version, Instant storedAt, String origin, Author author) {}

  @Embeddable
  record Key(String modelId, long version) implements Serializable {}

  protected ModelVersion() {}

  ModelVersion(ModelHead head, Map<String, StudySpec.Pin> pins, Instant storedAt, Cause cause) {
    this.key = new Key(head.id(), head.version());
    this.sha256 = head.pin().sha256();
    this.pins = Json.text(new Pins(pins));
    this.storedAt = storedAt;
    this.origin = cause.origin();
    this.authorId = cause.author().id();
    this.authorName = cause.author().name();
  }

  Summary summary() {
    return new Summary(version(), storedAt, origin, new Author(authorId, authorName));
  }

  long version() {
    return key.version();
  }

  String sha256() {
    return sha256;
  }

  Pins pins() {
    return Json.read(pins, Pins.class);
  }
}
