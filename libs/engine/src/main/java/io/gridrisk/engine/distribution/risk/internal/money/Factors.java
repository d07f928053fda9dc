package io.gridrisk.engine.distribution.risk.internal.money;

import io.gridrisk.engine.internal.StudyInput;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The values of the factors in one study. */
final class Factors {
  private final Map<Factor, Double> values = new EnumMap<>(Factor.class);
  private final Set<Factor> given = EnumSet.noneOf(Factor.class);

  Factors(StudyInput input) {
    for (Factor factor : Factor.values()) {
      values.put(factor, factor.option.read(input, factor.isWhole()));
      if (input.has(factor.key)) {
        given.add(factor);
      }
    }
  }

  double get(Factor factor) {
    return values.getOrDefault(factor, factor.option.fallback());
  }

  boolean has(Factor factor) {
    return given.contains(factor);
  }

  /** The names of those in a range that the user gave, or did not. */
  List<String> keys(Factor first, Factor last, boolean wereGiven) {
    return Arrays.stream(Factor.values())
        .filter(factor -> factor.isBetween(first, last) && has(factor) == wereGiven)
        .map(factor -> factor.key)
        .toList();
  }
}
