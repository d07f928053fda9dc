package io.gridrisk.optimization.placement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The volume that points of three costs beat, in the box from 0 to {@link #REFERENCE}. */
final class Hypervolume {
  static final double REFERENCE = 1.1;

  private Hypervolume() {}

  /** By slices along the third cost. */
  static double of(List<double[]> points) {
    List<double[]> byDepth =
        points.stream()
            .filter(p -> p[0] < REFERENCE && p[1] < REFERENCE && p[2] < REFERENCE)
            .sorted(Comparator.comparingDouble(p -> p[2]))
            .toList();
    List<double[]> slice = new ArrayList<>();
    double volume = 0;
    for (int i = 0; i < byDepth.size(); i++) {
      slice.add(byDepth.get(i));
      slice.sort(Comparator.comparingDouble(p -> p[0]));
      double area = 0;
      double ceiling = REFERENCE;
      for (double[] point : slice) {
        area += (REFERENCE - point[0]) * Math.max(0, ceiling - point[1]);
        ceiling = Math.min(ceiling, point[1]);
      }
      double next = i + 1 < byDepth.size() ? byDepth.get(i + 1)[2] : REFERENCE;
      volume += area * (next - byDepth.get(i)[2]);
    }
    return volume;
  }
}
