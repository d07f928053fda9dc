package io.gridrisk.optimization.protection.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The sections behind fuses, and what saving or blowing the fuse adds to the indices. */
final class FuseZones {
  /**
   * A section whose nearest protection is a fuse.
   *
   * @param reclosers those that may save it, nearest first
   */
  record Fault(int section, int fuse, List<Integer> reclosers) {}

  final Tree tree;
  final List<Fault> faults = new ArrayList<>();

  FuseZones(SavingProblem problem) {
    tree = new Tree(problem.spans());
    Map<Integer, Kind> devices = problem.devices();
    int[] protectors = tree.protectors(devices);
    for (int i = 0; i < tree.size(); i++) {
      if (devices.get(protectors[i]) == Kind.FUSE) {
        faults.add(
            new Fault(
                i,
                protectors[i],
                tree.above(protectors[i], devices).stream()
                    .filter(upper -> devices.get(upper) == Kind.RECLOSER)
                    .limit(problem.rules().ownZoneOnly() ? 1 : Long.MAX_VALUE)
                    .toList()));
      }
    }
  }

  /** Ferreira (2013), equation 74, counted once however many reclosers fail to save the fuse. */
  double saifiIfBlown(Fault fault) {
    return tree.spans.get(fault.section()).temporaryFaultsPerYear() * tree.shareBelow(fault.fuse());
  }

  /** Equation 75: those whom a permanent fault leaves off have no momentary interruption. */
  double maifiIfSaved(Fault fault, int recloser) {
    Span span = tree.spans.get(fault.section());
    return (span.permanentFaultsPerYear() + span.temporaryFaultsPerYear())
            * tree.shareBelow(recloser)
        - span.permanentFaultsPerYear() * tree.shareBelow(fault.fuse());
  }

  /** With nothing saved. */
  double mostSaifi() {
    return faults.stream().mapToDouble(this::saifiIfBlown).sum();
  }

  /** With everything saved by its nearest recloser. */
  double mostMaifi() {
    return faults.stream().mapToDouble(f -> maifiIfSaved(f, f.reclosers().get(0))).sum();
  }
}
