package io.gridrisk.topology;

import io.gridrisk.engine.Model;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.topology.ModelStore.Stored;
import io.gridrisk.topology.gis.Links;
import jakarta.inject.Singleton;
import java.util.List;

/** Replaces and deletes models, and sees to the held edits and the scenarios that hang on them. */
@Singleton
final class WholeModels {
  private final ModelStore store;
  private final HeldEdits heldEdits;
  private final RejectedChanges rejected;
  private final ScenarioTable scenarios;
  private final Links gisLinks;

  WholeModels(
      ModelStore store,
      HeldEdits heldEdits,
      RejectedChanges rejected,
      ScenarioTable scenarios,
      Links gisLinks) {
    this.store = store;
    this.heldEdits = heldEdits;
    this.rejected = rejected;
    this.scenarios = scenarios;
    this.gisLinks = gisLinks;
  }

  Stored put(Model model, Precondition precondition) {
    return store.put(model, Cause.ofRequest("api"), precondition, this::replaced);
  }

  List<Stored> putAll(List<Model> models) {
    return store.putAll(models, this::replaced);
  }

  Stored delete(String id, Precondition precondition) {
    return store.delete(
        id,
        precondition,
        last -> {
          List<String> resting = scenarios.idsOn(id);
          if (!resting.isEmpty()) {
            throw new ProblemException(
                409,
                "Model %s is the base of the scenarios %s. Delete those first."
                    .formatted(id, String.join(", ", resting)));
          }
          heldEdits.remove(id);
          rejected.remove(id);
          scenarios.remove(id);
          gisLinks.remove(id);
        });
  }

  private void replaced(Stored stored) {
    heldEdits.setAside(stored.id(), stored.version(), "The whole model was replaced.");
    scenarios.remove(stored.id());
  }
}
