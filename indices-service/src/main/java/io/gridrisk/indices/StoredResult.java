package io.gridrisk.indices;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** A study's result, or its best so far, byte for byte as the command line writes it. */
@Entity
@Table(name = "study_result")
class StoredResult {
  @SuppressWarnings("UnusedVariable") // Read by Hibernate.
  @Id
  private UUID studyId = new UUID(0, 0);

  private byte[] json = {};

  protected StoredResult() {}

  StoredResult(UUID studyId, byte[] json) {
    this.studyId = studyId;
    this.json = json;
  }

  String text() {
    return new String(json, UTF_8);
  }
}
