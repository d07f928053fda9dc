package io.gridrisk.formats;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Input that the user must mend, with every problem that was found. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;
  private final boolean unparsable;

  /** Reports errors, and the warnings found with them. */
  public BadInputException(List<Diagnostic> diagnostics) {
    this(diagnostics, false);
  }

  /** Reports errors, saying whether one of them is broken syntax. */
  public BadInputException(List<Diagnostic> diagnostics, boolean unparsable) {
    super(diagnostics.stream().map(Diagnostic::message).collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
    this.unparsable = unparsable;
  }

  /** Reports one error that belongs to no line. */
  public BadInputException(@Nullable String file, String cause, String remedy) {
    this(List.of(new Diagnostic(Diagnostic.ERROR, file, null, null, cause, remedy)));
  }

  /** The problems, by file and line. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Whether a JSON file is not JSON at all, as against holding a bad model. */
  public boolean unparsable() {
    return unparsable;
  }
}
