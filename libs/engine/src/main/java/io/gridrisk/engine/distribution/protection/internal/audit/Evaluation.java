package io.gridrisk.engine.distribution.protection.internal.audit;

import io.gridrisk.engine.distribution.protection.Margin;
import io.gridrisk.engine.distribution.protection.SavedFuse;
import io.gridrisk.engine.distribution.protection.TimeCurrentCurve;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * All that the evaluator finds of a layout.
 *
 * @param margins every one between two devices, each device's least sensitivity, and all violations
 * @param transferred the sections from which some fault's load is transferred or islanded
 */
public record Evaluation(
    Indices indices,
    List<Margin> margins,
    List<SavedFuse> saved,
    List<String> transferred,
    List<TimeCurrentCurve> curves) {

  /** The margins that are not met. */
  public List<Margin> violations() {
    return margins.stream().filter(margin -> !margin.met()).toList();
  }

  /** What stage 2 minimises: equations (92) to (94) of Ferreira (2013). */
  public double goal(double saifiWeight, double maifiWeight) {
    return saifiWeight * position(indices.saifi(), indices.leastSaifi(), indices.mostSaifi())
        + maifiWeight * position(indices.maifi(), indices.leastMaifi(), indices.mostMaifi());
  }

  /** The violations that the same devices did not have before, as without a generator. */
  public List<Margin> newViolations(Evaluation before) {
    Set<List<?>> known =
        before.violations().stream().map(Evaluation::key).collect(Collectors.toSet());
    return violations().stream().filter(margin -> !known.contains(key(margin))).toList();
  }

  /** The faults in which a fuse was saved before and now blows, with the figures from before. */
  public List<SavedFuse> lostSavings(Evaluation before) {
    Set<List<?>> kept = saved.stream().map(Evaluation::key).collect(Collectors.toSet());
    return before.saved.stream().filter(fuse -> !kept.contains(key(fuse))).toList();
  }

  private static double position(double value, double least, double most) {
    return most - least < Criteria.SLACK ? 0 : (value - least) / (most - least);
  }

  private static List<?> key(Margin margin) {
    return Arrays.asList(
        margin.rule(), margin.faultType(), margin.device(), margin.upstream(), margin.section());
  }

  private static List<?> key(SavedFuse fuse) {
    return List.of(fuse.section(), fuse.faultType());
  }
}
