package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.substation.nodal.EquivalentModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A substation's equivalent model, lumped by which sources it leaves without supply. A source's
 * outage begins when the substation enters such a set from one without that source, so a fault that
 * takes out two terminals leaves no transfer between them.
 */
final class TerminalOutages {
  private static final int MAX_ITERATIONS = 10_000;
  private static final double TOLERANCE = 1e-12;

  private final List<Integer> rows;
  private final List<Lump> lumps = new ArrayList<>();

  private static final class Lump {
    final List<Integer> down;
    final int number;
    final Map<Integer, Double> flowsPerYear = new TreeMap<>();
    double probability;

    Lump(List<Integer> down, int number) {
      this.down = down;
      this.number = number;
    }
  }

  /** {@code rows} are those of the sources on this substation. */
  TerminalOutages(EquivalentModel model, List<Source> sources, List<Integer> rows) {
    this.rows = rows;
    Map<List<Integer>, Lump> bySet = new HashMap<>();
    List<Lump> lumpOfState = new ArrayList<>();
    for (EquivalentModel.State state : model.states()) {
      List<Integer> down =
          rows.stream()
              .filter(row -> state.lostTerminals().contains(sources.get(row).terminal()))
              .toList();
      Lump lump = bySet.computeIfAbsent(down, set -> new Lump(set, lumps.size()));
      if (lump.number == lumps.size()) {
        lumps.add(lump);
      }
      lump.probability += state.probability();
      lumpOfState.add(lump);
    }
    for (EquivalentModel.Transition move : model.transitions()) {
      Lump from = lumpOfState.get(move.from());
      Lump to = lumpOfState.get(move.to());
      if (from.number != to.number) {
        from.flowsPerYear.merge(to.number, move.frequencyPerYear(), Double::sum);
      }
    }
  }

  /** Each source's outages add up to its terminal's frequency and probability. */
  List<SourceOutage> outages() {
    List<SourceOutage> outages = new ArrayList<>();
    for (int row : rows) {
      boolean[] isDown = new boolean[lumps.size()];
      lumps.forEach(lump -> isDown[lump.number] = lump.down.contains(row));
      double[] entriesPerYear = new double[lumps.size()];
      double exitsPerYear = 0;
      double probability = 0;
      for (Lump lump : lumps) {
        probability += isDown[lump.number] ? lump.probability : 0;
        for (Map.Entry<Integer, Double> flow : lump.flowsPerYear.entrySet()) {
          if (!isDown[lump.number] && isDown[flow.getKey()]) {
            entriesPerYear[flow.getKey()] += flow.getValue();
          } else if (isDown[lump.number] && !isDown[flow.getKey()]) {
            exitsPerYear += flow.getValue();
          }
        }
      }
      double[] years = yearsUntilBack(isDown);
      // Truncation at an order leaves the flows a little out of balance.
      double rateScale = exitsPerYear / Arrays.stream(entriesPerYear).sum();
      double timeScale =
          probability
              / (rateScale
                  * IntStream.range(0, years.length)
                      .mapToDouble(l -> entriesPerYear[l] * years[l])
                      .sum());
      for (Lump lump : lumps) {
        if (entriesPerYear[lump.number] > 0 && exitsPerYear > 0) {
          outages.add(
              new SourceOutage(
                  row,
                  lump.down,
                  rateScale * entriesPerYear[lump.number],
                  HOURS_PER_YEAR * timeScale * years[lump.number]));
        }
      }
    }
    return outages;
  }

  /** Mean first passage times, by Gauss-Seidel. */
  private double[] yearsUntilBack(boolean[] isDown) {
    double[] years = new double[lumps.size()];
    boolean settled = false;
    for (int iteration = 0; !settled && iteration < MAX_ITERATIONS; iteration++) {
      settled = true;
      for (Lump lump : lumps) {
        if (!isDown[lump.number] || lump.flowsPerYear.isEmpty()) {
          continue;
        }
        double weighted = lump.probability;
        double total = 0;
        for (Map.Entry<Integer, Double> flow : lump.flowsPerYear.entrySet()) {
          weighted += flow.getValue() * years[flow.getKey()];
          total += flow.getValue();
        }
        settled &= weighted / total - years[lump.number] <= TOLERANCE * years[lump.number];
        years[lump.number] = weighted / total;
      }
    }
    return years;
  }
}
