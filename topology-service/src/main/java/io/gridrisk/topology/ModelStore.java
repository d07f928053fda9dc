package io.gridrisk.topology;

import static java.util.Objects.requireNonNull;

import io.gridrisk.engine.Model;
import io.gridrisk.events.ModelDeleted;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.http.Requests;
import io.gridrisk.events.internal.messaging.Outbox;
import io.gridrisk.events.internal.tracing.Trace;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Every way in which models change. Each is all or nothing, events included. */
@Singleton
final class ModelStore {
  private final ModelTables tables;
  private final Contents contents;
  private final PieceTable pieces;
  private final OpenModels openModels;
  private final Announcer announcer;
  private final Pace pace;
  private final Outbox outbox;
  private final ModelAudit audit;
  private final GroupCommit<Job> edits = new GroupCommit<>(this::editTogether);

  /** An edit, and the trace of whoever waits for it. */
  private record Job(Trace trace, Consumer<Revision> work) {}

  /** What a write answers. */
  record Stored(String id, long version) {}

  ModelStore(
      ModelTables tables,
      Contents contents,
      PieceTable pieces,
      OpenModels openModels,
      Announcer announcer,
      Pace pace,
      Outbox outbox,
      ModelAudit audit) {
    this.audit = audit;
    this.contents = contents;
    this.pieces = pieces;
    this.openModels = openModels;
    this.announcer = announcer;
    this.pace = pace;
    this.tables = tables;
    this.outbox = outbox;
  }

  /** What an edit stored, and what its work gave. */
  record Edited<T>(Stored stored, T value) {}

  /** Stores a whole model. {@code after} runs in the transaction, under the model's lock. */
  Stored put(Model model, Cause cause, Precondition precondition, Consumer<Stored> after) {
    return write(
        revision -> {
          precondition.check(revision.head(model.id()));
          Stored stored = store(revision, List.of(model), cause).get(0);
          after.accept(stored);
          return stored;
        });
  }

  List<Stored> putAll(List<Model> models, Consumer<Stored> after) {
    return write(
        revision -> {
          List<Stored> stored = store(revision, models, Cause.ofRequest("import"));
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
      String id, Cause cause, Precondition precondition, Function<ModelEdit, T> work) {
    AtomicReference<Edited<T>> edited = new AtomicReference<>();
    Consumer<Revision> job =
        revision -> {
          ModelHead head = existing(revision, id);
          precondition.check(head);
          head.references().forEach(revision::head);
          ModelEdit edit = new ModelEdit(revision.open(id), head.version(), cause);
          T value = work.apply(edit);
          if (!edit.applied().isEmpty()) {
            revision.append(id, edit.applied(), cause);
          }
          edited.set(new Edited<>(new Stored(id, head.version()), value));
        };
    edits.run(id, new Job(Trace.current(), job));
    return requireNonNull(edited.get());
  }

  /** Publishes a model's newest version if that has been put off. */
  void announce(String id) {
    write(revision -> announceInTurn(revision, id));
  }

  /** A whole version, or the newest for null; a 404 if there is none. */
  Model model(String id, @Nullable Long version) {
    return openModels.model(
        id, QuarkusTransaction.joiningExisting().call(() -> tables.version(id, version).sha256()));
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
          contents.remove(id);
          pieces.remove(id);
          openModels.forget(id);
          outbox.add(List.of(new ModelDeleted(id, head.version())));
          Stored last = new Stored(id, head.version());
          after.accept(last);
          audit.record(Cause.ofRequest("api"), "model.deleted", id, head.version());
          return last;
        });
  }

  private List<Stored> store(Revision revision, List<Model> models, Cause cause) {
    revision.store(models, cause).forEach(id -> announceNow(revision, id));
    return models.stream()
        .map(model -> new Stored(model.id(), revision.head(model.id()).version()))
        .toList();
  }

  /**
   * Each edit gets its own version. The models that use this one get one for them all. What is
   * announced goes on in the trace of the last edit that made a version.
   */
  private void editTogether(String id, List<Job> group) {
    write(
        revision -> {
          List<Trace> versioned = new ArrayList<>();
          for (int i = 0; i < group.size(); i++) {
            Job job = group.get(i);
            long before = revision.head(id).version();
            try {
              job.trace().resume(() -> job.work().accept(revision));
            } catch (Revision.TouchesMoreException e) {
              throw e;
            } catch (RuntimeException e) {
              throw new GroupCommit.JobFailedException(i, e);
            }
            if (revision.head(id).version() > before) {
              versioned.add(job.trace());
            }
          }
          if (!versioned.isEmpty()) {
            Trace.merge(
                "pass on edits",
                versioned,
                () -> revision.passOn(id).forEach(affected -> announceInTurn(revision, affected)));
          }
          return true;
        });
  }

  private boolean announceInTurn(Revision revision, String id) {
    if (!revision.head(id).awaitsAnnouncement()) {
      return false;
    }
    revision.head(id).references().forEach(revision::head);
    Trace trace = Trace.current();
    boolean admitted =
        pace.admits(id, revision.head(id).skipsVersions(), () -> trace.resume(() -> announce(id)));
    if (admitted) {
      announceNow(revision, id);
    }
    return admitted;
  }

  private void announceNow(Revision revision, String id) {
    Trace.current()
        .step(
            "announce",
            () -> announcer.announce(revision.head(id), revision.pinsOf(id), revision::open));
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
      return attempt(work);
    } catch (Revision.TouchesMoreException e) {
      return attempt(
          revision -> {
            revision.allowManyModels();
            return work.apply(revision);
          });
    }
  }

  private <T> T attempt(Function<Revision, T> work) {
    Revision revision = new Revision(tables, contents, openModels, audit);
    boolean committed = false;
    try {
      T value = QuarkusTransaction.requiringNew().call(() -> work.apply(revision));
      committed = true;
      return value;
    } finally {
      revision.close(committed);
    }
  }
}
