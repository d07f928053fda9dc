package io.gridrisk.engine.distribution.works;

import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.GroupIndices;
import io.gridrisk.engine.distribution.internal.Radial;
import io.gridrisk.engine.distribution.internal.Wiring;
import io.gridrisk.engine.distribution.works.WorksOptions.Figure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The regulator's limits on the system, its feeders and its sets. */
final class Limits {
  /** For a horizon in which no limit is looked at. */
  static final Limits NONE = new Limits();

  private record Bound(String scope, String id, boolean onSaifi, double limit) {}

  private final List<Bound> bounds = new ArrayList<>();

  private Limits() {}

  Limits(Radial radial, WorksOptions options) {
    add("system", "system", options.get(Figure.SAIFI_LIMIT), options.get(Figure.SAIDI_LIMIT));
    radial
        .model
        .feeders()
        .forEach(
            feeder -> add("feeder", feeder.id(), feeder.saifiLimit(), feeder.saidiLimitHours()));
    radial
        .model
        .sets()
        .forEach(set -> add("set", set.id(), set.saifiLimit(), set.saidiLimitHours()));
  }

  /** By limit: the index that it bounds, or NaN for a group with no customers. */
  double[] values(Effects effects) {
    Radial radial = effects.table.network.blocks.radial;
    double[] values = new double[bounds.size()];
    fill(values, effects, "system", load -> "system");
    fill(values, effects, "feeder", radial::feederOfLoad);
    fill(
        values,
        effects,
        "set",
        load -> Objects.requireNonNullElse(radial.model.loads().get(load).set(), ""));
    return values;
  }

  List<WorksResult.Limit> compare(Horizon without, Horizon withPlan) {
    List<WorksResult.Limit> rows = new ArrayList<>();
    for (int b = 0; b < bounds.size(); b++) {
      Bound bound = bounds.get(b);
      for (int y = 0; y < without.limited.size() && !Double.isNaN(without.limited.get(y)[b]); y++) {
        double value = withPlan.limited.get(y)[b];
        rows.add(
            new WorksResult.Limit(
                bound.scope(),
                bound.id(),
                bound.onSaifi() ? "saifi" : "saidiHours",
                y + 1,
                bound.limit(),
                without.limited.get(y)[b],
                value,
                value <= bound.limit()));
      }
    }
    return rows;
  }

  private void fill(double[] values, Effects effects, String scope, IntFunction<String> idOfLoad) {
    Map<String, Integer> groups = new HashMap<>();
    bounds.stream()
        .filter(bound -> bound.scope().equals(scope))
        .forEach(bound -> groups.putIfAbsent(bound.id(), groups.size()));
    if (groups.isEmpty()) {
      return;
    }
    GroupIndices indices =
        new GroupIndices(
            effects, groups.size(), load -> groups.getOrDefault(idOfLoad.apply(load), Wiring.NONE));
    for (int b = 0; b < values.length; b++) {
      if (bounds.get(b).scope().equals(scope)) {
        int group = groups.getOrDefault(bounds.get(b).id(), 0);
        values[b] =
            indices.customers[group] == 0
                ? Double.NaN
                : bounds.get(b).onSaifi() ? indices.saifi[group] : indices.saidiHours[group];
      }
    }
  }

  private void add(String scope, String id, @Nullable Double saifi, @Nullable Double saidiHours) {
    if (saifi != null && !saifi.isNaN()) {
      bounds.add(new Bound(scope, id, true, saifi));
    }
    if (saidiHours != null && !saidiHours.isNaN()) {
      bounds.add(new Bound(scope, id, false, saidiHours));
    }
  }
}
