package io.gridrisk.topology;

import io.gridrisk.engine.Model;
import io.gridrisk.events.ModelDeleted;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.http.Requests;
import io.gridrisk.events.internal.messaging.Outbox;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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

  /** What an edit stored, and what its work gave. */
  record Edited<T>(Stored stored, T value) {}

  Stored put(Model model, Precondition precondition) {
    return put(model, "api", precondition, stored -> {});
  }

  /** Stores a whole model. {@code after} runs in the transaction, under the model's lock. */
  Stored put(Model model, String origin, Precondition precondition, Consumer<Stored> after) {
    return write(
        revision -> {
          precondition.check(revision.head(model.id()));
          Stored stored = store(revision, List.of(model), origin).get(0);
          after.accept(stored);
          return stored;
        });
  }

  List<Stored> putAll(List<Model> models) {
    return putAll(models, stored -> {});
  }

  List<Stored> putAll(List<Model> models, Consumer<Stored> after) {
    return write(
        revision -> {
          List<Stored> stored = store(revision, models, "import");
          stored.forEach(after);
          return stored;
        });
  }

  /**
   * Edits a model under its lock. Call it with no transaction open.
   *
   * @param work may run more than once and on another thread, in a transaction that it shares with
   *     other edits, so it must touch only the database. If it throws, nothing of it is kept
   */
  <T> Edited<T> edit(
      String id, String origin, Precondition precondition, Function<ModelEdit, T> work) {
    return write(
        revision -> {
          ModelHead head = existing(revision, id);
          precondition.check(head);
          ModelEdit edit = new ModelEdit(revision.model(id), head.version());
          T value = work.apply(edit);
          return new Edited<>(store(revision, List.of(edit.model()), origin).get(0), value);
        });
  }

  /** A whole version, or the newest for null; a 404 if there is none. */
  Model model(String id, @Nullable Long version) {
    return QuarkusTransaction.joiningExisting()
        .call(() -> tables.content(id, tables.version(id, version).sha256()).model());
  }

  Stored delete(String id, Precondition precondition) {
    return delete(id, precondition, stored -> {});
  }

  /** Removes all versions, and answers with the last. {@code after} may refuse by throwing. */
  Stored delete(String id, Precondition precondition, Consumer<Stored> after) {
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
          Stored last = new Stored(id, head.version());
          after.accept(last);
          return last;
        });
  }

  private List<Stored> store(Revision revision, List<Model> models, String origin) {
    outbox.add(revision.store(models, origin));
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
