package io.gridrisk.engine.internal;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Problem;
import java.util.List;

/** The problems that stop a study. */
public final class Errors {
  private Errors() {}

  /** The errors among the problems, in their order. */
  public static List<Problem> among(List<Problem> problems) {
    return problems.stream().filter(p -> p.severity() == Problem.Severity.ERROR).toList();
  }

  /** Throws an {@link InvalidInputException} with the errors, if there are any. */
  public static void refuse(List<Problem> problems) {
    List<Problem> errors = among(problems);
    if (!errors.isEmpty()) {
      throw new InvalidInputException(errors);
    }
  }
}
