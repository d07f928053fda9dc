package io.gridrisk.indices;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import io.gridrisk.events.internal.study.Pins;
import io.gridrisk.events.internal.study.PreparedStudies;
import io.gridrisk.formats.StudyJson;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Semaphore;

/**
 * The detailed results of studies in parts. Each section's share of the indices moves with every
 * edit, so a result is worked out when it is first read, by a run of the whole version.
 */
@Singleton
final class WholeResults {
  private static final int MAX_STORED_BYTES = 32 * 1024 * 1024;
  private static final int STORED_VERSIONS = 10;

  /** The recent results may fill an eighth of the heap, and are eight at most. */
  private static final long RECENT_BYTES = Runtime.getRuntime().maxMemory() / 8;

  private static final int LEAST_WEIGHT = (int) Math.min(RECENT_BYTES / 8, Integer.MAX_VALUE);

  private final PreparedStudies studies;
  private final Peer topology;
  private final Rows rows;
  private final Semaphore runs = new Semaphore(2, true);
  private final Cache<Map<String, StudySpec.Pin>, String> recent =
      Caffeine.newBuilder()
          .initialCapacity(256)
          .maximumWeight(RECENT_BYTES)
          .weigher(
              (Map<String, StudySpec.Pin> pins, String json) ->
                  Math.max(json.length(), LEAST_WEIGHT))
          .expireAfterAccess(Duration.ofMinutes(10))
          .softValues()
          .build();

  WholeResults(PreparedStudies studies, Peers peers, Rows rows) {
    this.studies = studies;
    this.topology = peers.topology();
    this.rows = rows;
  }

  /** Of a study that is done. */
  String of(StudySpec spec) {
    return recent.get(spec.models(), pins -> run(spec));
  }

  /** Of any version of a model whose default study is of this type. */
  String of(String modelId, long version, String type) {
    Pins pins =
        Json.read(
            topology.fetch(topology.request("/models/%s/pins?version=%s", modelId, version)),
            Pins.class);
    return of(new StudySpec(UUID.randomUUID(), type, modelId, true, Map.of(), pins.models()));
  }

  private String run(StudySpec spec) {
    byte[] json;
    runs.acquireUninterruptibly();
    try {
      json = StudyJson.write(studies.prepare(spec).runHere());
    } finally {
      runs.release();
    }
    if (json.length <= MAX_STORED_BYTES) {
      rows.change(
          "insert into study_result select id, ? from study where id = ? for key share on conflict do nothing",
          json,
          spec.id());
      removeOlder(spec.modelId());
    }
    return new String(json, UTF_8);
  }

  /** A dashboard reads every version, and a result can be a thousand times the size of its edit. */
  private void removeOlder(String modelId) {
    rows.change(
        """
        delete from study_result where study_id in (
          select id from study join study_result on study_id = id
          where model_id = ? and default_study and spec like '%"partsSha256":"%'
          order by version desc offset ?)
        """,
        modelId, STORED_VERSIONS);
  }
}
