package io.gridrisk.topology;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.gridrisk.engine.internal.RowChange;
import io.gridrisk.events.ModelHeld.Stale;
import io.gridrisk.events.internal.http.Requests;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.Diagnostic;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of a batch of changes, whichever door it came through. It is applied together with
 * the edits that are held, or else held with them.
 */
@Singleton
final class ChangePath {
  private final ModelStore store;
  private final HeldEdits heldEdits;
  private final ModelAudit audit;

  /**
   * The model after a batch.
   *
   * @param version the last good one
   * @param stale null unless edits are held
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Outcome(String id, long version, @Nullable Stale stale) {}

  ChangePath(ModelStore store, HeldEdits heldEdits, ModelAudit audit) {
    this.audit = audit;
    this.store = store;
    this.heldEdits = heldEdits;
  }

  /** Applies or holds a batch by itself. Call it with no transaction open. */
  Outcome apply(String modelId, byte[] changes, Precondition precondition, boolean mayHold) {
    var edited =
        store.edit(
            Requests.modelId(modelId),
            Cause.ofRequest("api"),
            precondition,
            edit -> Optional.ofNullable(take(modelId, edit, changes, mayHold)));
    return new Outcome(modelId, edited.stored().version(), edited.value().orElse(null));
  }

  /** One batch of an open edit. Gives null if it was applied. A refusal comes before any write. */
  @Nullable Stale take(String modelId, ModelEdit edit, byte[] changes, boolean mayHold) {
    List<RowChange> batch = edit.read(changes);
    HeldEdits.Held held = heldEdits.of(modelId);
    boolean waiting = held != null && held.hasRows();
    List<RowChange> all =
        ChangeLists.merge(held == null ? List.of() : edit.read(held.changes()), batch);
    try {
      edit.apply(all);
    } catch (InvalidNetworkException invalid) {
      if (!mayHold) {
        throw waiting ? blamingHeld(invalid.refusal(), modelId) : invalid.refusal();
      }
      Stale stale = heldEdits.hold(modelId, edit.version(), held, all, invalid.reason());
      audit.record(edit.cause(), "edits.held", modelId, edit.version(), batch);
      return stale;
    }
    if (waiting) {
      heldEdits.release(modelId, edit.version());
      audit.record(edit.cause(), "edits.mended", modelId, edit.version(), batch);
    }
    return null;
  }

  private static BadInputException blamingHeld(BadInputException refusal, String modelId) {
    List<Diagnostic> problems = new ArrayList<>();
    problems.add(
        new Diagnostic(
            Diagnostic.ERROR,
            null,
            null,
            null,
            "Model " + modelId + " has held edits, and with them the network is still invalid.",
            "Mend them in the same list of changes, or discard them first."));
    problems.addAll(refusal.diagnostics());
    return new BadInputException(problems);
  }
}
