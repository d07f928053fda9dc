package io.gridrisk.engine.distribution.protection.internal.audit;

import java.util.List;
import java.util.stream.IntStream;

/** The customer hours that transfers and islands save: equation (27), fault by fault. */
final class Restoration {
  private final Scheme scheme;
  private final boolean[] used;

  /** What comes off SAIDI. */
  final double savedHours;

  Restoration(Scheme scheme) {
    this.scheme = scheme;
    int count = scheme.sections.size();
    boolean[] transfers = new boolean[count];
    // The share of customers that can be fed from elsewhere, strictly below each section.
    double[] rescued = new double[count];
    for (int i = count - 1; i >= 0; i--) {
      transfers[i] = canTransfer(i);
      if (scheme.parent(i) >= 0) {
        rescued[scheme.parent(i)] += transfers[i] ? scheme.shareBelow(i) : rescued[i];
      }
    }
    int[] zone = new int[count];
    boolean[] gains = new boolean[count];
    double hours = 0;
    for (int i = 0; i < count; i++) {
      Stretch section = scheme.sections.get(i);
      zone[i] = section.parent() < 0 || scheme.devices.containsKey(i) ? i : zone[section.parent()];
      double sooner =
          section.permanentPerYear() * Math.max(0, section.repairHours() - section.transferHours());
      hours += sooner * rescued[zone[i]];
      gains[zone[i]] |= sooner > 0;
    }
    savedHours = hours;
    used = new boolean[count];
    for (int i = 0; i < count; i++) {
      int parent = scheme.parent(i);
      boolean cutOff = parent >= 0 && gains[parent];
      used[i] = cutOff && transfers[i];
      gains[i] |= cutOff && !transfers[i];
    }
  }

  List<String> transferred() {
    return IntStream.range(0, used.length).filter(i -> used[i]).mapToObj(scheme::id).toList();
  }

  private boolean canTransfer(int section) {
    return canOpen(section)
        && scheme.sections.get(section).transfers().stream()
            .anyMatch(way -> way.stream().allMatch(set -> set.stream().anyMatch(this::canOpen)));
  }

  private boolean canOpen(int section) {
    Installed device = scheme.devices.get(section);
    return device != null && !device.isFuse();
  }
}
