package io.gridrisk.engine.substation.nodal;

import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.internal.NamedNumbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The indices of a substation (Arentz, table V.9). Probabilities are fractions.
 *
 * @param options the options in force, defaults included
 * @param order the most elements that are not normal in an enumerated state
 * @param unexploredProbability of the states that were not enumerated
 * @param events by id: none, any, single, double, halfOrMore, total, circuit, generator, load,
 *     shunt, sending and receiving
 * @param terminals the loss of each terminal, in order of id
 * @param maximumLoss entry n, from 0, is the loss of at most n terminals; it has no causes
 * @param fragility entry n, from 0, is the loss of at least n terminals
 */
public record NodalResult(
    String study,
    String modelId,
    String modelName,
    Map<String, Object> options,
    List<String> warnings,
    int order,
    long statesEnumerated,
    long statesSampled,
    double unexploredProbability,
    Map<String, EventIndices> events,
    List<EventIndices> terminals,
    Summary summary,
    List<EventIndices> maximumLoss,
    List<EventIndices> fragility,
    EquivalentModel equivalentModel)
    implements StudyResult {

  /** A figure from the enumerated states, and the range in which the exact one lies. */
  public record Bounded(double value, double lower, double upper, List<Elasticity> sensitivities) {}

  /** The per cent by which a figure moves when a parameter, named as in a sensitivity, gains 1%. */
  public record Elasticity(String of, String id, String parameter, double elasticity) {}

  /**
   * The figures that rank whole substations.
   *
   * @param continuityHours ECntN (5.30): hours a year with every terminal in service
   * @param connectivity ECtvN (5.31): terminals times the probability that none is lost
   * @param serviceUnavailability ISN (5.32): 100,000 times terminals times that of total loss
   * @param extremeStatesRatio REX (5.34): P(none) / (P(none) + P(total))
   */
  public record Summary(
      Bounded continuityHours,
      Bounded connectivity,
      Bounded serviceUnavailability,
      Bounded extremeStatesRatio) {}

  /** The indices of one of the {@link #events()}. */
  public EventIndices event(String id) {
    return Objects.requireNonNull(events.get(id), () -> "There is no event " + id);
  }

  /** The indices of the loss of one terminal. */
  public EventIndices terminal(String id) {
    return terminals.stream()
        .filter(terminal -> terminal.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("There is no terminal " + id));
  }

  @Override
  public Map<String, Double> headline() {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("anyLossProbability", event("any").probability());
    figures.put("anyLossFrequencyPerYear", event("any").frequencyPerYear());
    figures.put("totalLossProbability", event("total").probability());
    figures.put("totalLossFrequencyPerYear", event("total").frequencyPerYear());
    figures.put("unexploredProbability", unexploredProbability);
    return figures;
  }

  @Override
  public Map<String, Double> indices() {
    Map<String, Double> indices = headline();
    events.forEach((id, event) -> indices.putAll(NamedNumbers.of("events." + id + ".", event)));
    terminals.forEach(
        loss -> indices.putAll(NamedNumbers.of("terminals." + loss.id() + ".", loss)));
    indices.put("continuityHours", summary.continuityHours().value());
    indices.put("connectivity", summary.connectivity().value());
    indices.put("serviceUnavailability", summary.serviceUnavailability().value());
    indices.put("extremeStatesRatio", summary.extremeStatesRatio().value());
    return indices;
  }
}
