package io.gridrisk.events.internal.study;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Studies;
import io.gridrisk.engine.StudyType;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelJson;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** Prepares a study once for all its shards, from models that topology-service serves by hash. */
@Singleton
public final class PreparedStudies {
  private static final Duration IDLE = Duration.ofMinutes(10);

  private final Peer topology;

  // Soft values let a large study's memory go when another needs it.
  private final Cache<String, Model> models =
      Caffeine.newBuilder().maximumSize(256).expireAfterAccess(IDLE).softValues().build();
  private final Cache<StudySpec, PreparedStudy<?, ?, ?>> studies =
      Caffeine.newBuilder()
          .initialCapacity(256)
          .maximumSize(16)
          .expireAfterAccess(IDLE)
          .softValues()
          .build();

  PreparedStudies(Peers peers) {
    this.topology = peers.topology();
  }

  public PreparedStudy<?, ?, ?> get(StudySpec spec) {
    return studies.get(spec, unknown -> prepare(spec, this::model));
  }

  /** Prepares a study that is needed only once, and so keeps no copy of its own model. */
  public PreparedStudy<?, ?, ?> prepare(StudySpec spec) {
    return prepare(
        spec, (id, sha256) -> id.equals(spec.modelId()) ? fetch(id, sha256) : model(id, sha256));
  }

  private static PreparedStudy<?, ?, ?> prepare(
      StudySpec spec, BiFunction<String, String, Model> source) {
    StudyType<?, ?, ?> type = Studies.named(spec.type());
    Map<String, Model> pinned = new HashMap<>();
    spec.models().forEach((id, pin) -> pinned.put(id, source.apply(id, pin.sha256())));
    return PreparedStudy.of(type, spec, pinned);
  }

  Model model(String id, String sha256) {
    return models.get(sha256, unknown -> fetch(id, sha256));
  }

  private Model fetch(String id, String sha256) {
    byte[] json = topology.fetch(topology.request("/contents/%s?model=%s", sha256, id));
    return ModelJson.read(new InputFile(id + ".json", json));
  }
}
