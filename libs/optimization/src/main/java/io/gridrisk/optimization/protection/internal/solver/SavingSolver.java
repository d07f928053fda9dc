package io.gridrisk.optimization.protection.internal.solver;

import io.gridrisk.optimization.protection.internal.solver.FuseZones.Fault;
import io.gridrisk.optimization.protection.internal.solver.Programme.Outcome;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;

/** Solves stage 2, in which the phase and ground units are two separate programmes. */
public final class SavingSolver {
  private final SavingProblem problem;
  private final FuseZones zones;
  private final double perSaifi;
  private final double perMaifi;
  private final Map<Unit, SortedMap<Integer, Double>> fastDials = new EnumMap<>(Unit.class);
  private double addedSaifi;
  private double addedMaifi;
  private double bound;
  private boolean timedOut;

  private SavingSolver(SavingProblem problem) {
    this.problem = problem;
    zones = new FuseZones(problem);
    perSaifi = zones.mostSaifi() > 0 ? problem.rules().saifiWeight() / zones.mostSaifi() : 0;
    perMaifi = zones.mostMaifi() > 0 ? problem.rules().maifiWeight() / zones.mostMaifi() : 0;
  }

  /** The best fast dials that the effort finds. With no time at all, every unit is blocked. */
  public static Saving solve(SavingProblem problem, Effort effort) {
    return new SavingSolver(problem).solve(effort);
  }

  private Saving solve(Effort effort) {
    Deadline deadline = new Deadline(effort.timeLimitSeconds());
    double phaseShare = problem.rules().phaseShare();
    solve(Unit.PHASE, phaseShare, deadline, effort.gap());
    solve(Unit.GROUND, 1 - phaseShare, deadline, effort.gap());
    double goal = perSaifi * addedSaifi + perMaifi * addedMaifi;
    return new Saving(
        fastDials, addedSaifi, addedMaifi, goal, Programme.gap(goal, bound), timedOut);
  }

  private void solve(Unit unit, double share, Deadline deadline, double gap) {
    try (Programme programme = new Programme()) {
      SavingProgramme saving = new SavingProgramme(problem, zones, unit, programme);
      programme.minimise(saving.goal(perSaifi, perMaifi), perSaifi * zones.mostSaifi());
      Outcome outcome = programme.solve(deadline, gap);
      SortedMap<Integer, Long> chosen = outcome.hasAnswer() ? saving.chosen() : new TreeMap<>();
      double saifi = 0;
      double maifi = 0;
      for (Fault fault : zones.faults) {
        OptionalInt saver = saving.saver(fault, chosen);
        if (saver.isPresent()) {
          maifi += zones.maifiIfSaved(fault, saver.getAsInt());
        } else {
          saifi += zones.saifiIfBlown(fault);
        }
      }
      if (outcome.hasAnswer()) {
        programme.confirm(perSaifi * saifi + perMaifi * maifi);
        bound += share * programme.bound();
      }
      timedOut |= outcome != Outcome.PROVEN;
      addedSaifi += share * saifi;
      addedMaifi += share * maifi;
      DialSteps steps = new DialSteps(problem.rules().dialStep());
      SortedMap<Integer, Double> dials = new TreeMap<>();
      chosen.forEach((recloser, dial) -> dials.put(recloser, steps.dial(dial)));
      fastDials.put(unit, dials);
    }
  }
}
