package io.gridrisk.optimization.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.grid.Grid;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Expected values come from {@link PlainProgramme}. */
class JudgeTest {
  @Test
  void screeningAndLazyRowsShedWhatOneWholeProgrammeSheds() {
    int failures = 0;
    long programmes = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      Grid grid = Grids.random(random);
      PowerSystem system = new PowerSystem(grid, 1);
      Components components = new Components(system, List.of());
      Judge judge = new Judge(system, components, Judge.startingLoadings(system));
      try (PlainProgramme twin = new PlainProgramme(grid)) {
        for (int trial = 0; trial < 20; trial++) {
          failures += agreeOnRandomState(random, components, judge, twin) ? 1 : 0;
        }
      }
      programmes += judge.linearProgrammes;
    }
    assertThat(failures).as("states that shed, of 3,000").isBetween(600, 2400);
    assertThat(programmes).isGreaterThan(300);
  }

  private static boolean agreeOnRandomState(
      Random random, Components components, Judge judge, PlainProgramme twin) {
    GridState state = new GridState(components.size());
    boolean[] out = new boolean[components.size()];
    double chance = 0.3 * random.nextDouble();
    for (int c = 0; c < out.length; c++) {
      out[c] = random.nextDouble() < chance;
      state.set(c, out[c] ? 1 : 0);
    }
    double fraction = 0.3 + 0.8 * random.nextDouble();
    Verdict verdict = judge.verdict(state, fraction);
    double expectedMw = twin.shedMw(out, fraction);
    assertThat(verdict.shedMw).isCloseTo(expectedMw, within(1e-5 + 1e-4 * expectedMw));
    for (int g = 0; g < components.generators; g++) {
      if (out[g] && !verdict.mayBeHelpedBy(g)) {
        out[g] = false;
        assertThat(twin.shedMw(out, fraction))
            .isCloseTo(expectedMw, within(1e-5 + 1e-4 * expectedMw));
        out[g] = true;
      }
    }
    return verdict.fails();
  }
}
