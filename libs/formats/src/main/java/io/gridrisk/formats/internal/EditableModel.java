package io.gridrisk.formats.internal;

import static java.util.Objects.requireNonNull;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.internal.DividedStudy;
import io.gridrisk.engine.internal.Division;
import io.gridrisk.engine.internal.RowChange;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.Diagnostic;
import io.gridrisk.formats.internal.json.JsonChanges;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A valid model that takes changes row by row, and can take them back. An upsert keeps a row's
 * place or adds it at the end. For one thread.
 */
public final class EditableModel {
  private final Shape shape;
  private final @Nullable DividedStudy<?, ?> study;

  /** The tables that have been changed, each by id. */
  private final Map<String, Map<String, Placed>> tables = new HashMap<>();

  private final Deque<List<Step>> unsettled = new ArrayDeque<>();

  /** Has the other tables, and the fields that are not tables. */
  private Model base;

  private @Nullable Model whole;
  private @Nullable Division division;
  private long places;

  private record Placed(long place, Object row) {}

  private record Step(Division.Swap swap, @Nullable Placed before) {}

  /** Starts from a model that has no error. */
  public EditableModel(Model model) {
    shape = Kind.of(model).shape();
    study = DividedStudy.of(model.kind()).orElse(null);
    base = model;
    whole = model;
  }

  /** A model with the right id, name, kind and nested records, whose tables may be out of date. */
  public Model header() {
    return base;
  }

  /** As {@link JsonChanges#read}. */
  public List<JsonChanges.Located> read(byte[] changes) {
    return JsonChanges.read(base, changes);
  }

  /**
   * Takes a list of changes that {@link #apply} once accepted here. Not for use after that or
   * {@link #division}.
   */
  public void replay(byte[] changes) {
    read(changes).forEach(located -> put(located.change()));
  }

  /**
   * Applies all or nothing, and gives the changes that made a difference: the last of each row.
   *
   * @param originOf where a row's change was read
   * @throws BadInputException if the model would have an error
   */
  public List<RowChange> apply(List<RowChange> changes, Function<RowChange, Origin> originOf) {
    Division pieces = division();
    Map<List<String>, RowChange> real = new LinkedHashMap<>();
    changes.forEach(change -> real.put(List.of(change.table(), change.id()), change));
    real.values().removeIf(change -> Objects.equals(change.row(), rowOf(change)));
    if (real.isEmpty()) {
      return List.of();
    }
    List<Step> steps = real.values().stream().map(this::put).toList();
    Division.Refusal refusal =
        pieces == null
            ? Division.Refusal.of(model(), model().problems())
            : pieces.apply(steps.stream().map(Step::swap).toList(), this::model);
    if (refusal != null) {
      steps.forEach(this::takeBack);
      throw new BadInputException(
          refusal.errors().stream()
              .map(
                  error -> {
                    RowChange blamed = real.get(keyOf(error, refusal.checked()));
                    Origin origin =
                        blamed != null
                            ? originOf.apply(blamed)
                            : new Origin(null, 0, error.table(), -1);
                    return origin.diagnostic(Diagnostic.ERROR, error.cause(), error.remedy());
                  })
              .toList());
    }
    unsettled.push(steps);
    return List.copyOf(real.values());
  }

  /** Keeps for good what has been applied. */
  public void settle() {
    unsettled.clear();
  }

  /** Takes back all that was applied since {@link #settle}. */
  public void revert() {
    while (!unsettled.isEmpty()) {
      List<Step> steps = unsettled.pop();
      steps.forEach(this::takeBack);
      if (division != null
          && division.apply(steps.stream().map(step -> step.swap().inverse()).toList(), this::model)
              != null) {
        throw new IllegalStateException("An earlier state of model " + base.id() + " is refused.");
      }
    }
  }

  /** A row as it stands, or a nested record whatever the id. */
  public @Nullable Object row(String table, String id) {
    if (!field(table).isList()) {
      return field(table).get(base);
    }
    Placed placed = rows(table).get(id);
    return placed == null ? null : placed.row();
  }

  /** The whole model, which for a large one takes time. */
  public Model model() {
    if (whole == null) {
      Object model = base;
      for (Map.Entry<String, Map<String, Placed>> table : tables.entrySet()) {
        model =
            shape.with(
                model,
                table.getKey(),
                table.getValue().values().stream()
                    .sorted(Comparator.comparingLong(Placed::place))
                    .map(Placed::row)
                    .toList());
      }
      whole = (Model) model;
    }
    return whole;
  }

  /** Null for a kind of model that is studied only as a whole. */
  public @Nullable Division division() {
    if (division == null && study != null) {
      division = study.divide(model());
    }
    return division;
  }

  /** As {@link Model#references()}. */
  public List<String> references() {
    return division == null ? model().references() : division.references();
  }

  private Step put(RowChange change) {
    Division.Swap swap =
        new Division.Swap(change.table(), change.id(), rowOf(change), change.row());
    whole = null;
    if (!field(change.table()).isList()) {
      base = (Model) shape.with(base, change.table(), change.row());
      return new Step(swap, null);
    }
    Map<String, Placed> rows = rows(change.table());
    Placed before = rows.get(change.id());
    if (change.row() == null) {
      rows.remove(change.id());
    } else {
      rows.put(change.id(), new Placed(before == null ? places++ : before.place(), change.row()));
    }
    return new Step(swap, before);
  }

  private void takeBack(Step step) {
    Division.Swap swap = step.swap();
    whole = null;
    if (field(swap.table()).isList()) {
      rows(swap.table()).compute(swap.id(), (id, now) -> step.before());
    } else {
      base = (Model) shape.with(base, swap.table(), swap.before());
    }
  }

  private @Nullable Object rowOf(RowChange change) {
    return row(change.table(), change.id());
  }

  private Map<String, Placed> rows(String table) {
    return tables.computeIfAbsent(
        table,
        name -> {
          List<?> rows = field(name).list(base);
          Map<String, Placed> byId = new LinkedHashMap<>(2 * rows.size());
          rows.forEach(row -> byId.put(idOf(name, row), new Placed(places++, row)));
          return byId;
        });
  }

  /** The table and id of the row at fault, or nothing. */
  private List<String> keyOf(Problem problem, Model checked) {
    Field table = shape.field(problem.table());
    return table == null || table.type() != Field.Type.TABLE || problem.row() < 0
        ? List.of()
        : List.of(table.name(), idOf(table.name(), table.list(checked).get(problem.row())));
  }

  private String idOf(String table, Object row) {
    return String.valueOf(requireNonNull(field(table).shape().field("id")).get(row));
  }

  private Field field(String name) {
    return requireNonNull(shape.field(name));
  }
}
