package io.gridrisk.optimization.protection.internal.solver;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A section, with a place for one device at its start and its customers at its end. Sections are
 * known by their positions in a list, in which parents come first.
 *
 * @param parent {@link #SOURCE} for the head of a feeder, which always holds a free breaker
 * @param switchingHours after a fault here, until what is above the isolated zone is back
 * @param transferHours after a fault here, until what is transferred or islanded is back
 * @param allowed the devices that may stand here; an existing one that is not among them must go
 * @param fixed whether the existing device must stay
 */
public record Span(
    String id,
    int parent,
    double customers,
    double permanentFaultsPerYear,
    double temporaryFaultsPerYear,
    double repairHours,
    double switchingHours,
    double transferHours,
    Set<Kind> allowed,
    @Nullable Kind existing,
    boolean fixed) {
  public static final int SOURCE = -1;

  boolean isHead() {
    return parent == SOURCE;
  }

  /** The device that must stand here, if any. */
  @Nullable Kind required() {
    if (isHead()) {
      return Kind.RECLOSER;
    }
    return fixed ? existing : null;
  }

  boolean admits(Kind kind) {
    Kind required = required();
    return required != null ? kind == required : allowed.contains(kind);
  }
}
