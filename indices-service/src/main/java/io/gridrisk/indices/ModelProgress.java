package io.gridrisk.indices;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;

/**
 * What has been heard of a model's versions. Its row is the lock under which its studies change.
 */
@Entity
class ModelProgress {
  @Id private String id = "";
  private long newestVersion;
  private long deletedVersion;
  private long supersededVersion;
  private long indicesVersion;
  private String headline = "{}";

  protected ModelProgress() {}

  String id() {
    return id;
  }

  boolean isDeleted(long version) {
    return version <= deletedVersion;
  }

  boolean isSuperseded(long version) {
    return version < newestVersion;
  }

  /** The version whose indices are the newest, if any has them. */
  @Nullable Long indicesVersion() {
    return isDeleted(indicesVersion) ? null : indicesVersion;
  }

  String headline() {
    return headline;
  }

  void hearOf(long version) {
    newestVersion = Math.max(newestVersion, version);
  }

  void noteSuperseded(long version) {
    supersededVersion = Math.max(supersededVersion, version);
  }

  /** Whether a study has been superseded since the last that gave indices. */
  boolean isStarving() {
    return supersededVersion > Math.max(indicesVersion, deletedVersion);
  }

  void deleteUpTo(long version) {
    deletedVersion = Math.max(deletedVersion, version);
    hearOf(version);
  }

  /** Takes a version's indices unless newer ones are here, and says whether it did. */
  boolean advanceIndices(long version, String headlineJson) {
    if (version <= indicesVersion) {
      return false;
    }
    indicesVersion = version;
    headline = headlineJson;
    return true;
  }
}
