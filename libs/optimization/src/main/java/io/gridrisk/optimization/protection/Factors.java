package io.gridrisk.optimization.protection;

import io.gridrisk.optimization.protection.ProtectionResult.Case;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What generation does to coordination and to restoration. Ferreira (2013) gives no formulas, so
 * these are ours. Each compares a case with that of the same budget and no generation.
 */
final class Factors {
  private final List<Case> cases;
  private final int bare;

  private Factors(List<Case> cases, int bare) {
    this.cases = cases;
    this.bare = bare;
  }

  /** The levels with their factors. */
  static List<ProtectionResult.Level> of(List<ProtectionResult.Level> levels, List<Case> cases) {
    Factors factors =
        new Factors(
            cases, levels.stream().map(level -> level.generators().size()).toList().indexOf(0));
    return IntStream.range(0, levels.size())
        .mapToObj(at -> factors.added(at, levels.get(at)))
        .toList();
  }

  private ProtectionResult.Level added(int at, ProtectionResult.Level level) {
    return new ProtectionResult.Level(
        level.name(),
        level.generators(),
        level.ratedKva(),
        level.penetration(),
        level.transferable(),
        level.today(),
        mean(at, (with, without) -> share(blown(with) - blown(without), without.saifi())),
        mean(
            at,
            (with, without) ->
                share(
                    without.permanentSaidiHours() - with.permanentSaidiHours(),
                    without.permanentSaidiHours())));
  }

  private @Nullable Double mean(
      int level, ToDoubleBiFunction<ProtectionResult.Indices, ProtectionResult.Indices> factor) {
    double sum = 0;
    int count = 0;
    for (Case with : cases) {
      for (Case without : cases) {
        if (with.level() == level
            && without.level() == bare
            && Objects.equals(with.budget(), without.budget())) {
          sum += factor.applyAsDouble(with.system(), without.system());
          count++;
        }
      }
    }
    return count == 0 ? null : sum / count;
  }

  /** The SAIFI from temporary faults that blow fuses. */
  private static double blown(ProtectionResult.Indices indices) {
    return indices.saifi() - indices.leastSaifi();
  }

  private static double share(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }
}
