package io.gridrisk.topology;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.internal.RowChange;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.json.JsonChanges;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A model while it is locked. All that is applied to it becomes one version. */
final class ModelEdit {
  private final OpenModel open;
  private final long version;
  private final Cause cause;
  private final IdentityHashMap<RowChange, Origin> origins = new IdentityHashMap<>();

  private final List<List<RowChange>> applied = new ArrayList<>();

  ModelEdit(OpenModel open, long version, Cause cause) {
    this.open = open;
    this.version = version;
    this.cause = cause;
  }

  Cause cause() {
    return cause;
  }

  /**
   * Reads {@code {"changes":[...]}}: the last change of each row.
   *
   * @throws BadInputException if a change or its row is at fault by itself
   */
  List<RowChange> read(byte[] changes) {
    List<JsonChanges.Located> read = open.rows.read(changes);
    read.forEach(located -> origins.put(located.change(), located.origin()));
    return read.stream().map(JsonChanges.Located::change).toList();
  }

  /**
   * Applies all or nothing, and says whether anything changed. An upsert of an equal row changes
   * nothing, nor does the delete of an absent one.
   *
   * @throws InvalidNetworkException if the network would be invalid
   */
  boolean apply(List<RowChange> changes) {
    List<RowChange> real;
    try {
      real = open.rows.apply(changes, change -> origins.getOrDefault(change, Origin.NOWHERE));
    } catch (BadInputException e) {
      throw new InvalidNetworkException(e);
    } catch (RuntimeException | Error e) {
      open.discard();
      throw e;
    }
    return !real.isEmpty() && applied.add(real);
  }

  /** The version that the model will have if nothing more is applied. */
  long version() {
    return applied.isEmpty() ? version : version + 1;
  }

  /** A row as it now stands, or a nested record whatever the id. */
  @Nullable Object row(String table, String id) {
    return open.rows.row(table, id);
  }

  /** As {@link #model}, but its tables may be out of date. */
  Model header() {
    return open.rows.header();
  }

  /** The whole model as it now stands, which for a large one takes time. */
  Model model() {
    return open.rows.model();
  }

  /** What each call of {@link #apply} changed. */
  List<List<RowChange>> applied() {
    return applied;
  }
}
