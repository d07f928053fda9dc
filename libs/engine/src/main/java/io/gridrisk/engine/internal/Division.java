package io.gridrisk.engine.internal;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A valid model kept in pieces, so that an edit costs only those that it touches. For one thread.
 */
public interface Division {
  /**
   * One row's change.
   *
   * @param before null if the row is new
   * @param after null if it is deleted
   */
  record Swap(String table, String id, @Nullable Object before, @Nullable Object after) {
    /** The change that undoes this one. */
    public Swap inverse() {
      return new Swap(table, id, after, before);
    }
  }

  /** The errors of a model, or of the piece of one whose rows they count. */
  record Refusal(Model checked, List<Problem> errors) {
    /** Null if none of the problems is an error. */
    public static @Nullable Refusal of(Model checked, List<Problem> problems) {
      List<Problem> errors = Errors.among(problems);
      return errors.isEmpty() ? null : new Refusal(checked, errors);
    }
  }

  /**
   * What can be studied by itself.
   *
   * @param own the ids of what it answers for; the rest of its pieces are surroundings
   * @param pieces each is the same object for as long as no edit touches it
   * @param references the ids of the other models that it needs
   */
  record Part(
      List<String> own, Map<String, String> options, List<Model> pieces, List<String> references) {}

  /**
   * Applies changes of different rows. If the whole model would then have an error, changes nothing
   * and gives the reason.
   *
   * @param whole the model with the changes, asked for only if its pieces cannot decide
   */
  @Nullable Refusal apply(List<Swap> swaps, Supplier<Model> whole);

  /** The parts of the model as it stands. */
  List<Part> parts();

  /** As {@link Model#references()}. */
  List<String> references();
}
