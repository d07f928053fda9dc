package io.gridrisk.topology;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.Studies;
import io.gridrisk.engine.StudyType;
import io.gridrisk.events.Event;
import io.gridrisk.events.ModelStored;
import io.gridrisk.events.ShardRequested;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Sha256;
import io.gridrisk.events.internal.study.PreparedStudy;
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
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One write, inside one transaction. Each changed model gets a new version, and so does each model
 * that refers to one, directly or not: that way the indices of a version never change.
 */
final class Revision {
  private final ModelTables tables;
  private final boolean manyModels;
  private final Instant now = Instant.now();
  private final Map<String, ModelHead> locked = new HashMap<>();
  private final Map<String, Model> models = new HashMap<>();

  /** A write that was begun for one model needs another. */
  static final class TouchesMoreException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private Revision(ModelTables tables, boolean manyModels) {
    this.tables = tables;
    this.manyModels = manyModels;
  }

  /** Holds one lock at most, and so runs beside the writes of other models. */
  static Revision ofOneModel(ModelTables tables) {
    return new Revision(tables, false);
  }

  /**
   * Such writes take turns, because two that followed a reference from both ends would deadlock.
   */
  static Revision ofManyModels(ModelTables tables) {
    tables.awaitTurn();
    return new Revision(tables, true);
  }

  ModelHead head(String id) {
    if (!manyModels && !locked.isEmpty() && !locked.containsKey(id)) {
      throw new TouchesMoreException();
    }
    return locked.computeIfAbsent(id, tables::lock);
  }

  /** The newest content of a model that exists. */
  Model model(String id) {
    return models.computeIfAbsent(
        id, unused -> tables.content(id, head(id).pin().sha256()).model());
  }

  /** Stores those models that differ from their newest version, and gives the events to send. */
  List<Event> store(List<Model> given, String origin) {
    List<String> changed = new ArrayList<>();
    for (Model model : given.stream().sorted(Comparator.comparing(Model::id)).toList()) {
      byte[] json = ModelJson.write(model);
      String sha256 = Sha256.of(json);
      models.put(model.id(), model);
      if (!head(model.id()).holds(sha256)) {
        head(model.id()).replace(model, sha256);
        tables.addContent(model.id(), sha256, json);
        changed.add(model.id());
      }
    }
    requireReferences(changed);
    Set<String> affected = reachable(changed, this::lockedUsersOf);
    affected.forEach(id -> head(id).nextVersion(now));
    List<Event> events = new ArrayList<>();
    for (String id : affected) {
      Map<String, StudySpec.Pin> pins = new TreeMap<>();
      reachable(List.of(id), user -> head(user).references())
          .forEach(used -> pins.put(used, head(used).pin()));
      tables.add(
          new ModelVersion(head(id), pins, now, changed.contains(id) ? origin : "reference"));
      events.addAll(announce(head(id), pins));
    }
    return events;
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

  /**
   * A valid model is kept even if its default study is refused; the study then fails with the
   * reason.
   */
  private List<Event> announce(ModelHead head, Map<String, StudySpec.Pin> pins) {
    StudyType<?, ?, ?> type = Studies.defaultFor(head.kind());
    StudySpec spec = new StudySpec(UUID.randomUUID(), type.name(), head.id(), true, Map.of(), pins);
    Map<String, Model> pinned =
        pins.keySet().stream().collect(Collectors.toMap(id -> id, this::model));
    List<ShardRequested> shards = List.of();
    String error = null;
    try {
      shards = PreparedStudy.of(type, spec, pinned).firstRound(spec);
    } catch (InvalidInputException e) {
      error = Faults.reason(e);
    }
    List<Event> events = new ArrayList<>();
    events.add(new ModelStored(head.id(), head.version(), head.kind(), spec, shards.size(), error));
    events.addAll(shards);
    return events;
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
