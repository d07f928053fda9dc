package io.gridrisk.events.internal.study;

import static java.util.Objects.requireNonNull;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Study;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.StudyType;
import io.gridrisk.events.Part;
import io.gridrisk.events.ShardFinished;
import io.gridrisk.events.ShardRequested;
import io.gridrisk.events.StudySpec;
import io.gridrisk.formats.StudyJson;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A study of any type whose shards and partials are JSON, so that no service need know the type.
 */
public final class PreparedStudy<S, P, R extends StudyResult> {
  private static final int MAX_SHARDS_IN_ROUND = 100_000;

  private final StudyType<S, P, R> type;
  private final Study<S, P, R> study;

  /**
   * What follows a finished round, and the estimates so far.
   *
   * @param shards none if the study is complete
   * @param result the final one, or while there are shards the best so far, if the study has that
   */
  public record Step(
      List<ShardRequested> shards,
      @Nullable StudyResult result,
      List<Map<String, Double>> convergence) {}

  private PreparedStudy(StudyType<S, P, R> type, Study<S, P, R> study) {
    this.type = type;
    this.study = study;
  }

  /**
   * Prepares a study.
   *
   * @param models the models that the study pins, by id
   * @throws InvalidInputException if the model or an option does not suit the type
   */
  public static <S, P, R extends StudyResult> PreparedStudy<S, P, R> of(
      StudyType<S, P, R> type, StudySpec spec, Map<String, Model> models) {
    Map<String, Model> referenced = new HashMap<>(models);
    Model model = requireNonNull(referenced.remove(spec.modelId()));
    if (!model.kind().equals(type.modelKind())) {
      throw new InvalidInputException(
          "Model "
              + model.id()
              + " is a "
              + model.kind()
              + ", and a "
              + type.name()
              + " study needs a "
              + type.modelKind()
              + ".",
          "Choose another model or type.");
    }
    return new PreparedStudy<>(type, type.prepare(model, referenced, spec.options()));
  }

  /** The requests of the first round. */
  public List<ShardRequested> firstRound(StudySpec spec) {
    List<S> shards = study.plan(List.of());
    if (shards.isEmpty()) {
      throw new IllegalStateException("The " + type.name() + " study planned no shards.");
    }
    return requests(spec, 0, shards);
  }

  /** Runs a shard, and gives the events that carry its partial. */
  public List<ShardFinished> run(ShardRequested request) {
    S shard = StudyJson.read(Part.join(List.of(request.shard())), type.shardClass());
    return finished(request, requireNonNull(study.run(shard)));
  }

  /** Runs every round on this thread. */
  public StudyResult runHere() {
    List<P> finished = new ArrayList<>();
    for (List<S> shards = study.plan(finished); !shards.isEmpty(); shards = study.plan(finished)) {
      shards.forEach(shard -> finished.add(study.run(shard)));
    }
    return study.merge(finished);
  }

  static List<ShardFinished> finished(ShardRequested request, Object partial) {
    return Part.split(StudyJson.write(partial)).stream()
        .map(
            part ->
                new ShardFinished(request.study(), request.index(), request.shardsPlanned(), part))
        .toList();
  }

  /** Plans on from the partials of all rounds so far, given in shard order. */
  public Step next(StudySpec spec, Stream<byte[]> partials) {
    List<P> finished = partials.map(json -> StudyJson.read(json, type.partialClass())).toList();
    List<S> shards = study.plan(finished);
    return new Step(
        requests(spec, finished.size(), shards),
        shards.isEmpty() ? study.merge(finished) : study.soFar(finished).orElse(null),
        study.convergence(finished));
  }

  static <S> List<ShardRequested> requests(StudySpec spec, int first, List<S> shards) {
    if (shards.size() > MAX_SHARDS_IN_ROUND) {
      throw new InvalidInputException(
          "The study needs "
              + shards.size()
              + " shards at once, and the limit is "
              + MAX_SHARDS_IN_ROUND
              + ".",
          "Choose options that ask for less.");
    }
    List<ShardRequested> requests = new ArrayList<>();
    for (S shard : shards) {
      List<Part> parts = Part.split(StudyJson.write(requireNonNull(shard)));
      if (parts.size() > 1) {
        throw new InvalidInputException(
            "A shard of the study is over 512 kB when compressed.",
            "Choose options that ask for less, or use the command line.");
      }
      requests.add(
          new ShardRequested(spec, first + requests.size(), first + shards.size(), parts.get(0)));
    }
    return requests;
  }
}
