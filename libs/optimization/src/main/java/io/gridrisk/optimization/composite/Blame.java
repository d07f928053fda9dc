package io.gridrisk.optimization.composite;

/**
 * Shares a state's shedding among the components that are out, in proportion to what the repair of
 * each alone would save. What the intact grid would shed too is nobody's share.
 */
final class Blame {
  private final Judge judge;
  private final Components components;
  private final int firstPart;
  private final GridState intact;

  /** The highest load that the intact grid is known to serve. */
  private double servedFraction;

  Blame(PowerSystem system, Components components, Judge judge) {
    this.judge = judge;
    this.components = components;
    firstPart = system.buses.size();
    intact = new GridState(components.size());
  }

  /** By position in {@code out}: the verdict with that component back in state 0. */
  Verdict[] afterRepairs(GridState state, int[] out, Verdict verdict, double loadFraction) {
    Verdict[] repaired = new Verdict[out.length];
    for (int i = 0; i < out.length; i++) {
      boolean changesNothing = out[i] < components.generators && !verdict.mayBeHelpedBy(out[i]);
      repaired[i] = changesNothing ? verdict : judge.verdictWith(state, out[i], 0, loadFraction);
    }
    return repaired;
  }

  /** Adds the shares of a failed state, and gives them in MW by position in {@code out}. */
  double[] share(
      Observation observation,
      int[] out,
      Verdict verdict,
      Verdict[] repaired,
      double loadFraction,
      double weight) {
    double intactMw =
        out.length == 0 ? verdict.shedMw : Math.min(verdict.shedMw, intactShedMw(loadFraction));
    if (intactMw > 0) {
      observation.part(firstPart + components.size())[Observation.EPNS] += weight * intactMw;
    }
    double[] sharesMw = new double[out.length];
    double savedMw = 0;
    for (int i = 0; i < out.length; i++) {
      double saving = verdict.shedMw - repaired[i].shedMw;
      sharesMw[i] = saving > Dispatch.TOLERANCE_MW ? saving : 0;
      savedMw += sharesMw[i];
    }
    double causedMw =
        verdict.shedMw - intactMw > Dispatch.TOLERANCE_MW ? verdict.shedMw - intactMw : 0;
    for (int i = 0; i < out.length; i++) {
      sharesMw[i] = causedMw * (savedMw > 0 ? sharesMw[i] / savedMw : 1.0 / out.length);
      if (sharesMw[i] > 0) {
        observation.part(firstPart + out[i])[Observation.EPNS] += weight * sharesMw[i];
      }
    }
    return sharesMw;
  }

  private double intactShedMw(double loadFraction) {
    if (loadFraction <= servedFraction) {
      return 0;
    }
    Verdict verdict = judge.verdict(intact, loadFraction);
    servedFraction = verdict.fails() ? servedFraction : loadFraction;
    return verdict.shedMw;
  }
}
