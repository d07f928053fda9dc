package io.gridrisk.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable network. Each kind is a record whose list components are its tables, and each row is
 * a flat record with a string {@code id}. Component names are the field names in files. A component
 * is optional if it is nullable or a boolean; an enum constant is spelled in camel case.
 *
 * <p>A model can be built from bad data, so that {@link #problems()} can report all of it at once.
 */
public interface Model {
  /** The name by which files, routes and other models refer to this one. */
  String id();

  /** The name shown to people. */
  @Nullable String name();

  /** The kind as files spell it, such as {@code substation}. */
  String kind();

  /** Everything that is wrong or doubtful. A model with an error cannot be studied. */
  List<Problem> problems();

  /** Those problems that a row has by itself, which no edit of another row can mend. */
  default List<Problem> valueProblems() {
    return List.of();
  }

  /** Ids of the other models that a study of this one needs. */
  default List<String> references() {
    return List.of();
  }
}
