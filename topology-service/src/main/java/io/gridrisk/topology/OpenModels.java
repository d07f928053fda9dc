package io.gridrisk.topology;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.gridrisk.engine.Model;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.formats.ModelJson;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the newest versions in memory. The database decides: one whose hash is not the wanted one
 * catches up with it, or is not used.
 */
@Singleton
final class OpenModels {
  /** Rows and their indexes take about five times their JSON, and may fill half of the heap. */
  private static final long MAX_JSON_KILOBYTES = Runtime.getRuntime().maxMemory() / 10 / 1024;

  private static final int READER_PATIENCE_MILLIS = 200;

  private final Contents contents;
  private final Counter loaded;
  private final Cache<String, OpenModel> newest =
      Caffeine.newBuilder()
          .maximumWeight(MAX_JSON_KILOBYTES)
          .weigher((String id, OpenModel open) -> 1 + (int) (open.bytes() / 1024))
          .softValues()
          .build();

  OpenModels(Contents contents, MeterRegistry metrics) {
    this.loaded = metrics.counter("gridrisk.models.loaded");
    this.contents = contents;
  }

  /** Gives it locked, to a caller who holds the model's lock in the database. */
  @SuppressWarnings("LockNotBeforeTry") // Revision.close unlocks it.
  OpenModel take(String id, String sha256) {
    OpenModel open = newest.getIfPresent(id);
    if (open != null) {
      open.lock.lock();
      boolean current = false;
      try {
        current = open.holds(sha256) || open.catchUp(sha256, contents);
      } finally {
        if (!current) {
          open.lock.unlock();
        }
      }
      if (current) {
        return open;
      }
    }
    loaded.increment();
    return adopt(id, OpenModel.of(id, sha256, contents.chain(id, sha256)));
  }

  /** As {@link #take}, for a model that has just been stored whole. */
  OpenModel adopt(String id, OpenModel open) {
    open.lock.lock();
    newest.put(id, open);
    return open;
  }

  void forget(String id) {
    newest.invalidate(id);
  }

  Model model(String id, String sha256) {
    Model model = inMemory(id, sha256);
    return model != null
        ? model
        : OpenModel.of(id, sha256, contents.chain(id, sha256)).rows.model();
  }

  byte[] json(String id, String sha256) {
    return contents.isDelta(sha256)
        ? ModelJson.write(model(id, sha256))
        : contents.chain(id, sha256).get(0);
  }

  /** A reader may hold other locks, so it does not wait long for a writer. */
  private @Nullable Model inMemory(String id, String sha256) {
    OpenModel open = newest.getIfPresent(id);
    try {
      if (open == null
          || open.lock.isHeldByCurrentThread()
          || !open.lock.tryLock(READER_PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
        return null;
      }
    } catch (InterruptedException e) {
      throw Faults.interrupted(e);
    }
    try {
      return open.holds(sha256) ? open.rows.model() : null;
    } finally {
      open.lock.unlock();
    }
  }
}
