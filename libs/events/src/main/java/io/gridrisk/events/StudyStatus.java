package io.gridrisk.events;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where a study stands. Once it has left {@link #RUNNING} it never changes. */
public enum StudyStatus {
  RUNNING,
  DONE,
  FAILED,
  CANCELLED,
  SUPERSEDED;

  /** The spelling in routes and events. */
  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
