package io.gridrisk.topology;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.Diagnostic;
import java.util.List;

/** Sound rows make an unsound network, which edits of other rows may mend. */
final class InvalidNetworkException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final BadInputException refusal;

  InvalidNetworkException(BadInputException refusal) {
    super(refusal.getMessage(), refusal);
    this.refusal = refusal;
  }

  /** Every problem, for a caller that refuses the edit. */
  BadInputException refusal() {
    return refusal;
  }

  /** The first problem, and how many others there are. */
  String reason() {
    List<Diagnostic> errors =
        refusal.diagnostics().stream().filter(d -> d.severity().equals(Diagnostic.ERROR)).toList();
    String first = errors.get(0).cause() + " " + errors.get(0).remedy();
    return errors.size() == 1 ? first : first + " (" + (errors.size() - 1) + " more.)";
  }
}
