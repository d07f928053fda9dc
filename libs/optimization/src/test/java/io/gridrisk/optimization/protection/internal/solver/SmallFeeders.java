package io.gridrisk.optimization.protection.internal.solver;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded problems, small enough for brute force. Times are random, so every rule gets to bind. */
final class SmallFeeders {
  private SmallFeeders() {}

  static List<Span> spans(SplittableRandom random, int size) {
    List<Span> spans = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      boolean head = i == 0 || (i == size - 2 && random.nextInt(6) == 0);
      Set<Kind> allowed = EnumSet.noneOf(Kind.class);
      for (Kind kind : Kind.values()) {
        if (random.nextInt(3) > 0) {
          allowed.add(kind);
        }
      }
      spans.add(
          new Span(
              "S" + i,
              head ? Span.SOURCE : random.nextBoolean() ? i - 1 : random.nextInt(i),
              random.nextInt(1, 100),
              random.nextDouble(0.5),
              random.nextDouble(1),
              random.nextDouble(0.5, 5),
              0.75,
              1,
              random.nextInt(6) == 0 ? Set.of() : allowed,
              random.nextInt(4) == 0 ? List.of(Kind.values()).get(random.nextInt(3)) : null,
              random.nextInt(4) == 0));
    }
    return spans;
  }

  static LayoutProblem layoutProblem(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = 7;
    List<Span> spans = spans(random, size);
    List<Transfer> transfers = new ArrayList<>();
    for (int n = random.nextInt(7); n > 0; n--) {
      transfers.add(
          new Transfer(
              random.nextInt(1, size),
              IntStream.range(0, random.nextInt(3))
                  .mapToObj(k -> random.ints(2, 1, size).boxed().toList())
                  .toList()));
    }
    Map<Kind, Stock> stocks = new EnumMap<>(Kind.class);
    for (Kind kind : Kind.values()) {
      stocks.put(
          kind,
          new Stock(
              random.nextInt(5, 20),
              random.nextInt(6),
              random.nextInt(3),
              random.nextInt(6) / 5,
              random.nextInt(10) / 9,
              random.nextInt(1, 8)));
    }
    Selectivity rules = new Selectivity(new RandomCurves(seed), 0.2, 0.15, 0.75, 0.25);
    return new LayoutProblem(
        spans, transfers, stocks, random.nextInt(70), random.nextInt(5) == 0 ? null : rules);
  }

  record RandomCurves(long seed) implements SlowCurves, FastCurves {
    private double draw(double least, double most, int table, Enum<?> of, int a, int b) {
      long key = (((seed * 10 + table) * 100 + of.name().charAt(0)) * 100 + a) * 100 + b;
      return new SplittableRandom(key).nextDouble(least, most);
    }

    @Override
    public double secondsPerDial(Unit unit, int recloser, int fault) {
      double seconds = draw(0.15, 0.3, 0, unit, recloser, fault);
      return recloser != fault && seconds > 0.29 ? Double.POSITIVE_INFINITY : seconds;
    }

    @Override
    public double clearingSeconds(Unit unit, int fuse) {
      return draw(0.02, 0.4, 1, unit, fuse, fuse);
    }

    @Override
    public double meltingSeconds(Unit unit, int fuse, int fault) {
      return draw(0.04, 0.7, 2, unit, fuse, fault);
    }

    @Override
    public boolean senses(Kind kind, int device, int fault) {
      return draw(0, 1, 3, kind, device, fault) > 0.02 * (fault - device) + 0.01;
    }

    @Override
    public double leastDial(Unit unit, int recloser) {
      return draw(0.3, 0.8, 4, unit, recloser, recloser);
    }

    @Override
    public double mostDial(Unit unit, int recloser) {
      return draw(1.5, 5, 5, unit, recloser, recloser);
    }

    @Override
    public boolean picksUp(Unit unit, int recloser, int fault) {
      return draw(0, 1, 6, unit, recloser, fault) > 0.15;
    }
  }
}
