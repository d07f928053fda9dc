package io.gridrisk.optimization.protection.internal.solver;

import io.gridrisk.engine.distribution.protection.internal.curves.FuseLink;
import io.gridrisk.engine.distribution.protection.internal.curves.RelayCurve;
import io.gridrisk.engine.distribution.protection.internal.curves.Sizing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * A generated 23 kV feeder of 1,000 sections and about 130 km, with the rates, prices and bus
 * backup of AL-1. Its main line of 150 sections forks towards two ties, and 60 laterals branch at
 * random. Fault currents fall with the impedance from the bus.
 */
public final class LongFeeder implements SlowCurves {
  private static final int SIZE = 1000;
  private static final int MAIN = 150;
  private static final int FORK = 70;
  private static final int SECOND_BRANCH = 110;
  private static final int LATERALS = 60;
  private static final double PHASE_VOLTS = 13_279;
  private static final double AMPERES_PER_CUSTOMER = 0.025;

  private final int[] parent = new int[SIZE];
  private final int[] children = new int[SIZE];
  private final double[] km = new double[SIZE];
  private final double[] startOhm = new double[SIZE];
  private final double[] endOhm = new double[SIZE];
  private final int[] customers = new int[SIZE];
  private final int[] customersBelow = new int[SIZE];
  private final List<Sizing.Ratings> ratings;

  public LongFeeder(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] lateralHeads =
        random.ints(MAIN + 1, SIZE).distinct().limit(LATERALS - 1).sorted().toArray();
    int lateral = MAIN;
    for (int i = 0; i < SIZE; i++) {
      if (i < MAIN) {
        parent[i] = i == SECOND_BRANCH ? FORK : i - 1;
      } else if (i == MAIN || Arrays.binarySearch(lateralHeads, i) >= 0) {
        lateral = i;
        parent[i] = random.nextInt(MAIN);
      } else {
        parent[i] = random.nextInt(5) > 0 ? i - 1 : random.nextInt(lateral, i);
      }
      km[i] = random.nextDouble(0.03, 0.23);
      customers[i] = random.nextInt(3) == 0 ? random.nextInt(40) : 0;
      startOhm[i] = i == 0 ? 1.94 : endOhm[parent[i]];
      endOhm[i] = startOhm[i] + km[i] * (i < MAIN ? 1 : 2.5);
    }
    for (int i = SIZE - 1; i >= 0; i--) {
      customersBelow[i] += customers[i];
      if (i > 0) {
        customersBelow[parent[i]] += customersBelow[i];
        children[parent[i]]++;
      }
    }
    List<Sizing.Site> sites = new ArrayList<>();
    for (int i = 0; i < SIZE; i++) {
      sites.add(
          new Sizing.Site(
              parent[i],
              i >= MAIN,
              AMPERES_PER_CUSTOMER * customersBelow[i],
              leastA(Unit.PHASE, i),
              leastA(Unit.GROUND, i),
              Sizing.Given.NOTHING));
    }
    ratings = Sizing.of(sites, null);
  }

  /** The candidates are the sections that start at a junction, as in the study. */
  public LayoutProblem problem(double budget) {
    List<Span> spans = new ArrayList<>();
    List<Transfer> transfers = new ArrayList<>();
    List<Integer> split = new ArrayList<>();
    for (int i = SECOND_BRANCH; i < SECOND_BRANCH + 20; i++) {
      split.add(i);
    }
    for (int i = 0; i < SIZE; i++) {
      boolean candidate = i == 0 || children[parent[i]] > 1;
      Set<Kind> kinds = Set.of(Kind.RECLOSER, i < MAIN ? Kind.SWITCH : Kind.FUSE);
      spans.add(
          new Span(
              "S" + i,
              parent[i],
              customers[i],
              0.17 * km[i],
              0.25 * km[i],
              3,
              0.75,
              1,
              candidate ? kinds : Set.of(),
              null,
              false));
      if (i >= 40 && i < MAIN) {
        transfers.add(new Transfer(i, i <= FORK ? List.of(split) : List.of()));
      }
    }
    return new LayoutProblem(
        spans,
        transfers,
        Map.of(
            Kind.RECLOSER, Stock.priced(25_000, 1_250, 5_412),
            Kind.FUSE, Stock.priced(1_500, 300, 1_299),
            Kind.SWITCH, Stock.priced(2_500, 500, 2_165)),
        budget,
        new Selectivity(this, 0.2, 0.2, 0.75, 0.01));
  }

  /** Stage 2 for a layout, with the thesis's rules. */
  public SavingProblem saving(LayoutProblem problem, Layout layout) {
    FastCurves curves =
        new FastCurves() {
          @Override
          public double meltingSeconds(Unit unit, int fuse, int fault) {
            return link(fuse).meltingSeconds(leastA(unit, fault));
          }

          @Override
          public boolean picksUp(Unit unit, int recloser, int fault) {
            return leastA(unit, fault) > pickupA(unit, recloser);
          }
        };
    return new SavingProblem(
        problem.spans(),
        layout.devices(),
        curves,
        new SavingRules(0.25, 0.05, 1.35, 0.05, 1, 10, 0.01, 1, 1, false));
  }

  private double largestA(Unit unit, int fault) {
    return PHASE_VOLTS / (unit == Unit.PHASE ? startOhm[fault] : 1.4 * startOhm[fault] - 0.8);
  }

  private double leastA(Unit unit, int fault) {
    return PHASE_VOLTS / (unit == Unit.PHASE ? endOhm[fault] / 0.866 : 1.4 * endOhm[fault] + 12);
  }

  private double pickupA(Unit unit, int site) {
    Sizing.Ratings at = ratings.get(site);
    return unit == Unit.PHASE ? at.phasePickupA() : at.groundPickupA();
  }

  private FuseLink link(int site) {
    return Objects.requireNonNull(ratings.get(site).link());
  }

  @Override
  public double secondsPerDial(Unit unit, int recloser, int fault) {
    return RelayCurve.EXTREMELY_INVERSE.secondsPerDial(
        largestA(unit, fault), pickupA(unit, recloser));
  }

  @Override
  public double clearingSeconds(Unit unit, int fuse) {
    return link(fuse).clearingSeconds(largestA(unit, fuse));
  }

  @Override
  public double meltingSeconds(Unit unit, int fuse, int fault) {
    return link(fuse).meltingSeconds(largestA(unit, fault));
  }

  @Override
  public boolean senses(Kind kind, int device, int fault) {
    double groundA = 0.75 * leastA(Unit.GROUND, fault);
    return kind == Kind.FUSE
        ? link(device).operatingA() <= groundA
        : pickupA(Unit.GROUND, device) <= groundA
            && pickupA(Unit.PHASE, device) <= 0.75 * leastA(Unit.PHASE, fault);
  }

  @Override
  public double leastDial(Unit unit, int recloser) {
    return 0.5;
  }

  @Override
  public double mostDial(Unit unit, int recloser) {
    if (recloser > 0) {
      return 10;
    }
    double busA = largestA(unit, 0);
    double backupSeconds =
        unit == Unit.PHASE
            ? 1.5 * RelayCurve.EXTREMELY_INVERSE.secondsPerDial(busA, 800)
            : 3 * RelayCurve.EXTREMELY_INVERSE.secondsPerDial(busA, 400);
    return (backupSeconds - 0.2) / secondsPerDial(unit, 0, 0);
  }
}
