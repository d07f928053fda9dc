package io.gridrisk.topology;

import io.gridrisk.engine.Model;
import io.gridrisk.events.internal.audit.Author;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.importers.internal.gis.Feed;
import io.gridrisk.importers.internal.gis.ModelRows;
import io.gridrisk.importers.internal.gis.Target;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The door through which a GIS's feed reaches the models. Call it with no transaction open. */
@Singleton
public final class FedModels {
  private static final Cause CAUSE = new Cause("gis", new Author("gis", "GIS"));
  private static final Precondition ANY = new Precondition(null);

  private final ModelStore store;
  private final ChangePath path;
  private final HeldEdits heldEdits;
  private final Sql sql;

  FedModels(ModelStore store, ChangePath path, HeldEdits heldEdits, Sql sql) {
    this.store = store;
    this.path = path;
    this.heldEdits = heldEdits;
    this.sql = sql;
  }

  /** A model's kind, or null if it is not stored. */
  public @Nullable String kindOf(String id) {
    List<String> kinds =
        sql.query(
            "select kind from model_head where id = ? and not deleted",
            row -> row.getString(1),
            id);
    return kinds.isEmpty() ? null : kinds.get(0);
  }

  /** What a mapping must know of a model. */
  public Target target(String id) {
    return kindOf(id) == null
        ? new Target(id, null, null)
        : store.edit(id, CAUSE, ANY, edit -> Target.of(edit.header())).value();
  }

  /**
   * Applies or holds a batch.
   *
   * @param inTransaction commits with it, and may run twice
   * @throws BadInputException if a row is at fault by itself, and {@link ProblemException} if no
   *     more can be held
   */
  public void deliver(String id, Feed.Batch batch, Runnable inTransaction) {
    Model first = batch.newModel();
    if (first != null) {
      store.put(first, CAUSE, ANY, stored -> inTransaction.run());
      return;
    }
    store.edit(
        id,
        CAUSE,
        ANY,
        edit -> {
          path.take(id, edit, ChangeLists.document(batch.changes().apply(rows(id, edit))), true);
          inTransaction.run();
          return true;
        });
  }

  private ModelRows rows(String id, ModelEdit edit) {
    HeldEdits.Held held = heldEdits.of(id);
    return new ModelRows(
        edit::model, edit::row, held == null ? List.of() : ChangeLists.items(held.changes()));
  }

  /**
   * Marks a model's indices stale, with no edit held, or lifts that mark. Held edits have their
   * own.
   *
   * @param problem why the model may differ from its GIS, or null
   */
  public void markStale(String id, @Nullable String problem, Runnable inTransaction) {
    if (kindOf(id) == null || (problem == null && heldEdits.staleOf(id) == null)) {
      return;
    }
    store.edit(
        id,
        CAUSE,
        ANY,
        edit -> {
          HeldEdits.Held held = heldEdits.of(id);
          if (held == null || held.stale().changes() == 0) {
            if (problem != null) {
              heldEdits.hold(id, edit.version(), held, List.of(), problem);
            } else if (held != null) {
              heldEdits.release(id, edit.version());
            }
          }
          inTransaction.run();
          return true;
        });
  }
}
