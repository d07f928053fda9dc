package io.gridrisk.engine.substation.nodal;

import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.Substation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Names the events and assembles the {@link NodalResult}. */
final class NodalReport {
  /** The part of the probability of any loss from which the unexplored one earns a warning. */
  private static final double DOUBTFUL_UNEXPLORED = 0.05;

  private final NodalSetup setup;
  private final Totals totals;
  private final EventReports reports;
  private final Events events;
  private final int terminalCount;

  NodalReport(NodalSetup setup, Totals totals) {
    this.setup = setup;
    this.totals = totals;
    reports = new EventReports(setup, totals);
    events = setup.events();
    terminalCount = setup.network().terminals.length;
  }

  NodalResult result() {
    List<EventIndices> terminals = new ArrayList<>();
    List<EventIndices> maximumLoss = new ArrayList<>();
    List<EventIndices> fragility = new ArrayList<>();
    fragility.add(EventReports.certain("atLeast0", "At least 0 lost"));
    for (int t = 0; t < terminalCount; t++) {
      Element terminal = setup.network().terminal(t);
      String name = Objects.requireNonNullElse(terminal.name(), terminal.id());
      terminals.add(reports.of(events.terminal(t), terminal.id(), name));
      maximumLoss.add(
          reports.complementOf(events.atLeast(t + 1), "atMost" + t, "At most " + t + " lost"));
      fragility.add(
          reports.of(events.atLeast(t + 1), "atLeast" + (t + 1), "At least " + (t + 1) + " lost"));
    }
    maximumLoss.add(
        EventReports.certain("atMost" + terminalCount, "At most " + terminalCount + " lost"));
    EventIndices none = reports.of(Events.NONE, "none", "No terminal lost");
    EventIndices total = reports.of(events.atLeast(terminalCount), "total", "All terminals lost");
    Substation substation = setup.substation();
    return new NodalResult(
        NodalStudy.NAME,
        substation.id(),
        Objects.requireNonNullElse(substation.name(), substation.id()),
        setup.options().inForce(setup.samples()),
        warnings(),
        setup.space().order,
        (long) setup.space().states(),
        setup.samples(),
        totals.unexploredProbability,
        namedEvents(none, total),
        List.copyOf(terminals),
        Summaries.of(none, total, terminalCount, totals.unexploredProbability),
        List.copyOf(maximumLoss),
        List.copyOf(fragility),
        EquivalentModels.of(setup.network(), totals));
  }

  private Map<String, EventIndices> namedEvents(EventIndices none, EventIndices total) {
    Map<String, EventIndices> byId = new LinkedHashMap<>();
    List.of(
            none,
            reports.of(events.atLeast(1), "any", "Any terminal lost"),
            reports.of(Events.SINGLE, "single", "Exactly one lost"),
            reports.of(Events.DOUBLE, "double", "Exactly two lost"),
            reports.of(events.atLeast((terminalCount + 1) / 2), "halfOrMore", "Half or more lost"),
            total,
            reports.of(Events.CIRCUIT, "circuit", "A circuit lost"),
            reports.of(Events.GENERATOR, "generator", "A generator lost"),
            reports.of(Events.LOAD, "load", "A load lost"),
            reports.of(Events.SHUNT, "shunt", "A shunt lost"),
            reports.of(Events.SENDING, "sending", "A sending terminal lost"),
            reports.of(Events.RECEIVING, "receiving", "A receiving terminal lost"))
        .forEach(event -> byId.put(event.id(), event));
    return Collections.unmodifiableMap(byId);
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(setup.warnings());
    double unexplored = totals.unexploredProbability;
    int order = setup.space().order;
    if (setup.options().order() == NodalOptions.AUTO) {
      if (unexplored > setup.options().maxUnexplored()) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "Order %d leaves a probability of %.2e unexplored, above the %.2e asked for. %s",
                order,
                unexplored,
                setup.options().maxUnexplored(),
                setup.samples() > 0
                    ? "The sampled figures estimate the rest; raise maxStates to enumerate more."
                    : "Give a higher order."));
      }
    } else if (unexplored > DOUBTFUL_UNEXPLORED * totals.eventProbabilities[events.atLeast(1)]) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "Order %d leaves a probability of %.2e unexplored, so the indices may be well below"
                  + " the exact ones. Raise the order, or set order=auto.",
              order,
              unexplored));
    }
    if (setup.space().states() == 1) {
      warnings.add(
          "No element can fail, so every loss index is zero. Give the elements failure models.");
    }
    return List.copyOf(warnings);
  }
}
