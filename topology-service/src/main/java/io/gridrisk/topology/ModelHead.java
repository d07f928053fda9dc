package io.gridrisk.topology;

import io.gridrisk.engine.Model;
import io.gridrisk.events.StudySpec;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A model's newest version. Its row is the lock under which the model changes. */
@Entity
class ModelHead {
  @Id private String id = "";
  private long version;
  private long announcedVersion;
  private boolean deleted;
  private String kind = "";
  private @Nullable String name;
  private String sha256 = "";
  private Instant updatedAt = Instant.EPOCH;

  @ElementCollection
  @CollectionTable(name = "model_reference", joinColumns = @JoinColumn(name = "model_id"))
  @Column(name = "referenced_id")
  private Set<String> referencedIds = new HashSet<>();

  /** A row of the list of models. */
  record Summary(
      String id,
      String kind,
      @Nullable String name,
      long version,
      Instant updatedAt,
      SortedSet<String> references) {}

  protected ModelHead() {}

  String id() {
    return id;
  }

  long version() {
    return version;
  }

  String kind() {
    return kind;
  }

  /** False for a model that was deleted or never stored. */
  boolean exists() {
    return !deleted;
  }

  boolean holds(String contentSha256) {
    return !deleted && sha256.equals(contentSha256);
  }

  SortedSet<String> references() {
    return new TreeSet<>(referencedIds);
  }

  StudySpec.Pin pin() {
    return new StudySpec.Pin(version, sha256);
  }

  Summary summary() {
    return new Summary(id, kind, name, version, updatedAt, references());
  }

  void replace(Model model, List<String> references, String contentSha256) {
    String modelName = model.name();
    deleted = false;
    kind = model.kind();
    name = modelName == null ? null : modelName.replace('\0', ' ');
    sha256 = contentSha256;
    referencedIds.retainAll(references);
    referencedIds.addAll(references);
  }

  /** Whether its newest version has yet to be published and studied. */
  boolean awaitsAnnouncement() {
    return !deleted && announcedVersion < version;
  }

  /** Whether an older version has not been announced either. */
  boolean skipsVersions() {
    return announcedVersion < version - 1;
  }

  void markAnnounced() {
    announcedVersion = version;
  }

  void nextVersion(Instant now) {
    version++;
    updatedAt = now;
  }

  void delete() {
    deleted = true;
    name = null;
    referencedIds.clear();
  }
}
