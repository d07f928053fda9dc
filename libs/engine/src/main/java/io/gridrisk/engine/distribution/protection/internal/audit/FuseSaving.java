package io.gridrisk.engine.distribution.protection.internal.audit;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.SavedFuse;
import io.gridrisk.engine.distribution.protection.internal.audit.DeviceCurrents.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Which recloser, if any, trips before the fuse for a fault in each section: equation (8). */
final class FuseSaving {
  static final int NONE = -1;

  private final Scheme scheme;

  /** By section: the fuse that is its nearest protection, and the nearest recloser above that. */
  final int[] fuse;

  final int[] nearestRecloser;

  /** By fault type and section. */
  private final Map<FaultType, int[]> savers = new EnumMap<>(FaultType.class);

  private final List<SavedFuse> saved = new ArrayList<>();

  FuseSaving(Scheme scheme) {
    this.scheme = scheme;
    fuse = new int[scheme.sections.size()];
    Arrays.fill(fuse, NONE);
    nearestRecloser = fuse.clone();
    for (FaultType type : FaultType.values()) {
      savers.put(type, fuse.clone());
    }
    for (int section = 0; section < fuse.length; section++) {
      List<Integer> above = scheme.protectionFrom(section);
      if (above.isEmpty() || !scheme.device(above.get(0)).isFuse()) {
        continue;
      }
      List<Integer> reclosers =
          above.stream()
              .filter(at -> scheme.device(at).type() == Device.Type.RECLOSER)
              .limit(scheme.criteria.ownZoneOnly() ? 1 : above.size())
              .toList();
      fuse[section] = above.get(0);
      nearestRecloser[section] = reclosers.isEmpty() ? NONE : reclosers.get(0);
      for (FaultType type : FaultType.values()) {
        savers(type)[section] = findSaver(type, section, reclosers);
      }
    }
  }

  int[] savers(FaultType type) {
    return Objects.requireNonNull(savers.get(type));
  }

  List<SavedFuse> saved() {
    return List.copyOf(saved);
  }

  private int findSaver(FaultType type, int section, List<Integer> reclosers) {
    Installed link = scheme.device(fuse[section]);
    double currentA = scheme.currents.amperes(type, Level.SAVING, fuse[section], section);
    double melting = link.fuseLink().meltingSeconds(currentA);
    for (int at : reclosers) {
      Installed recloser = scheme.device(at);
      double fast =
          recloser.unit(type).fastSeconds(scheme.currents.amperes(type, Level.SAVING, at, section));
      if (Double.isFinite(fast)
          && melting >= scheme.criteria.heatingFactor() * fast - Criteria.SLACK) {
        saved.add(
            new SavedFuse(
                scheme.id(section),
                type,
                link.id(),
                recloser.id(),
                currentA,
                Math.min(melting, Plots.LONGEST_SECONDS),
                fast));
        return at;
      }
    }
    return NONE;
  }
}
