package io.gridrisk.topology;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.internal.RowChange;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.ModelJson;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.json.JsonChanges;
import java.util.List;
import java.util.Objects;

/** A model while it is locked. All that is applied to it becomes one version. */
final class ModelEdit {
  private final long version;
  private Model model;
  private boolean changed;

  ModelEdit(Model model, long version) {
    this.model = model;
    this.version = version;
  }

  /**
   * Reads {@code {"changes":[...]}}: the last change of each row.
   *
   * @throws BadInputException if a change or its row is at fault by itself
   */
  List<RowChange> read(byte[] changes) {
    return JsonChanges.read(model, changes).stream().map(JsonChanges.Located::change).toList();
  }

  /**
   * Applies all or nothing, and says whether anything changed. An upsert of an equal row changes
   * nothing, nor does the delete of an absent one.
   *
   * @throws InvalidNetworkException if the network would be invalid
   */
  boolean apply(List<RowChange> changes) {
    List<RowChange> real =
        changes.stream().filter(change -> !Objects.equals(change.row(), rowOf(change))).toList();
    if (real.isEmpty()) {
      return false;
    }
    try {
      model = ModelJson.applyChanges(model, JsonChanges.write(real));
    } catch (BadInputException e) {
      throw new InvalidNetworkException(e);
    }
    changed = true;
    return true;
  }

  private @org.jspecify.annotations.Nullable Object rowOf(RowChange change) {
    var table = Objects.requireNonNull(Kind.of(model).shape().field(change.table()));
    if (!table.isList()) {
      return table.get(model);
    }
    var id = Objects.requireNonNull(table.shape().field("id"));
    return table.list(model).stream()
        .filter(row -> change.id().equals(id.get(row)))
        .findFirst()
        .orElse(null);
  }

  /** The version that the model will have if nothing more is applied. */
  long version() {
    return changed ? version + 1 : version;
  }

  /** The whole model as it now stands, which for a large one takes time. */
  Model model() {
    return model;
  }
}
