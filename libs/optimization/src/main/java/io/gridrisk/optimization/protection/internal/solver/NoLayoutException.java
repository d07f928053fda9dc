package io.gridrisk.optimization.protection.internal.solver;

/** Stage 1 has no answer, for a reason that is put in the user's terms. */
public final class NoLayoutException extends Exception {
  private static final long serialVersionUID = 1;

  private final String remedy;

  NoLayoutException(String cause, String remedy) {
    super(cause);
    this.remedy = remedy;
  }

  /** What the user can do about it. */
  public String remedy() {
    return remedy;
  }
}
