package io.gridrisk.cli.internal.substation;

import static io.gridrisk.cli.internal.report.Column.text;

import io.gridrisk.cli.internal.report.Column;
import io.gridrisk.cli.internal.report.Column.Style;
import io.gridrisk.cli.internal.report.Report;
import io.gridrisk.cli.internal.report.Table;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.EquivalentModel;
import io.gridrisk.engine.substation.nodal.EventIndices;
import io.gridrisk.engine.substation.nodal.NodalResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report of a nodal study. */
public final class NodalReport {
  private static final int BRIEF_STATES = 8;

  private NodalReport() {}

  /** A {@link Report.Builder}. */
  public static Report of(Model model, StudyResult study, List<String> events) {
    NodalResult result = (NodalResult) study;
    Substation substation = (Substation) model;
    List<EventIndices> shown = new ArrayList<>(events(substation, result));
    shown.addAll(result.terminals());
    List<Table> tables = new ArrayList<>();
    tables.add(indices("indices", "Indices", Table.ALL_ROWS, shown));
    if (result.statesSampled() > 0) {
      tables.add(sampled(shown));
    }
    tables.add(summary(result.summary()));
    tables.addAll(new Causes(substation, result, events).tables());
    tables.add(states(result.equivalentModel()));
    tables.add(transitions(result.equivalentModel()));
    tables.add(
        indices("maximumLoss", "Loss of at most so many terminals", 0, result.maximumLoss()));
    tables.add(indices("fragility", "Loss of at least so many terminals", 0, result.fragility()));
    String title = Report.titleOf(result.modelId(), result.modelName());
    return new Report(
        result.modelId(), title, notes(substation, result), result.warnings(), "indices", tables);
  }

  /** The events, without those about a kind of terminal that the substation has none of. */
  static List<EventIndices> events(Substation substation, NodalResult result) {
    Set<String> lacking = new HashSet<>();
    Stream.of(ElementType.values(), Element.Role.values())
        .flatMap(Arrays::stream)
        .forEach(kind -> lacking.add(word(kind)));
    for (Element element : substation.elements()) {
      lacking.remove(word(element.type()));
      lacking.remove(word(element.role()));
    }
    return result.events().values().stream()
        .filter(event -> !lacking.contains(event.id()))
        .toList();
  }

  static String word(@Nullable Object constant) {
    return String.valueOf(constant).toLowerCase(Locale.ROOT);
  }

  static double upper(EventIndices.Range range) {
    return Objects.requireNonNullElse(range.upper(), Double.POSITIVE_INFINITY);
  }

  private static List<String> notes(Substation substation, NodalResult result) {
    return List.of(
        String.format(
            Locale.ROOT,
            "Nodal study of %d elements, %d of them terminals. Order %d: %,d states enumerated, leaving a probability of %s unexplored.",
            substation.elements().size(),
            result.terminals().size(),
            result.order(),
            result.statesEnumerated(),
            new Column("", "", Style.PROBABILITY).show(result.unexploredProbability())),
        "Options: "
            + result.options().entrySet().stream()
                .map(Object::toString)
                .collect(Collectors.joining(", ")));
  }

  private static Table indices(String id, String title, int briefRows, List<EventIndices> events) {
    Table table =
        Table.of(
            id,
            title,
            "Probabilities and frequencies count the enumerated states, so each is its own lower bound. The other bounds allow for what is unexplored, and a higher order narrows them.",
            briefRows,
            text("id", "Id"),
            text("name", "Event"),
            new Column("probability", "Probability", Style.PROBABILITY),
            new Column("probabilityUpper", "at most", Style.PROBABILITY_UPPER),
            Column.number("frequencyPerYear", "Per year"),
            new Column("frequencyPerYearUpper", "at most", Style.UPPER),
            Column.number("meanDurationHours", "Hours each"),
            new Column("meanDurationHoursLower", "from", Style.LOWER),
            new Column("meanDurationHoursUpper", "to", Style.UPPER));
    for (EventIndices event : events) {
      EventIndices.Bounds bounds = event.bounds();
      table.add(
          event.id(),
          event.name(),
          event.probability(),
          upper(bounds.probability()),
          event.frequencyPerYear(),
          upper(bounds.frequencyPerYear()),
          event.meanDurationHours(),
          bounds.meanDurationHours().lower(),
          upper(bounds.meanDurationHours()));
    }
    return table;
  }

  private static Table sampled(List<EventIndices> events) {
    Table table =
        Table.of(
            "sampled",
            "Estimates with the higher orders sampled",
            "",
            Table.ALL_ROWS,
            text("id", "Id"),
            text("name", "Event"),
            new Column("probability", "Probability", Style.PROBABILITY),
            new Column("probabilityStandardError", "std. error", Style.PROBABILITY),
            Column.number("frequencyPerYear", "Per year"),
            Column.number("frequencyStandardErrorPerYear", "std. error"));
    for (EventIndices event : events) {
      EventIndices.Sampled sampled = event.sampled();
      if (sampled != null) {
        table.add(
            event.id(),
            event.name(),
            sampled.probability(),
            sampled.probabilityStandardError(),
            sampled.frequencyPerYear(),
            sampled.frequencyStandardErrorPerYear());
      }
    }
    return table;
  }

  private static Table summary(NodalResult.Summary summary) {
    Table table =
        Table.of(
            "summary",
            "The substation as a whole",
            "",
            Table.ALL_ROWS,
            text("id", "Id"),
            text("name", "Index"),
            Column.number("value", "Value"),
            new Column("lower", "from", Style.LOWER),
            new Column("upper", "to", Style.UPPER));
    add(
        table,
        "ECntN",
        "Continuity: hours a year with no terminal lost",
        summary.continuityHours());
    add(table, "ECtvN", "Connectivity: terminals x P(none)", summary.connectivity());
    add(
        table,
        "ISN",
        "Service unavailability: 100,000 x terminals x P(total)",
        summary.serviceUnavailability());
    add(
        table,
        "REX",
        "Extreme states ratio: P(none) / (P(none) + P(total))",
        summary.extremeStatesRatio());
    return table;
  }

  private static void add(Table table, String id, String name, NodalResult.Bounded figure) {
    table.add(id, name, figure.value(), figure.lower(), figure.upper());
  }

  private static Table states(EquivalentModel model) {
    Table table =
        Table.of(
            "states",
            "Equivalent states",
            "Failures a year and repair hours are those of a two-state component with the same probability and frequency, for use in other tools.",
            BRIEF_STATES,
            Column.count("state", "State"),
            new Column("probability", "Probability", Style.PROBABILITY),
            Column.number("frequencyPerYear", "Per year"),
            Column.number("failuresPerYear", "Failures a year"),
            Column.number("repairHours", "Repair hours"),
            text("lostTerminals", "Lost"),
            text("islands", "Islands, if split"));
    for (EquivalentModel.State state : model.states()) {
      String islands =
          state.islands().stream()
              .map(island -> String.join(" ", island))
              .collect(Collectors.joining(" | "));
      table.add(
          state.id(),
          state.probability(),
          state.frequencyPerYear(),
          state.failuresPerYear(),
          state.repairHours(),
          String.join(" ", state.lostTerminals()),
          state.islands().size() > 1 ? islands : "");
    }
    return table;
  }

  private static Table transitions(EquivalentModel model) {
    Table table =
        Table.of(
            "transitions",
            "Transitions between the equivalent states",
            "The rate is per year spent in the first state.",
            0,
            Column.count("from", "From"),
            Column.count("to", "To"),
            Column.number("frequencyPerYear", "Per year"),
            Column.number("ratePerYear", "Rate"));
    model
        .transitions()
        .forEach(t -> table.add(t.from(), t.to(), t.frequencyPerYear(), t.ratePerYear()));
    return table;
  }
}
