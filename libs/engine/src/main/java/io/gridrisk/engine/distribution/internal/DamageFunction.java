package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.distribution.DamageCost;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A sector's cost for each kW interrupted: straight lines from 0 through its points and beyond. */
public final class DamageFunction {
  public final String sector;
  private final double[] hours;
  private final double[] costs;
  private final double[] slopes;

  private DamageFunction(String sector, List<DamageCost> given) {
    this.sector = sector;
    TreeMap<Double, Double> points = new TreeMap<>(Map.of(0.0, 0.0));
    given.forEach(point -> points.put(point.durationHours() + 0.0, point.costPerKw()));
    hours = points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    costs = points.values().stream().mapToDouble(Double::doubleValue).toArray();
    slopes = new double[hours.length];
    for (int i = 0; i + 1 < hours.length; i++) {
      slopes[i] = (costs[i + 1] - costs[i]) / (hours[i + 1] - hours[i]);
      slopes[i + 1] = Math.max(0, slopes[i]);
    }
  }

  static List<DamageFunction> all(List<DamageCost> points) {
    return points.stream()
        .collect(Collectors.groupingBy(DamageCost::sector, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(entry -> new DamageFunction(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** Past the last point it keeps the last slope, unless that falls. */
  public double costPerKw(double durationHours) {
    int i = hours.length - 1;
    while (i > 0 && hours[i] > durationHours) {
      i--;
    }
    return costs[i] + slopes[i] * (durationHours - hours[i]);
  }
}
