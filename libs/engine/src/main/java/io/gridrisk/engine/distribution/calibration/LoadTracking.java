package io.gridrisk.engine.distribution.calibration;

import io.gridrisk.engine.distribution.calibration.CalibrationResult.LoadFit;
import io.gridrisk.engine.distribution.calibration.CalibrationResult.Tracking;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares the calibrated loads with their records. */
final class LoadTracking {
  /** Less spread than this, relative to the values, is rounding. */
  private static final double NO_SPREAD = 1e-20;

  private LoadTracking() {}

  static List<Tracking> of(List<LoadFit> loads) {
    return loads.isEmpty()
        ? List.of()
        : List.of(
            track(
                "failuresPerYear",
                loads,
                LoadFit::failuresPerYear,
                LoadFit::recordedFailuresPerYear),
            track(
                "outageHoursPerYear",
                loads,
                LoadFit::outageHoursPerYear,
                LoadFit::recordedOutageHoursPerYear));
  }

  private static Tracking track(
      String index,
      List<LoadFit> loads,
      ToDoubleFunction<LoadFit> predicted,
      ToDoubleFunction<LoadFit> recorded) {
    return new Tracking(
        index,
        loads.size(),
        correlation(loads, load -> "", predicted, recorded),
        correlation(loads, LoadFit::feeder, predicted, recorded),
        loads.stream()
            .mapToDouble(
                load -> Math.abs(predicted.applyAsDouble(load) - recorded.applyAsDouble(load)))
            .average()
            .orElseThrow(),
        Arrays.stream(deviations(loads, LoadFit::feeder, recorded))
            .map(Math::abs)
            .average()
            .orElseThrow());
  }

  private static @Nullable Double correlation(
      List<LoadFit> loads,
      Function<LoadFit, String> groupOf,
      ToDoubleFunction<LoadFit> predicted,
      ToDoubleFunction<LoadFit> recorded) {
    double[] x = deviations(loads, groupOf, predicted);
    double[] y = deviations(loads, groupOf, recorded);
    double[] xs = loads.stream().mapToDouble(predicted).toArray();
    double[] ys = loads.stream().mapToDouble(recorded).toArray();
    boolean varies = dot(x, x) > NO_SPREAD * dot(xs, xs) && dot(y, y) > NO_SPREAD * dot(ys, ys);
    return varies ? dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y)) : null;
  }

  private static double[] deviations(
      List<LoadFit> loads, Function<LoadFit, String> groupOf, ToDoubleFunction<LoadFit> value) {
    Map<String, Double> means =
        loads.stream().collect(Collectors.groupingBy(groupOf, Collectors.averagingDouble(value)));
    return loads.stream()
        .mapToDouble(
            load ->
                value.applyAsDouble(load) - Objects.requireNonNull(means.get(groupOf.apply(load))))
        .toArray();
  }

  private static double dot(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(i -> one[i] * other[i]).sum();
  }
}
