package io.gridrisk.optimization.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Expected values come from enumeration and from plainer searches. The benchmark has more. */
class SearchQualityTest {
  /** Both ends of two sections of feeder 1 and two of feeder 7: 65,536 plans. */
  private static final AllPlans EIGHT_SITES =
      new AllPlans(
          Setups.BUS_4, Setups.example("sites=5,10,58,63", "horizonYears=3", "method=lognormal"));

  @Test
  void theFrontOfEightSitesIsTheTrueOne() {
    assertTrueFront(Map.of("evaluations", "20000"), plan -> true);
  }

  @Test
  void andSoItIsWithinABudget() {
    assertTrueFront(
        Map.of("evaluations", "10000", "budget", "26000"), plan -> plan.investment() <= 26_000);
  }

  @Test
  void andUnderADecTarget() {
    List<Evaluation> front = EIGHT_SITES.front(plan -> true);
    double[] hours = front.stream().mapToDouble(Evaluation::worstSaidiHours).sorted().toArray();
    double target = hours[hours.length / 3] + 1e-7;
    assertTrueFront(
        Map.of("evaluations", "15000", "saidiTargetHours", "" + target),
        plan -> plan.worstSaidiHours() <= target);
  }

  private static void assertTrueFront(Map<String, String> options, Predicate<Evaluation> allowed) {
    AllPlans.Comparison comparison = EIGHT_SITES.compare(options, allowed);
    assertThat(comparison.plans()).isGreaterThan(5);
    assertThat(comparison.missed()).as("%s", comparison).isZero();
    assertThat(comparison.beaten()).as("%s", comparison).isZero();
  }

  @Test
  void beatsThePapersAlgorithmAndGreedyPlacementOnBus4() {
    Rivals rivals = new Rivals(Setups.BUS_4, Setups.example("horizonYears=1", "method=lognormal"));
    assertThat(rivals.study(1))
        .isGreaterThan(rivals.paper(1, false))
        .isGreaterThan(rivals.greedy(false));
  }

  @Test
  void hypervolumeCountsOverlapsOnce() {
    // By hand: boxes of 1 x 0.5 x 0.5 and 0.5 x 1 x 1 share 0.5 cubed. The third is inside.
    List<double[]> points =
        List.of(new double[] {0.1, 0.6, 0.6}, new double[] {0.6, 0.1, 0.1}, new double[] {1, 1, 1});
    assertThat(Hypervolume.of(points)).isCloseTo(0.25 + 0.5 - 0.125, within(1e-12));
  }

  @Test
  void selectionPrefersRankAndThenRoom() {
    Trial cheap = trial("0", 0, 10);
    Trial crowded = trial("1", 1, 9);
    Trial roomy = trial("2", 2, 8);
    Trial dear = trial("3", 10, 0);
    Trial beaten = trial("4", 11, 11);
    assertThat(Island.fittest(List.of(beaten, crowded, dear, roomy, cheap), 5))
        .endsWith(crowded, beaten);
  }

  private static Trial trial(String genes, double equipment, double harm) {
    return new Trial(genes, new Evaluation(equipment, equipment, harm, harm, 0, 0, 0, 0), 0);
  }
}
