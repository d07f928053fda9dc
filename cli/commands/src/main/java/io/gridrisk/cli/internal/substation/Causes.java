package io.gridrisk.cli.internal.substation;

import static io.gridrisk.cli.internal.report.Column.text;
import static java.util.Objects.requireNonNull;

import io.gridrisk.cli.internal.report.Column;
import io.gridrisk.cli.internal.report.Column.Style;
import io.gridrisk.cli.internal.report.Report;
import io.gridrisk.cli.internal.report.Table;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.Contingency;
import io.gridrisk.engine.substation.nodal.EventIndices;
import io.gridrisk.engine.substation.nodal.NodalResult;
import io.gridrisk.formats.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The tables that say why the chosen events of a nodal study happen. */
final class Causes {
  private static final int BRIEF_ROWS = 8;
  private static final String TERMINAL = "terminal:";

  private final Map<String, Element> elements = new HashMap<>();
  private final List<EventIndices> events = new ArrayList<>();
  private final int briefRows;

  /** An id is an event's, else a terminal's; {@code terminal:} before it settles a clash. */
  Causes(Substation substation, NodalResult result, List<String> ids) {
    substation.elements().forEach(element -> elements.put(element.id(), element));
    Map<String, EventIndices> known = new LinkedHashMap<>(result.events());
    for (EventIndices terminal : result.terminals()) {
      known.put((known.containsKey(terminal.id()) ? TERMINAL : "") + terminal.id(), terminal);
    }
    for (String id : ids.isEmpty() ? List.of("any") : ids) {
      EventIndices event = known.getOrDefault(id, known.get(id.replaceFirst("^" + TERMINAL, "")));
      if (id.equals(Report.ALL_EVENTS)) {
        events.addAll(known.values());
      } else if (event != null) {
        events.add(event);
      } else {
        throw new BadInputException(
            null,
            "%s has no event or terminal %s.".formatted(substation.id(), id),
            "Use all, or one of: " + String.join(", ", known.keySet()) + ".");
      }
    }
    briefRows = events.size() == 1 ? BRIEF_ROWS : Table.ALL_ROWS;
  }

  List<Table> tables() {
    return List.of(
        contingencies(
            "contingencies",
            "Likeliest contingencies",
            briefRows,
            EventIndices::contingenciesByProbability),
        contingencies(
            "contingenciesByFrequency",
            "Most frequent contingencies",
            0,
            EventIndices::contingenciesByFrequency),
        shares(),
        sensitivities());
  }

  private Table contingencies(
      String id, String title, int rows, Function<EventIndices, List<Contingency>> ranked) {
    Table table =
        Table.of(
            id,
            title,
            "These are the causes of the event in the first column. --event chooses another.",
            rows,
            text("event", "Event"),
            text("contingency", "Contingency"),
            new Column("probability", "Probability", Style.PROBABILITY),
            Column.number("frequencyPerYear", "Per year"),
            text("lostTerminals", "Lost"));
    for (EventIndices event : events) {
      for (Contingency contingency : ranked.apply(event)) {
        table.add(
            event.id(),
            contingency.members().stream().map(this::describe).collect(Collectors.joining(" + ")),
            contingency.probability(),
            contingency.frequencyPerYear(),
            String.join(" ", contingency.lostTerminals()));
      }
    }
    return table;
  }

  private String describe(Contingency.Member member) {
    String state =
        switch (member.state()) {
          case "maintenance", "repair" -> "in " + member.state();
          case "activeFault" -> "faulted";
          case "failsToOpen" -> "fails to open";
          default -> member.state();
        };
    return NodalReport.word(element(member.element()).type())
        + " "
        + member.element()
        + " "
        + state;
  }

  private Element element(String id) {
    return requireNonNull(elements.get(id));
  }

  private Table shares() {
    Table table =
        Table.of(
            "elements",
            "Each element's share",
            "",
            briefRows,
            text("event", "Event"),
            text("element", "Element"),
            text("type", "Type"),
            text("name", "Name"),
            new Column("probabilityShare", "Of probability", Style.SHARE),
            new Column("frequencyShare", "Of frequency", Style.SHARE));
    for (EventIndices event : events) {
      for (EventIndices.ElementShare share : event.elements()) {
        Element element = element(share.id());
        table.add(
            event.id(),
            share.id(),
            NodalReport.word(element.type()),
            element.name(),
            share.probabilityShare(),
            share.frequencyShare());
      }
    }
    return table;
  }

  private Table sensitivities() {
    Table table =
        Table.of(
            "sensitivities",
            "Sensitivities",
            "The per cent by which each index moves when the parameter gains 1%.",
            briefRows,
            text("event", "Event"),
            text("of", "Of"),
            text("id", "Id"),
            text("parameter", "Parameter"),
            Column.number("value", "Value"),
            new Column("probabilityElasticity", "Probability", Style.ELASTICITY),
            new Column("frequencyElasticity", "Frequency", Style.ELASTICITY),
            new Column("meanDurationElasticity", "Duration", Style.ELASTICITY));
    for (EventIndices event : events) {
      for (EventIndices.Sensitivity s : event.sensitivities()) {
        table.add(
            event.id(),
            s.of(),
            s.id(),
            s.parameter(),
            s.value(),
            s.probabilityElasticity(),
            s.frequencyElasticity(),
            s.meanDurationElasticity());
      }
    }
    return table;
  }
}
