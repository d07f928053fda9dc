package io.gridrisk.optimization.protection;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.protection.internal.circuit.FaultCurrents;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * A checked protection problem: the feeders, their sites and ratings, and the levels. Safe to
 * share.
 */
final class ProtectionSetup {
  private static final int MAX_CASES = 100;

  final PreparedNetwork network;
  final ProtectionOptions options;
  final Feeders feeders;
  final Siting siting;
  final SiteRatings ratings;
  final List<Generation> levels;
  final Map<String, String> given;

  private final Map<Integer, Conditions> conditions = new ConcurrentHashMap<>();

  /**
   * Checks the model and the options.
   *
   * @throws InvalidInputException if there is any error
   */
  ProtectionSetup(Model model, Map<String, Model> referenced, Map<String, String> given) {
    this.given = given;
    List<ProtectionOptions> read = new ArrayList<>();
    network =
        PreparedNetwork.of(
            ProtectionStudy.TYPE,
            model,
            referenced,
            given,
            input -> read.add(ProtectionOptions.read(input, given)));
    options = read.get(0);
    feeders = new Feeders(network, options);
    siting = new Siting(feeders, options);
    ratings = new SiteRatings(feeders, options, siting);
    levels = Generation.levels(options, feeders.generators);
    long cases = (long) levels.size() * options.budgets().size();
    if (cases > MAX_CASES) {
      throw new InvalidInputException(
          "The levels and budgets make "
              + cases
              + " cases, and a study takes "
              + MAX_CASES
              + " at most.",
          "Give fewer of either.");
    }
    // A generator that lacks its data is refused now, and not by a worker.
    Set<Generator> used =
        levels.stream().flatMap(level -> level.generators().stream()).collect(Collectors.toSet());
    List<Generator> checked = feeders.generators.stream().filter(used::contains).toList();
    feeders.circuits.forEach(
        circuit ->
            FaultCurrents.of(
                circuit.withGenerators(checked), FaultCurrents.Period.SUBTRANSIENT, 0));
  }

  Conditions conditions(int level) {
    return conditions.computeIfAbsent(
        level, key -> new Conditions(feeders, options, levels.get(key)));
  }

  /** The model's own devices by place, with the ratings of their places. */
  SortedMap<Integer, Device> today() {
    SortedMap<Integer, Device> devices = feeders.existing();
    devices.replaceAll((at, device) -> ratings.rated(device, at));
    return devices;
  }
}
