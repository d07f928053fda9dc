package io.gridrisk.topology;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.internal.RowChange;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.internal.Sha256;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.ModelJson;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One write, inside one transaction. Each changed model gets a new version, and so does each model
 * that refers to one, directly or not: that way the indices of a version never change.
 */
final class Revision {
  private final ModelTables tables;
  private final Contents contents;
  private final OpenModels openModels;
  private final ModelAudit audit;
  private final Instant now = Instant.now();
  private final Map<String, ModelHead> locked = new TreeMap<>();
  private final Map<String, OpenModel> opened = new HashMap<>();
  private boolean manyModels;
  private @Nullable Cause lastEdit;

  /** A write that was begun for one model needs another. */
  static final class TouchesMoreException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** It may lock one model at most, and so runs beside the writes of other models. */
  Revision(ModelTables tables, Contents contents, OpenModels openModels, ModelAudit audit) {
    this.audit = audit;
    this.tables = tables;
    this.contents = contents;
    this.openModels = openModels;
  }

  /**
   * Such writes take turns, because two that followed a reference from both ends would deadlock.
   */
  void allowManyModels() {
    tables.awaitTurn();
    manyModels = true;
  }

  ModelHead head(String id) {
    if (!manyModels && !locked.isEmpty() && !locked.containsKey(id)) {
      throw new TouchesMoreException();
    }
    return locked.computeIfAbsent(id, tables::lock);
  }

  /** The newest content of a model that exists. */
  OpenModel open(String id) {
    return opened.computeIfAbsent(id, unused -> openModels.take(id, head(id).pin().sha256()));
  }

  /**
   * Stores those models that differ from their newest version, and gives all that got a version.
   */
  Set<String> store(List<Model> given, Cause cause) {
    List<String> changed = new ArrayList<>();
    for (Model model : given.stream().sorted(Comparator.comparing(Model::id)).toList()) {
      ModelHead head = head(model.id());
      model.references().forEach(this::head);
      byte[] json = ModelJson.write(model);
      String sha256 = Sha256.of(json);
      if (!head.holds(sha256) && !wasEditedInto(head, model)) {
        head.replace(model, model.references(), sha256);
        contents.addSnapshot(model.id(), sha256, json);
        opened.put(
            model.id(), openModels.adopt(model.id(), new OpenModel(model, sha256, json.length)));
        changed.add(model.id());
      }
    }
    requireReferences(changed);
    Set<String> affected = reachable(changed, this::lockedUsersOf);
    addVersions(affected, id -> changed.contains(id) ? cause : cause.passedOn());
    given.forEach(
        model -> audit.record(cause, "model.stored", model.id(), head(model.id()).version()));
    auditUsers(affected.stream().filter(id -> !changed.contains(id)).toList(), cause.passedOn());
    return affected;
  }

  /** Makes a version of the lists of changes that have been applied to an open model. */
  void append(String id, List<List<RowChange>> applied, Cause cause) {
    OpenModel open = open(id);
    String sha256 = open.store(applied, contents);
    head(id).replace(open.rows.header(), open.rows.references(), sha256);
    requireReferences(List.of(id));
    addVersions(Set.of(id), unused -> cause);
    List<RowChange> rows = applied.stream().flatMap(List::stream).toList();
    audit.record(cause, "model.changed", id, head(id).version(), rows);
    lastEdit = cause;
  }

  /** Gives a version to all that use an edited model, and gives them together with it. */
  Set<String> passOn(String id) {
    Set<String> affected = reachable(List.of(id), this::lockedUsersOf);
    List<String> users = affected.stream().filter(user -> !user.equals(id)).toList();
    Cause cause = Objects.requireNonNull(lastEdit).passedOn();
    addVersions(users, user -> cause);
    auditUsers(users, cause);
    return affected;
  }

  /** Of a model's newest version. */
  Map<String, StudySpec.Pin> pinsOf(String id) {
    Map<String, StudySpec.Pin> pins = new TreeMap<>();
    reachable(List.of(id), user -> head(user).references())
        .forEach(used -> pins.put(used, head(used).pin()));
    return pins;
  }

  /** Call it once the transaction has ended. */
  void close(boolean committed) {
    try {
      opened.values().forEach(committed ? OpenModel::settle : OpenModel::revert);
    } catch (RuntimeException | Error e) {
      opened.values().forEach(OpenModel::discard);
      throw e;
    } finally {
      opened.values().forEach(open -> open.lock.unlock());
    }
  }

  /** A delta's hash does not tell. */
  private boolean wasEditedInto(ModelHead head, Model model) {
    String sha256 = head.pin().sha256();
    try {
      return head.exists()
          && contents.isDelta(sha256)
          && openModels.model(head.id(), sha256).equals(model);
    } catch (BadInputException noLongerValid) {
      return false;
    }
  }

  private void addVersions(Collection<String> ids, Function<String, Cause> causeOf) {
    ids.forEach(id -> head(id).nextVersion(now));
    ids.forEach(id -> tables.add(new ModelVersion(head(id), pinsOf(id), now, causeOf.apply(id))));
  }

  private void auditUsers(List<String> ids, Cause cause) {
    ids.forEach(id -> audit.record(cause, "model.changed", id, head(id).version()));
  }

  /** A user may have been edited or deleted while we waited for its lock. */
  private List<String> lockedUsersOf(String id) {
    return tables.usersOf(id).stream()
        .filter(user -> head(user).references().contains(id))
        .toList();
  }

  private void requireReferences(List<String> ids) {
    List<Problem> problems = new ArrayList<>();
    for (String id : ids) {
      for (String used : head(id).references()) {
        if (!head(used).exists()) {
          problems.add(
              Problem.error(
                  "Model " + id + " refers to model " + used + ", which is not stored.",
                  "Store " + used + " first, or import the two together."));
        }
      }
    }
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
  }

  /** The starts and all that can be reached from them, cycles or not. */
  private static Set<String> reachable(
      List<String> starts, Function<String, Collection<String>> neighbours) {
    Set<String> found = new TreeSet<>(starts);
    Deque<String> open = new ArrayDeque<>(starts);
    while (!open.isEmpty()) {
      for (String next : neighbours.apply(open.remove())) {
        if (found.add(next)) {
          open.add(next);
        }
      }
    }
    return found;
  }
}
