package io.gridrisk.indices;

import io.gridrisk.events.internal.Settings;
import io.gridrisk.events.internal.http.ProblemException;
import jakarta.inject.Singleton;

/**
 * Bounds the users' studies that run or wait for a worker. It takes no lock, so requests that come
 * at the same moment may pass the limit together.
 */
@Singleton
final class StudyQueue {
  private final Rows rows;
  private final int maxStudies;

  StudyQueue(Rows rows, Settings settings) {
    this.rows = rows;
    maxStudies = settings.maxQueuedStudies();
  }

  /** Refuses one more with 429. */
  void checkRoom() {
    String count = "select count(*) from study where status = 'RUNNING' and not default_study";
    if (rows.select(count, row -> row.getLong(1)).get(0) >= maxStudies) {
      throw new ProblemException(
          429,
          maxStudies
              + " studies are already running or waiting. Wait for some, or cancel those that"
              + " GET /api/studies?status=running lists.");
    }
  }
}
