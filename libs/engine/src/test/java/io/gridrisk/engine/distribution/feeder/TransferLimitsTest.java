package io.gridrisk.engine.distribution.feeder;

import static io.gridrisk.engine.distribution.Device.Type.BREAKER;
import static io.gridrisk.engine.distribution.Device.Type.SWITCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Networks;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransferLimitsTest {
  /** The current of 100 kW at 10 kV and unity power factor. */
  private static final double LOAD_A = 10 / Math.sqrt(3);

  /** A fault on a cuts off b, c and d. Feeder x has 100 kW of its own, and a tie to d. */
  private final Networks network =
      new Networks()
          .source("S")
          .source("T")
          .line("S", "a", 1, BREAKER)
          .line("a", "b", 0, SWITCH)
          .line("b", "c", 0, SWITCH)
          .line("c", "d", 0, SWITCH)
          .line("T", "x", 0, BREAKER)
          .tie("xd", "x", "d");

  private String restored(String policy) {
    return network
        .run(
            "policy=" + policy, "transferLimits=true", "powerFactor=1", "patrolSpeedKmPerHour=1000")
        .loads()
        .stream()
        .filter(load -> load.outageHoursPerYear() > 0 && load.outageHoursPerYear() < 1)
        .map(FeederResult.LoadIndices::id)
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({"4.01,bcd", "3.99,cd", "2.01,d", "1.99,''"})
  void aTieTakesAsManyBlocksAsItsFeederCanCarry(double loads, String expected) {
    network.section("x", s -> s.withImpedance(0, 0, loads * LOAD_A));
    assertThat(restored("standard")).isEqualTo(expected);
  }

  @Test
  void withNoSwitchBetweenThemLoadsGoTogetherOrNotAtAll() {
    network
        .section("x", s -> s.withImpedance(0, 0, 3.5 * LOAD_A))
        .devices
        .removeIf(d -> d.id().equals("c"));
    assertThat(restored("standard")).isEqualTo("d");
  }

  /**
   * By hand, V (1 - V) = R P: 0.93 pu is reached with R = 0.0651 / 0.4 pu, or 16.275 ohms, at 400
   * kW.
   */
  @ParameterizedTest
  @CsvSource({"16.27,bcd", "16.28,cd"})
  void theVoltageLimitBindsWhereTheClosedFormSays(double ohms, String expected) {
    network.section("x", s -> s.withImpedance(ohms, 0, null));
    assertThat(restored("standard")).isEqualTo(expected);
  }

  @Test
  void aSourcesCapacityCountsItsOtherFeeders() {
    network
        .line("T", "y", 0, BREAKER)
        .sources
        .set(1, new Source("T", "T", null, null, null, null, null, 10.0, null, 350.0));
    assertThat(restored("standard")).isEqualTo("d");
  }

  @Test
  void patrolClosesTheBestTieAndStandardSharesTheLoadBetweenTies() {
    network
        .source("U")
        .line("U", "y", 0, BREAKER)
        .tie("yb", "y", "b")
        .section("x", s -> s.withImpedance(0, 0, 2.5 * LOAD_A))
        .section("y", s -> s.withImpedance(0, 0, 3.5 * LOAD_A));

    assertThat(restored("patrol")).isEqualTo("bc");
    assertThat(restored("standard")).isEqualTo("bcd");
  }

  @Test
  void aFeederThatIsOverloadedAlreadyIsNamed() {
    network.section("x", s -> s.withImpedance(0, 0, 0.8 * LOAD_A));
    assertThat(network.run("policy=patrol", "powerFactor=1").warnings())
        .anyMatch(w -> w.contains("Feeder x (section x at 125% of its ampacity)"));
  }

  @Test
  void limitsWithNoVoltageAreRefused() {
    network.sources.set(0, Source.of("S", "S"));
    assertThatThrownBy(() -> restored("standard")).hasMessageContainingAll("Source S", "nominalKv");
  }

  /** The nodal solver finds each answer within the limits, and beyond them with any next block. */
  @ParameterizedTest
  @CsvSource({"0, 1", "0.5, 2"})
  void randomPickUpsAreFeasibleAndCannotBeExtended(double unloaded, double demand) {
    int partial = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random draws = new Random(new SplittableRandom(seed).nextLong());
      Networks random = randomFeeders(draws);
      random.loads.replaceAll(l -> l.withDemandTimes(draws.nextDouble() < unloaded ? 0 : demand));
      Distribution model = random.model();
      if (!new NodalSolver(model, closedSections(model)).isWithinLimits()) {
        continue;
      }
      FeederResult result =
          random.run("transferLimits=true", "policy=" + (seed % 2 == 0 ? "standard" : "patrol"));
      for (FeederResult.SectionShare faulted : result.sections()) {
        if (faulted.failuresPerYear() > 0) {
          partial += checkPickUps(model, result, faulted);
        }
      }
    }
    assertThat(partial).isGreaterThan(40);
  }

  /** Gives the number of blocks that were refused. */
  private static int checkPickUps(
      Distribution model, FeederResult result, FeederResult.SectionShare faulted) {
    Map<String, String> supply = new HashMap<>();
    for (FeederResult.Interruption group :
        result.faults().get(faulted.fault()).outcomes().get(0).interruptions()) {
      result.loads().stream()
          .filter(load -> load.block() >= group.firstBlock() && load.block() <= group.lastBlock())
          .forEach(
              load ->
                  supply.put(
                      load.id(),
                      group.tie() != null
                          ? group.tie()
                          : group.until().equals("repair") ? "off" : "usual"));
    }
    Function<String, String> supplyOf = node -> supply.getOrDefault(node, "usual");
    Set<String> closed = new HashSet<>(supply.values());
    List<String> refused = new ArrayList<>();
    for (Section section : model.sections()) {
      Set<String> both =
          new HashSet<>(List.of(supplyOf.apply(section.from()), supplyOf.apply(section.to())));
      if (!closedSections(model).contains(section.id())
          || section.id().equals(faulted.id())
          || section.from().equals(faulted.id())) {
        continue;
      }
      if (both.size() == 1 && !both.contains("off")) {
        closed.add(section.id());
      } else if (both.size() == 2 && both.contains("off")) {
        refused.add(section.id());
      }
    }
    assertThat(new NodalSolver(model, closed).isWithinLimits()).isTrue();
    for (String section : refused) {
      assertThat(
              new NodalSolver(model, new HashSet<>(Networks.plus(List.copyOf(closed), section)))
                  .isWithinLimits())
          .isFalse();
    }
    return refused.size();
  }

  private static Set<String> closedSections(Distribution model) {
    return model.sections().stream()
        .map(Section::id)
        .filter(id -> !id.startsWith("tie"))
        .collect(Collectors.toSet());
  }

  /** Every section is a block of its own, and leads to its one load. */
  private static Networks randomFeeders(Random random) {
    Networks feeders = new Networks().source("0").source("1");
    for (int n = 2; n < 14; n++) {
      int above = n < 5 ? n % 2 : Math.max(2, n - 1 - random.nextInt(4));
      feeders
          .line("" + above, "" + n, 0.1, above < 2 ? BREAKER : SWITCH)
          .section(
              "" + n,
              s ->
                  s.withImpedance(
                      3 * random.nextDouble(),
                      3 * random.nextDouble(),
                      LOAD_A * (4 + 8 * random.nextDouble())));
    }
    for (int t = 0; t < 3; t++) {
      feeders
          .tie("tie" + t, "" + (2 + random.nextInt(6)), "" + (8 + random.nextInt(6)))
          .section("tie" + t, s -> s.withImpedance(1, 1, null));
    }
    return feeders;
  }
}
