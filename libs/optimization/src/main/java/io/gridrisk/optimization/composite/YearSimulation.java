package io.gridrisk.optimization.composite;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Sequential simulation. Each year starts from a state drawn from the steady state, so the years
 * are independent and none is a warm-up.
 */
final class YearSimulation {
  private final Case study;
  private final Components components;
  private final LoadCurve load;
  private final Judge judge;
  private final Blame blame;
  private final UniformRandomProvider random;
  private final GridState state;
  private final Observation observation = new Observation();
  private final double[] departuresPerYear;

  /** Where in the load shape this year starts. */
  private int firstHour;

  private Verdict lastVerdict = Verdict.SUCCESS;
  private double lastShortfallMw;

  YearSimulation(Case study, Judge judge, UniformRandomProvider random) {
    this.study = study;
    this.judge = judge;
    this.random = random;
    components = study.components();
    load = study.load();
    blame = new Blame(study.system(), components, judge);
    state = new GridState(components.size());
    departuresPerYear = new double[components.size()];
  }

  /** The observation is overwritten by the next. */
  Observation next() {
    observation.clear();
    lastVerdict = Verdict.SUCCESS;
    lastShortfallMw = 0;
    int anyHour = study.tilts().get().get(0).draw(random, state);
    firstHour = load.isOneYear() ? 0 : anyHour;
    for (int c = 0; c < components.size(); c++) {
      departuresPerYear[c] = components.get(c).departuresPerYear(state.states[c]);
    }
    double now = 0;
    while (now < load.hoursPerYear) {
      double[] cumulative = Weights.cumulative(departuresPerYear);
      double stayHours =
          HOURS_PER_YEAR
              * -StrictMath.log(1 - random.nextDouble())
              / cumulative[cumulative.length - 1];
      double end = stayHours < load.hoursPerYear - now ? now + stayHours : load.hoursPerYear;
      stay(now, end);
      now = end;
      if (now < load.hoursPerYear) {
        move(Weights.pick(cumulative, random));
      }
    }
    // The step of the load at the year's end may end a loss too.
    double fraction = load.at(firstHour + load.hoursPerYear);
    enter(
        judge.verdict(state, fraction),
        study.capacities().shortfallMw(study.capacities().available(state.out()), fraction));
    return observation;
  }

  private void move(int c) {
    Component component = components.get(c);
    state.set(
        c, component.targetAt(state.states[c], departuresPerYear[c] * random.nextDouble(), -1));
    departuresPerYear[c] = component.departuresPerYear(state.states[c]);
  }

  /** A state that serves a load serves any lower one, so most stays need one verdict. */
  private void stay(double start, double end) {
    int[] out = state.out();
    long available = study.capacities().available(out);
    double highest = load.at(firstHour + (int) start);
    for (int hour = (int) start; !load.isConstant() && hour < end; hour++) {
      highest = Math.max(highest, load.at(firstHour + hour));
    }
    Verdict atHighest = judge.verdict(state, highest);
    if (!atHighest.fails() && study.capacities().shortfallMw(available, highest) == 0) {
      enter(atHighest, 0);
      return;
    }
    double servedFraction = 0;
    double from = start;
    while (from < end) {
      double to = load.isConstant() ? end : Math.min(end, Math.floor(from) + 1);
      double fraction = load.at(firstHour + (int) from);
      Verdict verdict =
          fraction == highest
              ? atHighest
              : fraction <= servedFraction ? Verdict.SUCCESS : judge.verdict(state, fraction);
      double shortfallMw = study.capacities().shortfallMw(available, fraction);
      double weight = (to - from) / load.hoursPerYear;
      enter(verdict, shortfallMw);
      observation.addState(verdict, shortfallMw, weight);
      if (verdict.fails()) {
        blame.share(
            observation,
            out,
            verdict,
            blame.afterRepairs(state, out, verdict, fraction),
            fraction,
            weight);
      } else {
        servedFraction = Math.max(servedFraction, fraction);
      }
      from = to;
    }
  }

  private void enter(Verdict verdict, double shortfallMw) {
    double perYear = HOURS_PER_YEAR / load.hoursPerYear;
    observation.addTransition(lastVerdict, verdict, perYear);
    observation.addControlTransition(lastShortfallMw, shortfallMw, perYear);
    lastVerdict = verdict;
    lastShortfallMw = shortfallMw;
  }
}
