package io.gridrisk.system;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Prints the size of the data folder while models are stored, edited, studied and deleted over and
 * over. It runs only when asked: see docs/benchmarks.md.
 */
class DiskBenchmark {
  private static final int MINUTES = Integer.getInteger("gridrisk.minutes", 10);

  @Test
  void storeEditStudyAndDelete() throws Exception {
    Map<String, String> settings =
        Map.of(
            "JAVA_OPTS",
            "-Dgridrisk.examples=" + Repository.scratch("no-examples"),
            "GRIDRISK_WORK_RETENTION",
            "5s");
    try (RunningStack stack = RunningStack.start(Repository.scratch("disk"), 0, 1, settings)) {
      Path data = stack.data();
      Instant start = Instant.now();
      int rounds = 0;
      System.out.println(
          "minute rounds | MB of tables, WAL, shards and partials, other topics, logs");
      for (int minute = 0; minute <= MINUTES; minute++) {
        while (Duration.between(start, Instant.now()).toMinutes() < minute) {
          round(stack.gateway(), rounds++);
        }
        double work = megabytes(data, "kafka/gridrisk.shards.* kafka/gridrisk.equivalent-states-*");
        System.out.printf(
            "%6d %6d | %.1f %.1f %.1f %.1f %.1f%n",
            minute,
            rounds,
            megabytes(data, "postgres/base"),
            megabytes(data, "postgres/pg_wal"),
            work,
            megabytes(data, "kafka") - work,
            megabytes(data, "logs"));
      }
    }
  }

  private static void round(Gateway gateway, int round) throws IOException {
    String id = "feeders-" + round;
    var model = Feeders.bus4(id);
    for (int edit = 1; edit <= 3; edit++) {
      model.withObject("/loads/0").put("customers", 1000 * round + edit);
      gateway.awaitIndices(id, gateway.put(model));
    }
    gateway.awaitStudy(
        gateway.startStudy(
            "risk", id, Map.of("method", "simulation", "years", 2000, "seed", round)),
        "done");
    gateway.request().delete("/api/models/" + id).then().statusCode(204);
  }

  /** The blocks in use, since Kafka's indexes are sparse files. */
  private static double megabytes(Path data, String glob) throws IOException {
    Process du =
        new ProcessBuilder("sh", "-c", "du -skc " + glob + " | tail -1 | cut -f1")
            .directory(data.toFile())
            .start();
    return Long.parseLong(du.inputReader().readLine()) / 1024.0;
  }
}
