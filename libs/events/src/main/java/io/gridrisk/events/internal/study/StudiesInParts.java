package io.gridrisk.events.internal.study;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.Studies;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.internal.DividedStudy;
import io.gridrisk.engine.internal.Division;
import io.gridrisk.events.Part;
import io.gridrisk.events.ShardFinished;
import io.gridrisk.events.ShardRequested;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.formats.StudyJson;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs and merges the default studies that come in parts. Outcomes are remembered by their parts'
 * hashes; one that has been forgotten is simply asked for again.
 */
@Singleton
public final class StudiesInParts {
  private static final int MAX_SHARDS = 12;

  /** The few parts that an edit touches go together: a shard's journey costs as much as a part. */
  private static final int PARTS_IN_SHARD = 4;

  private static final int MAX_REFUSALS = 10;

  private final Peer topology;
  private final PreparedStudies wholeModels;
  private final Counter partsRun;
  private final Cache<String, Outcome> outcomes =
      Caffeine.newBuilder().initialCapacity(4096).maximumSize(100_000).build();
  private final Cache<String, Packed.Parts> lists = Caffeine.newBuilder().maximumSize(64).build();
  private final Cache<String, Model> pieces =
      Caffeine.newBuilder()
          .initialCapacity(4096)
          .maximumSize(256)
          .expireAfterAccess(Duration.ofMinutes(10))
          .softValues()
          .build();

  /** A part's sums, or else why it cannot be studied. */
  record Outcome(String part, @Nullable JsonNode sums, List<Problem> refusal) {}

  record Partial(List<Outcome> outcomes) {}

  StudiesInParts(Peers peers, PreparedStudies wholeModels, MeterRegistry metrics) {
    this.topology = peers.topology();
    this.wholeModels = wholeModels;
    this.partsRun = metrics.counter("gridrisk.parts.run");
  }

  /** Runs a shard, and gives the events that carry its partial. */
  public List<ShardFinished> run(ShardRequested request) {
    StudySpec spec = request.study();
    List<Outcome> found =
        StudyJson.read(Part.join(List.of(request.shard())), Packed.Parts.class).parts().stream()
            .map(part -> outcomes.get(part, unknown -> run(spec, studyOf(spec), part)))
            .toList();
    return PreparedStudy.finished(request, new Partial(found));
  }

  /**
   * Asks for the parts whose sums are not known, or merges if there are none.
   *
   * @throws InvalidInputException if a part cannot be studied
   */
  public PreparedStudy.Step next(StudySpec spec, Stream<byte[]> partials) {
    List<String> parts = partsOf(spec);
    Map<String, Outcome> known = new HashMap<>(outcomes.getAllPresent(parts));
    List<Partial> finished = partials.map(json -> StudyJson.read(json, Partial.class)).toList();
    for (Partial partial : finished) {
      for (Outcome outcome : partial.outcomes()) {
        known.put(outcome.part(), outcome);
        outcomes.put(outcome.part(), outcome);
      }
    }
    List<String> missing = parts.stream().filter(part -> !known.containsKey(part)).toList();
    if (missing.isEmpty()) {
      return new PreparedStudy.Step(
          List.of(),
          merge(spec, studyOf(spec), parts.stream().map(known::get).toList()),
          List.of());
    }
    int count = Math.min(1 + (missing.size() - 1) / PARTS_IN_SHARD, MAX_SHARDS);
    List<Packed.Parts> shards =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Packed.Parts(
                        missing.subList(
                            i * missing.size() / count, (i + 1) * missing.size() / count)))
            .toList();
    return new PreparedStudy.Step(
        PreparedStudy.requests(spec, finished.size(), shards), null, List.of());
  }

  /**
   * Fetches what {@link #next} needs of topology-service, and says whether that worked. If not,
   * {@code next} asks again and throws the reason.
   */
  public boolean fetchList(StudySpec spec) {
    try {
      partsOf(spec);
      return true;
    } catch (ProblemException | Faults.UnavailableException e) {
      return false;
    }
  }

  private List<String> partsOf(StudySpec spec) {
    return lists
        .get(requireNonNull(spec.partsSha256()), hash -> fetch(spec, hash, Packed.Parts.class))
        .parts();
  }

  private Outcome run(StudySpec spec, DividedStudy<?, ?> study, String part) {
    Packed.Recipe recipe = fetch(spec, part, Packed.Recipe.class);
    List<Model> own =
        recipe.pieces().stream()
            .map(piece -> pieces.get(piece, hash -> fetch(spec, hash, study.pieceClass())))
            .toList();
    Map<String, Model> referenced = new HashMap<>();
    recipe.references().forEach((id, sha256) -> referenced.put(id, wholeModels.model(id, sha256)));
    partsRun.increment();
    try {
      Object sums =
          study.run(
              new Division.Part(
                  recipe.own(), recipe.options(), own, List.copyOf(referenced.keySet())),
              referenced);
      return new Outcome(part, Json.tree(sums), List.of());
    } catch (InvalidInputException refused) {
      return new Outcome(part, null, refused.problems());
    }
  }

  private static <P> StudyResult merge(
      StudySpec spec, DividedStudy<?, P> study, List<Outcome> all) {
    List<Problem> refusal =
        all.stream()
            .flatMap(outcome -> outcome.refusal().stream())
            .distinct()
            .limit(MAX_REFUSALS)
            .toList();
    if (!refusal.isEmpty()) {
      throw new InvalidInputException(refusal);
    }
    return study.merge(
        spec.modelId(),
        all.stream()
            .map(outcome -> Json.read(requireNonNull(outcome.sums()), study.sumsClass()))
            .toList());
  }

  private <T> T fetch(StudySpec spec, String sha256, Class<T> type) {
    return Packed.read(
        topology.fetch(topology.request("/pieces/%s?model=%s", sha256, spec.modelId())), type);
  }

  private static DividedStudy<?, ?> studyOf(StudySpec spec) {
    return DividedStudy.of(Studies.named(spec.type()).modelKind())
        .orElseThrow(
            () -> new IllegalArgumentException("A " + spec.type() + " study has no parts."));
  }
}
