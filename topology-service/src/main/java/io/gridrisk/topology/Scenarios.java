package io.gridrisk.topology;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.internal.RowChange;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.formats.ModelJson;
import io.gridrisk.formats.internal.Shape;
import io.gridrisk.formats.internal.json.JsonChanges;
import io.gridrisk.formats.internal.json.ModelDifference;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A scenario is a model of its own that remembers a version of its base. Its changes are not stored
 * but found by comparing the two, so they are right however it was edited or restored.
 */
@Singleton
final class Scenarios {
  private static final String ORIGIN = "scenario";

  private final ModelStore store;
  private final ModelTables tables;
  private final ScenarioTable table;
  private final HeldEdits heldEdits;

  record View(
      String id,
      long version,
      @Nullable String name,
      String base,
      long baseVersion,
      long baseNewestVersion,
      @JsonRawValue String changes) {}

  Scenarios(ModelStore store, ModelTables tables, ScenarioTable table, HeldEdits heldEdits) {
    this.store = store;
    this.tables = tables;
    this.table = table;
    this.heldEdits = heldEdits;
  }

  ModelStore.Stored put(String id, ScenarioRequest request, Precondition precondition) {
    Long pinned = request.baseVersion();
    var base =
        new ScenarioTable.Base(request.base(), pinned == null ? newest(request.base()) : pinned);
    Model changed =
        ModelJson.applyChanges(
            store.model(base.base(), base.baseVersion()), ChangeLists.document(request.changes()));
    Shape shape = Shape.of(changed.getClass());
    Model model = (Model) shape.with(shape.with(changed, "id", id), "name", request.name());
    return store.put(
        model,
        Cause.ofRequest(ORIGIN),
        precondition,
        stored -> {
          requireFree(id, base);
          table.save(id, base);
          heldEdits.setAside(id, stored.version(), "The scenario was replaced.");
        });
  }

  View view(String id) {
    long version;
    ScenarioTable.Base base;
    do {
      version = newest(id);
      base = table.baseOf(id);
    } while (version != newest(id));
    if (base == null) {
      throw new ProblemException(
          404, "Model " + id + " is no scenario. GET /api/models shows which are.");
    }
    Model model = store.model(id, version);
    List<RowChange> changes =
        ModelDifference.between(store.model(base.base(), base.baseVersion()), model).stream()
            .filter(ModelDifference::isChange)
            .map(
                one ->
                    new RowChange(one.field().name(), Objects.toString(one.id(), ""), one.after()))
            .toList();
    return new View(
        id,
        version,
        model.name(),
        base.base(),
        base.baseVersion(),
        newest(base.base()),
        Json.text(ChangeLists.items(JsonChanges.write(changes))));
  }

  /** Whether changes of the base can give the model. */
  static boolean canRestOn(Model model, Model base) {
    return model.kind().equals(base.kind())
        && ModelDifference.between(base, model).stream()
            .allMatch(one -> one.isChange() || one.field().name().equals("name"));
  }

  /** Runs once the version is written, so a new scenario has just that one. */
  private void requireFree(String id, ScenarioTable.Base base) {
    if (table.restsOn(base.base(), id)) {
      throw new ProblemException(
          409, "Scenario " + id + " would be its own base. Give it another id or another base.");
    }
    var versions = tables.versions(id, Long.MAX_VALUE, 2);
    if (table.baseOf(id) == null
        && (versions.size() > 1 || !versions.get(0).origin().equals(ORIGIN))) {
      throw new ProblemException(
          409, "Model " + id + " exists and is no scenario. Give the scenario another id.");
    }
    table.hold(base);
    // A 404 if the base was deleted since it was read.
    tables.version(base.base(), base.baseVersion());
  }

  private long newest(String id) {
    return QuarkusTransaction.joiningExisting().call(() -> tables.version(id, null).version());
  }
}
