package io.gridrisk.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.formats.ModelJson;
import io.gridrisk.formats.StudyJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Keeps the workers full with studies of Ivaiporã to order 4, some 80 core-seconds each. */
final class LongStudies implements AutoCloseable {
  /** With two, one still fills the workers when the other ends. */
  private static final int AT_ONCE = 2;

  private static final int LAST_SHARDS = 6;

  private final Gateway gateway;
  private final String modelId;
  private final List<String> studies = new ArrayList<>();

  LongStudies(Gateway gateway) {
    this(gateway, "benchmark-substation-" + System.nanoTime());
  }

  LongStudies(Gateway gateway, String modelId) {
    this.modelId = modelId;
    this.gateway = gateway;
    byte[] json = ModelJson.write(Inputs.read("examples/substations/ivaipora.json").get(0));
    ObjectNode model = ((ObjectNode) Gateway.parse(json)).put("id", modelId);
    gateway.send("PUT", "/api/models/" + modelId, StudyJson.write(model)).join();
  }

  /** Runs one study by itself, and gives it when it is done. */
  JsonNode runOne(int order) throws InterruptedException {
    String path = begin(order);
    JsonNode study = gateway.get(path);
    while (study.path("status").asText().equals("running")) {
      // Each look takes processor time from the workers, so it looks often only near the end.
      int left = study.path("shardsPlanned").asInt() - study.path("shardsDone").asInt();
      Thread.sleep(left > LAST_SHARDS ? 2000 : 200);
      study = gateway.get(path);
    }
    if (!study.path("status").asText().equals("done")) {
      throw new IllegalStateException("The long study ended so: " + study);
    }
    return study;
  }

  /** Returns once the workers are seen to be at it. */
  void start() throws InterruptedException {
    long deadline = System.nanoTime() + Gateway.PATIENCE.toNanos();
    while (keepRunning() == 0) {
      if (System.nanoTime() - deadline > 0) {
        throw new IllegalStateException("The long study never began.");
      }
      Thread.sleep(250);
    }
  }

  /** Replaces the studies that have ended, and returns the shards done in all. */
  int keepRunning() {
    int running = 0;
    int shardsDone = 0;
    for (String path : studies) {
      JsonNode study = gateway.get(path);
      String status = study.path("status").asText();
      if (status.equals("running")) {
        running++;
      } else if (!status.equals("done")) {
        throw new IllegalStateException("The long study is " + status + ": " + study.path("error"));
      }
      shardsDone += study.path("shardsDone").asInt();
    }
    for (; running < AT_ONCE; running++) {
      studies.add(begin(4));
    }
    return shardsDone;
  }

  private String begin(int order) {
    byte[] request =
        StudyJson.write(
            Map.of("type", "nodal", "model", modelId, "options", Map.of("order", order)));
    return "/api/studies/"
        + gateway.send("POST", "/api/studies", request).join().path("id").asText();
  }

  @Override
  public void close() {
    studies.forEach(gateway::delete);
    gateway.delete("/api/models/" + modelId);
  }
}
