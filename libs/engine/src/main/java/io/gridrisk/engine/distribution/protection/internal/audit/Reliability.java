package io.gridrisk.engine.distribution.protection.internal.audit;

import io.gridrisk.engine.distribution.Defaults;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.engine.distribution.protection.FaultType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The indices of a layout. The feeder study answers every fault as if there were no tie and no fuse
 * were saved. What it cannot express is then credited: transfers that lean on generators, and
 * saving that depends on the fault's place and type.
 */
final class Reliability {
  /** All switching is sustained, as in the programmes; only reclosing is momentary. */
  private static final Map<String, String> OPTIONS = Map.of("momentaryMinutes", "0.001");

  private final Scheme scheme;

  /** By section, each of SAIDI, SAIFI and MAIFI. */
  private final Sum[] temporary;

  private final Sum permanent;

  private record Sum(double saidiHours, double saifi, double maifi) {
    static final Sum ZERO = new Sum(0, 0, 0);

    Sum plus(double weight, Sum other) {
      return new Sum(
          saidiHours + weight * other.saidiHours,
          saifi + weight * other.saifi,
          maifi + weight * other.maifi);
    }
  }

  Reliability(Scheme scheme) {
    this.scheme = scheme;
    temporary = respond(true);
    permanent = Arrays.stream(respond(false)).reduce(Sum.ZERO, (a, b) -> a.plus(1, b));
  }

  Indices indices(FuseSaving saving, Restoration restoration) {
    Sum base = permanent.plus(-1, new Sum(restoration.savedHours, 0, 0));
    Sum actual = base;
    Sum blowing = base;
    Sum allSaved = base;
    for (int i = 0; i < temporary.length; i++) {
      blowing = blowing.plus(1, temporary[i]);
      allSaved = allSaved.plus(1, outcome(i, saving.fuse[i], saving.nearestRecloser[i]));
      for (FaultType type : FaultType.values()) {
        actual =
            actual.plus(
                scheme.criteria.share(type), outcome(i, saving.fuse[i], saving.savers(type)[i]));
      }
    }
    return new Indices(
        actual.saidiHours(),
        actual.saifi(),
        actual.maifi(),
        base.saidiHours(),
        blowing.saidiHours(),
        allSaved.saifi(),
        blowing.saifi(),
        blowing.maifi(),
        allSaved.maifi());
  }

  /** What a section adds beyond its permanent faults' sustained interruptions: (74) and (75). */
  private Sum outcome(int section, int fuse, int saver) {
    if (saver == FuseSaving.NONE) {
      return temporary[section];
    }
    Stretch faulted = scheme.sections.get(section);
    double blinked = scheme.shareBelow(saver);
    return new Sum(
        0,
        0,
        faulted.temporaryPerYear() * blinked
            + faulted.permanentPerYear() * (blinked - scheme.shareBelow(fuse)));
  }

  private Sum[] respond(boolean temporaryFaults) {
    Sum[] shares = new Sum[scheme.sections.size()];
    Arrays.fill(shares, Sum.ZERO);
    for (FeederResult.SectionShare section :
        FeederStudy.run(network(temporaryFaults), Map.of(), OPTIONS).sections()) {
      FeederResult.Share share = section.share();
      shares[Integer.parseInt(section.id())] =
          new Sum(share.saidiHours(), share.saifi(), share.maifi());
    }
    return shares;
  }

  /** Everything is named by its section's position. */
  private Distribution network(boolean temporaryFaults) {
    List<Source> sources = new ArrayList<>();
    List<Section> lines = new ArrayList<>();
    List<Device> devices = new ArrayList<>();
    List<Load> loads = new ArrayList<>();
    for (int i = 0; i < scheme.sections.size(); i++) {
      Stretch section = scheme.sections.get(i);
      String id = Integer.toString(i);
      String from = section.parent() < 0 ? "bus " + i : Integer.toString(section.parent());
      if (section.parent() < 0) {
        sources.add(Source.of(from, from));
      }
      lines.add(
          Section.of(id, from, id, 1, 0, 0)
              .withFailures(
                  temporaryFaults ? 0 : section.permanentPerYear(),
                  temporaryFaults ? section.temporaryPerYear() : 0,
                  section.repairHours()));
      loads.add(Load.of(id, id, section.customers(), 1));
      Installed device = scheme.devices.get(i);
      if (device != null) {
        devices.add(
            new Device(
                id, device.type(), id, from, false, false, false, section.switchingHours(), null));
      }
    }
    return Distribution.of(
        "layout",
        Defaults.switchingIn(scheme.sections.get(0).switchingHours()),
        sources,
        lines,
        devices,
        loads);
  }
}
