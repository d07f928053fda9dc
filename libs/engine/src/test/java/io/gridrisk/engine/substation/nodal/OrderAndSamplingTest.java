package io.gridrisk.engine.substation.nodal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.substation.Arrangement;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.Equipment;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.Definitions.Defined;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OrderAndSamplingTest {
  private static final Substation RING =
      Arrangement.RING.generate("ring", Substations.circuits(4), Equipment.typical());

  @Test
  void autoTakesTheLowestOrderThatMeetsTheAim() {
    NodalResult result = NodalStudy.run(RING, Map.of("maxUnexplored", "1e-5"));

    assertThat(result.unexploredProbability()).isLessThanOrEqualTo(1e-5);
    assertThat(
            NodalStudy.run(RING, Map.of("order", "" + (result.order() - 1)))
                .unexploredProbability())
        .isGreaterThan(1e-5);
    assertThat(result.statesSampled()).isZero();
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void autoSamplesWhatItCannotAffordToEnumerate() {
    NodalResult result = NodalStudy.run(RING, Map.of("maxUnexplored", "1e-9", "maxStates", "5000"));

    assertThat(result.order()).isEqualTo(2);
    assertThat(result.warnings()).singleElement().asString().contains("sampled");
    // Independent method: enumeration to order 5 leaves out less than 1e-10.
    EventIndices exact = NodalStudy.run(RING, Map.of("order", "5")).event("total");
    EventIndices.Sampled sampled = result.event("total").sampled();
    assertThat(sampled.probability())
        .isCloseTo(exact.probability(), within(4 * sampled.probabilityStandardError()));
    assertThat(sampled.frequencyPerYear())
        .isCloseTo(exact.frequencyPerYear(), within(4 * sampled.frequencyStandardErrorPerYear()));
    assertThat(sampled.probabilityStandardError())
        .isLessThan((exact.probability() - result.event("total").probability()) / 20);
  }

  /**
   * Expected values come from the brute-force twin; a 95% interval should hold about 95% of them.
   */
  @Test
  void standardErrorsCoverTheExactFigures() {
    int covered = 0;
    int trials = 0;
    for (int seed = 0; seed < 80; seed++) {
      Substation substation = Substations.random(new Random(seed), 4, false);
      BruteForce exact = new BruteForce(substation, 4);
      NodalResult result =
          NodalStudy.run(substation, Map.of("order", "1", "samples", "4000", "seed", "" + seed));
      for (Defined event : Definitions.of(substation, result)) {
        EventIndices.Sampled sampled = event.indices().sampled();
        if (sampled != null && sampled.frequencyStandardErrorPerYear() > 0) {
          double missP = Math.abs(sampled.probability() - exact.probability(event.holds()));
          double missF =
              Math.abs(sampled.frequencyPerYear() - exact.frequencyPerYear(event.holds()));
          covered += missP <= 1.96 * sampled.probabilityStandardError() + 1e-12 ? 1 : 0;
          covered += missF <= 1.96 * sampled.frequencyStandardErrorPerYear() ? 1 : 0;
          trials += 2;
        }
      }
    }
    assertThat((double) covered / trials).isBetween(0.90, 0.99);
  }

  @Test
  void neitherThreadsNorRowOrderChangeABit() {
    Map<String, String> options = Map.of("order", "4", "samples", "120000");
    List<Element> shuffled = new ArrayList<>(RING.elements());
    Collections.shuffle(shuffled, new Random(3));

    NodalResult alone =
        StudyRunner.run(NodalStudy.type().prepare(RING, Map.of(), options), 1, (done, all) -> {});
    NodalResult spread =
        StudyRunner.run(
            NodalStudy.type().prepare(Substations.withElements(RING, shuffled), Map.of(), options),
            5,
            (done, all) -> {});

    assertThat(spread).isEqualTo(alone);
  }

  @Test
  void aStudyTooLargeIsRefusedWithItsSize() {
    Substation large =
        Arrangement.DOUBLE_BREAKER.generate("large", Substations.circuits(50), Equipment.typical());

    assertThatThrownBy(() -> NodalStudy.run(large, Map.of("order", "5")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageMatching(
            ".*has \\d\\.\\d+e\\+13 states at order 5, which would take about \\d+ days.*"
                + "Order 3 fits: [\\d,]{11} states, about \\d minutes.*order=auto.*");
  }

  @Test
  void allBadOptionsAreReportedAtOnce() {
    assertThatThrownBy(
            () ->
                NodalStudy.run(
                    RING,
                    Map.of(
                        "order", "2.5", "ordre", "2", "sensitivity", "all", "top", "1e999999999")))
        .hasMessageContainingAll(
            "order cannot be \"2.5\"",
            "no option \"ordre\"",
            "sensitivity cannot be",
            "top cannot be");
  }
}
