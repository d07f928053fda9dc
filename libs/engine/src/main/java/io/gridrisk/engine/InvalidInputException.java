package io.gridrisk.engine;

import java.util.List;
import java.util.stream.Collectors;

/** A model or an option that the user must mend, with every problem that was found. */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  /** Reports several problems at once. */
  public InvalidInputException(List<Problem> problems) {
    super(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** Reports one problem that belongs to no row. */
  public InvalidInputException(String cause, String remedy) {
    this(List.of(Problem.error(cause, remedy)));
  }

  /** What must be mended. */
  public List<Problem> problems() {
    return problems;
  }
}
