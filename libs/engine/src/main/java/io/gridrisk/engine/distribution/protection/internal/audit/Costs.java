package io.gridrisk.engine.distribution.protection.internal.audit;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.protection.Margin;
import io.gridrisk.engine.distribution.protection.Margin.Rule;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What a layout costs: equations (60) to (64) of Ferreira (2013), with no refunds. */
public final class Costs {
  private Costs() {}

  /** Of one device. */
  public record Price(double purchase, double relocation, double operation) {}

  /**
   * The cost of going from one layout to another, and of operating it.
   *
   * @param existing by section, without the feeders' breakers, which are free
   * @param planned likewise
   * @param prices a type that has none is free
   */
  public static double of(
      Map<Integer, Device.Type> existing,
      Map<Integer, Device.Type> planned,
      Map<Device.Type, Price> prices) {
    double cost = 0;
    for (Map.Entry<Device.Type, Price> entry : new TreeMap<>(prices).entrySet()) {
      Device.Type type = entry.getKey();
      int total = Collections.frequency(planned.values(), type);
      int bought = Math.max(0, total - Collections.frequency(existing.values(), type));
      long vacated =
          existing.keySet().stream()
              .filter(at -> existing.get(at) == type && planned.get(at) != type)
              .count();
      Price price = entry.getValue();
      cost += price.purchase() * bought + price.relocation() * vacated + price.operation() * total;
    }
    return cost;
  }

  /** The margin of a cost to a finite budget. */
  public static Margin check(double cost, double budget) {
    return new Margin(
        Rule.BUDGET,
        cost <= budget + Criteria.SLACK * Math.max(1, budget),
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        cost,
        budget,
        String.format(Locale.ROOT, "The layout costs %,.0f of a budget of %,.0f.", cost, budget));
  }
}
