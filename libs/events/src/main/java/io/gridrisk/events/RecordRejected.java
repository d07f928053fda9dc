package io.gridrisk.events;

import static java.util.Objects.requireNonNull;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A dead letter: a record that a service could not handle, and why.
 *
 * @param studyId the study that must end as failed, if the record's key or value names one
 * @param study that study in full, if the value could be read
 */
public record RecordRejected(
    String service,
    String reason,
    Original original,
    @Nullable UUID studyId,
    @Nullable StudySpec study)
    implements Event {

  /**
   * Where the record lies, and a copy of it.
   *
   * @param truncated whether the copy is only the start of a long value
   */
  public record Original(
      String topic,
      int partition,
      long offset,
      @Nullable String key,
      String valueBase64,
      boolean truncated) {}

  public RecordRejected {
    requireNonNull(reason, "reason is missing");
    requireNonNull(original, "original is missing");
  }

  @Override
  public String topic() {
    return Topics.DEAD_LETTERS;
  }

  @Override
  public String key() {
    return studyId == null ? original.topic() : studyId.toString();
  }
}
