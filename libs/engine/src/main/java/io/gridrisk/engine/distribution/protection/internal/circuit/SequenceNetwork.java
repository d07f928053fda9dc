package io.gridrisk.engine.distribution.protection.internal.circuit;

import org.hipparchus.complex.Complex;

/**
 * One sequence network of a circuit, reduced from both sides of every section. A fault is at a
 * section's start, just below its device, or at its end.
 */
final class SequenceNetwork {
  private final int[] parent;

  /** By section: the admittance at its start, looking up, without what hangs on the section. */
  private final Complex[] above;

  private final Complex[] startOhm;
  private final Complex[] endOhm;

  /** By section: the change of voltage at the source's bus for a unit change at its end. */
  private final Complex[] reach;

  /** {@code shunts} are admittances at the sections' ends. */
  SequenceNetwork(int[] parent, Complex sourceOhm, Complex[] series, Complex[] shunts) {
    this.parent = parent;
    int size = parent.length;
    Complex[] belowEnd = shunts.clone();
    Complex[] belowStart = new Complex[size];
    for (int i = size - 1; i >= 0; i--) {
      belowStart[i] = belowEnd[i].divide(series[i].multiply(belowEnd[i]).add(1));
      if (i > 0) {
        belowEnd[parent[i]] = belowEnd[parent[i]].add(belowStart[i]);
      }
    }
    above = new Complex[size];
    startOhm = new Complex[size];
    endOhm = new Complex[size];
    reach = new Complex[size];
    for (int i = 0; i < size; i++) {
      above[i] =
          i == 0 ? sourceOhm.reciprocal() : endOhm[parent[i]].reciprocal().subtract(belowStart[i]);
      Complex divider = series[i].multiply(above[i]).add(1).reciprocal();
      startOhm[i] = above[i].add(belowStart[i]).reciprocal();
      endOhm[i] = above[i].multiply(divider).add(belowEnd[i]).reciprocal();
      reach[i] = reachOfStart(i).multiply(divider);
    }
  }

  Complex theveninOhm(int section, boolean atEnd) {
    return atEnd ? endOhm[section] : startOhm[section];
  }

  /** The part of a fault's current that passes the start of a section at or above it. */
  Complex share(int section, boolean atEnd, int device) {
    Complex toBus = atEnd ? reach[section] : reachOfStart(section);
    return theveninOhm(section, atEnd)
        .multiply(toBus)
        .divide(reachOfStart(device))
        .multiply(above[device]);
  }

  private Complex reachOfStart(int section) {
    return section == 0 ? Complex.ONE : reach[parent[section]];
  }
}
