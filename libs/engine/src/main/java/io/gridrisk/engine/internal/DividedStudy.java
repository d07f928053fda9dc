package io.gridrisk.engine.internal;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.engine.distribution.feeder.internal.FeederParts;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A default study whose indices can be merged from those of a model's parts, to the same bits as in
 * a run of the whole.
 *
 * @param <M> a piece: a record that survives a round trip through JSON
 * @param <P> a part's sums, likewise
 */
public interface DividedStudy<M extends Model, P> {
  /** The way to run the default study of this {@link Model#kind()} in parts, if it has one. */
  static Optional<DividedStudy<?, ?>> of(String kind) {
    return kind.equals(FeederStudy.type().modelKind())
        ? Optional.of(new FeederParts())
        : Optional.empty();
  }

  /** The class to read a piece back into. */
  Class<M> pieceClass();

  /** The class to read a part's sums back into. */
  Class<P> sumsClass();

  /** Divides a model that has no error. */
  Division divide(Model model);

  /**
   * Studies one part.
   *
   * @throws InvalidInputException if the study of the whole would be refused because of this part
   */
  P run(Division.Part part, Map<String, Model> referenced);

  /** The indices of the model and of its groups, with none of a whole run's detail or warnings. */
  StudyResult merge(String modelId, List<P> parts);
}
