package io.gridrisk.engine.substation.nodal;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.substation.nodal.EventIndices.Bounds;
import io.gridrisk.engine.substation.nodal.EventIndices.ElementShare;
import io.gridrisk.engine.substation.nodal.EventIndices.Range;
import io.gridrisk.engine.substation.nodal.EventIndices.Sensitivity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the {@link EventIndices} of any event from the totals. */
final class EventReports {
  private final NodalSetup setup;
  private final Totals totals;
  private final Contingencies contingencies;
  private final Sensitivities sensitivities;

  EventReports(NodalSetup setup, Totals totals) {
    this.setup = setup;
    this.totals = totals;
    contingencies = new Contingencies(setup);
    sensitivities = new Sensitivities(setup, totals.sensitivities);
  }

  EventIndices of(int event, String id, String name) {
    return report(event, false, id, name);
  }

  /** The states outside an event. They are left as often as the event is, and have no causes. */
  EventIndices complementOf(int event, String id, String name) {
    return report(event, true, id, name);
  }

  /** The event that holds in every state, enumerated or not. */
  static EventIndices certain(String id, String name) {
    Bounds bounds = new Bounds(new Range(1, 1.0), new Range(0, 0.0), new Range(0, null));
    return new EventIndices(
        id, name, 1, 0, null, bounds, null, List.of(), List.of(), List.of(), List.of());
  }

  private EventIndices report(int event, boolean complement, String id, String name) {
    double probability =
        Math.min(
            1, (complement ? totals.complementProbabilities : totals.eventProbabilities)[event]);
    double frequency = totals.eventFrequenciesPerYear[event];
    boolean hasCauses = !complement && event != Events.NONE;
    List<Sensitivity> ranked =
        sensitivities.of(event, complement, setup.events().atLeast(1), probability, frequency);
    ranked.sort(
        Comparator.comparingDouble(
            s ->
                -Math.max(Math.abs(s.probabilityElasticity()), Math.abs(s.frequencyElasticity()))));
    return new EventIndices(
        id,
        name,
        probability,
        frequency,
        hours(probability, frequency),
        bounds(probability, frequency, setup.events().isPossible(event)),
        setup.samples() > 0
            ? totals.sampled.estimate(event, complement, setup.samples(), probability, frequency)
            : null,
        hasCauses ? contingencies.describe(totals.rankings.likeliest(event)) : List.of(),
        hasCauses ? contingencies.describe(totals.rankings.commonest(event)) : List.of(),
        hasCauses ? shares(event, probability, frequency) : List.of(),
        List.copyOf(ranked));
  }

  private Bounds bounds(double probability, double frequency, boolean possible) {
    double mostProbability = possible ? Math.min(1, probability + totals.unexploredProbability) : 0;
    double mostFrequency = possible ? frequency + totals.unexploredFrequencyPerYear : 0;
    Double leastHours = hours(probability, mostFrequency);
    return new Bounds(
        new Range(probability, mostProbability),
        new Range(frequency, mostFrequency),
        new Range(leastHours == null ? 0 : leastHours, hours(mostProbability, frequency)));
  }

  private static @Nullable Double hours(double probability, double frequencyPerYear) {
    if (probability == 0) {
      return 0.0;
    }
    return frequencyPerYear > 0 ? HOURS_PER_YEAR * probability / frequencyPerYear : null;
  }

  private List<ElementShare> shares(int event, double probability, double frequency) {
    List<ElementShare> shares = new ArrayList<>();
    for (int e = 0; e < setup.network().size; e++) {
      double ofProbability = totals.probabilityShares[e * setup.events().count + event];
      double ofFrequency = totals.frequencyShares[e * setup.events().count + event];
      if (ofProbability > 0 || ofFrequency > 0) {
        shares.add(
            new ElementShare(
                setup.network().id(e),
                probability > 0 ? ofProbability / probability : 0,
                frequency > 0 ? ofFrequency / frequency : 0));
      }
    }
    shares.sort(Comparator.comparingDouble(share -> -share.probabilityShare()));
    return List.copyOf(shares);
  }
}
