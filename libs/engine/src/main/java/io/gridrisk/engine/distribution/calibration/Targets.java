package io.gridrisk.engine.distribution.calibration;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.internal.Complaints;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.internal.Radial;
import io.gridrisk.engine.internal.NaturalOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The groups of customers that have a record, and the feeders whose rates and times each governs.
 */
final class Targets {
  record Target(String id, double saifi, double saidiHours) {}

  /** {@code system}, {@code feeder} or {@code set}. */
  final String scope;

  final List<Target> all = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  /**
   * By row, and by position in the network's feeders: a position in {@link #all}, or {@code NONE}.
   */
  final int[] ofLoad;

  final int[] ofFeeder;
  final boolean coverEveryFeeder;

  private final Radial radial;

  Targets(PreparedNetwork network, CalibrationOptions options) {
    radial = network.blocks.radial;
    Distribution model = network.model();
    String record =
        options.isTyped()
            ? "typed"
            : options.record().equals("auto") ? firstRecord(model) : options.record();
    scope =
        switch (record) {
          case "typed" -> "system";
          case "sets" -> "set";
          default -> "feeder";
        };
    switch (record) {
      case "typed" -> add("system", options.saifi(), options.saidiHours());
      case "feeders" ->
          model.feeders().forEach(f -> add(f.id(), f.recordedSaifi(), f.recordedSaidiHours()));
      case "sets" ->
          model.sets().forEach(s -> add(s.id(), s.recordedSaifi(), s.recordedSaidiHours()));
      default -> addMeansOfLoads();
    }
    if (all.isEmpty()) {
      throw new InvalidInputException(
          "Model "
              + model.id()
              + " has no record"
              + (options.record().equals("auto") ? "" : " in its " + record)
              + " to calibrate against.",
          "Give the options saifi and saidiHours; or recordedSaifi and recordedSaidiHours for feeders or sets; or"
              + " recordedFailuresPerYear and recordedOutageHoursPerYear for loads.");
    }
    all.sort(Comparator.comparing(Target::id, NaturalOrder.IDS));
    Map<String, Integer> numbers = new HashMap<>();
    all.forEach(target -> numbers.put(target.id(), numbers.size()));
    ofLoad = new int[model.loads().size()];
    Arrays.setAll(
        ofLoad,
        l -> radial.vertexOfLoad(l) == NONE ? NONE : numbers.getOrDefault(groupId(l), NONE));
    ofFeeder = feedersByMajority();
    List<String> unfitted =
        Arrays.stream(radial.vertexOfSection)
            .filter(v -> v != NONE && ofFeeder[radial.feederAt[v]] == NONE)
            .mapToObj(v -> radial.feederIds.get(radial.feederAt[v]))
            .distinct()
            .sorted(NaturalOrder.IDS)
            .toList();
    coverEveryFeeder = unfitted.isEmpty();
    Complaints.note(
        warnings,
        "Feeder",
        unfitted,
        "no record applies, so the rates and times stay as they are.");
    Complaints.note(
        warnings,
        "Section",
        IntStream.range(0, model.sections().size())
            .filter(s -> radial.data.permanentPerYear[s] > 0)
            .mapToObj(model.sections()::get)
            .filter(s -> s.type() != Section.Type.TRANSFORMER && s.lengthKm() == null)
            .map(Section::id)
            .toList(),
        "no lengthKm is given, so no rate per km is fitted there.");
  }

  private static String firstRecord(Distribution model) {
    if (model.feeders().stream()
        .anyMatch(f -> f.recordedSaifi() != null || f.recordedSaidiHours() != null)) {
      return "feeders";
    }
    return model.sets().stream()
            .anyMatch(s -> s.recordedSaifi() != null || s.recordedSaidiHours() != null)
        ? "sets"
        : "loads";
  }

  private @Nullable String groupId(int load) {
    return switch (scope) {
      case "system" -> "system";
      case "set" -> radial.model.loads().get(load).set();
      default -> radial.feederOfLoad(load);
    };
  }

  private void add(String id, @Nullable Double saifi, @Nullable Double saidiHours) {
    if (saifi != null && saidiHours != null) {
      all.add(new Target(id, saifi, saidiHours));
    } else if (saifi != null || saidiHours != null) {
      throw new InvalidInputException(
          "The record of "
              + scope
              + " "
              + id
              + " has only one of recordedSaifi and recordedSaidiHours.",
          "Give both, or neither.");
    }
  }

  private void addMeansOfLoads() {
    Map<String, double[]> sums = new LinkedHashMap<>();
    List<String> unrecorded = new ArrayList<>();
    for (int row : radial.loads.members) {
      Load load = radial.model.loads().get(row);
      if (load.customers() > 0
          && load.recordedFailuresPerYear() != null
          && load.recordedOutageHoursPerYear() != null) {
        double[] sum = sums.computeIfAbsent(radial.feederOfLoad(row), feeder -> new double[3]);
        sum[0] += load.customers();
        sum[1] += load.customers() * load.recordedFailuresPerYear();
        sum[2] += load.customers() * load.recordedOutageHoursPerYear();
      } else if (load.customers() > 0) {
        unrecorded.add(load.id());
      }
    }
    sums.forEach((feeder, sum) -> add(feeder, sum[1] / sum[0], sum[2] / sum[0]));
    Complaints.note(
        warnings,
        "Load",
        unrecorded,
        "no full record, so the feeder's mean is taken over its other loads.");
  }

  /** A feeder goes with the group that has most of its customers. */
  private int[] feedersByMajority() {
    Map<Integer, Map<Integer, Long>> customers = new HashMap<>();
    for (int row : radial.loads.members) {
      customers
          .computeIfAbsent(radial.feederAt[radial.vertexOfLoad(row)], feeder -> new TreeMap<>())
          .merge(ofLoad[row], (long) radial.model.loads().get(row).customers(), Long::sum);
    }
    int[] groups = new int[radial.feederIds.size()];
    Arrays.setAll(
        groups,
        feeder ->
            customers.getOrDefault(feeder, Map.of()).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(scope.equals("system") ? 0 : NONE));
    return groups;
  }
}
