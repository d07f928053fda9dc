package io.gridrisk.events;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to work on a study. Every event about a shard carries it, so that events may
 * arrive in any order.
 *
 * @param defaultStudy whether it gives the version its indices, rather than a user having asked
 * @param models the studied model and all that it refers to, directly or not, by id
 * @param partsSha256 of the list of the version's parts, if the study is merged from theirs
 */
public record StudySpec(
    UUID id,
    String type,
    String modelId,
    boolean defaultStudy,
    Map<String, String> options,
    Map<String, Pin> models,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String partsSha256) {

  /** A study that is not run in parts. */
  public StudySpec(
      UUID id,
      String type,
      String modelId,
      boolean defaultStudy,
      Map<String, String> options,
      Map<String, Pin> models) {
    this(id, type, modelId, defaultStudy, options, models, null);
  }

  /** One version of a model, and the hash by which its content is fetched. */
  public record Pin(long version, String sha256) {
    public Pin {
      requireNonNull(sha256, "sha256 is missing");
    }
  }

  public StudySpec {
    requireNonNull(id, "id is missing");
    requireNonNull(type, "type is missing");
    options =
        Collections.unmodifiableMap(new TreeMap<>(requireNonNull(options, "options is missing")));
    models =
        Collections.unmodifiableMap(new TreeMap<>(requireNonNull(models, "models is missing")));
    requireNonNull(
        models.get(requireNonNull(modelId, "modelId is missing")),
        "models lacks the studied model");
  }

  /** The version of the studied model. */
  public long version() {
    return requireNonNull(models.get(modelId)).version();
  }
}
