package io.gridrisk.topology;

import io.gridrisk.engine.Model;
import io.gridrisk.events.ModelDeleted;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.http.Requests;
import io.gridrisk.events.internal.messaging.Outbox;
import io.gridrisk.formats.ModelJson;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;

/** Every way in which models change. Each is all or nothing, events included. */
@Singleton
final class ModelStore {
  private final ModelTables tables;
  private final Outbox outbox;

  /** What a write answers. */
  record Stored(String id, long version) {}

  ModelStore(ModelTables tables, Outbox outbox) {
    this.tables = tables;
    this.outbox = outbox;
  }

  Stored put(Model model, Precondition precondition) {
    return write(
        revision -> {
          precondition.check(revision.head(model.id()));
          return store(revision, List.of(model)).get(0);
        });
  }

  List<Stored> putAll(List<Model> models) {
    return write(revision -> store(revision, models));
  }

  Stored change(String id, byte[] changes, Precondition precondition) {
    return write(
        revision -> {
          precondition.check(existing(revision, id));
          return store(revision, List.of(ModelJson.applyChanges(revision.model(id), changes)))
              .get(0);
        });
  }

  /** Removes all versions, and answers with the last. */
  Stored delete(String id, Precondition precondition) {
    return write(
        revision -> {
          ModelHead head = existing(revision, id);
          precondition.check(head);
          List<String> users =
              tables.usersOf(id).stream().filter(user -> !user.equals(id)).toList();
          if (!users.isEmpty()) {
            throw new ProblemException(
                409,
                "Model "
                    + id
                    + " is used by "
                    + String.join(", ", users)
                    + ". Change or delete those first.");
          }
          head.delete();
          tables.removeVersions(id);
          outbox.add(List.of(new ModelDeleted(id, head.version())));
          return new Stored(id, head.version());
        });
  }

  private List<Stored> store(Revision revision, List<Model> models) {
    outbox.add(revision.store(models));
    return models.stream()
        .map(model -> new Stored(model.id(), revision.head(model.id()).version()))
        .toList();
  }

  private static ModelHead existing(Revision revision, String id) {
    ModelHead head = revision.head(id);
    if (!head.exists()) {
      throw Requests.noModel(id);
    }
    return head;
  }

  /** Most writes touch one model. One that turns out to touch more starts again. */
  private <T> T write(Function<Revision, T> work) {
    try {
      return QuarkusTransaction.requiringNew().call(() -> work.apply(Revision.ofOneModel(tables)));
    } catch (Revision.TouchesMoreException e) {
      return QuarkusTransaction.requiringNew()
          .call(() -> work.apply(Revision.ofManyModels(tables)));
    }
  }
}
