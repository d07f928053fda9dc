package io.gridrisk.contingency;

import io.gridrisk.events.ShardKey;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * Counts how often this worker has died in each shard, so that one that crashes the solver or
 * exceeds a container's memory does not end every restart. A shard has a file while it runs, whose
 * length is the count if the worker never gets to delete it.
 */
final class Deaths {
  static final int MAX_PER_SHARD = 3;

  private static final Logger LOG = Logger.getLogger(Deaths.class);
  private static final String SUFFIX = ".deaths";

  /** By then another worker has finished the shard. */
  private static final Duration FORGOTTEN_AFTER = Duration.ofDays(7);

  private final Path folder;
  private final Map<Path, Integer> counts = new HashMap<>();
  private final Set<Path> running = ConcurrentHashMap.newKeySet();

  /** Reads what earlier lives of the worker left in a folder that is its alone. */
  Deaths(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    Instant forgotten = Instant.now().minus(FORGOTTEN_AFTER);
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
      for (Path file : files) {
        if (Files.getLastModifiedTime(file).toInstant().isBefore(forgotten)) {
          Files.delete(file);
        } else {
          counts.put(file, (int) Files.size(file));
        }
      }
    }
  }

  /** Runs a shard, or throws if the worker has died in it too often. */
  <T> T guard(ShardKey shard, Supplier<T> work) {
    Path file = folder.resolve(shard.studyId() + "-" + shard.index() + SUFFIX);
    int deaths = counts.getOrDefault(file, 0);
    if (deaths >= MAX_PER_SHARD) {
      throw new IllegalStateException(
          ("A worker died %d times while it ran shard %d of this study. Its log, or the system's,"
                  + " may say why. If memory ran out, give the workers more, and run the study again.")
              .formatted(deaths, shard.index()));
    }
    running.add(file);
    write(file, deaths + 1);
    try {
      return work.get();
    } finally {
      running.remove(file);
      write(file, 0);
    }
  }

  /** A stop on request is no shard's fault. */
  void stopInOrder() {
    running.forEach(file -> write(file, counts.getOrDefault(file, 0)));
  }

  /** A full disk must not fail a shard that would run. */
  private static void write(Path file, int deaths) {
    try {
      if (deaths == 0) {
        Files.deleteIfExists(file);
      } else {
        Files.write(file, new byte[deaths]);
      }
    } catch (IOException e) {
      LOG.warnf("A death in this shard may be miscounted: %s", e);
    }
  }
}
