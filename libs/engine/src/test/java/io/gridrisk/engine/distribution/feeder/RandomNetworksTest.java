package io.gridrisk.engine.distribution.feeder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Networks;
import io.gridrisk.engine.distribution.Policy;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.feeder.FeederResult.LoadIndices;
import io.gridrisk.engine.distribution.feeder.FeederResult.Share;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RandomNetworksTest {
  private static final int NETWORKS = 250;

  @ParameterizedTest
  @EnumSource(Policy.class)
  void everyLoadAndEveryShareEqualsTheBruteForceTwins(Policy policy) {
    Set<String> steps = new HashSet<>();
    for (int seed = 0; seed < NETWORKS; seed++) {
      Distribution model = RandomNetworks.of(seed, policy);
      BruteForce twin = new BruteForce(model);
      FeederResult result = FeederStudy.run(model);

      assertThat(result.loads()).hasSize(twin.loads.size());
      for (LoadIndices load : result.loads()) {
        assertThat(
                new double[] {
                  load.failuresPerYear(), load.outageHoursPerYear(), load.momentaryPerYear()
                })
            .as("seed %d, load %s", seed, load.id())
            .containsExactly(twin.loads.get(load.id()), within(1e-10));
      }
      for (FeederResult.SectionShare section : result.sections()) {
        assertThat(section.share().saidiHours() * result.system().customers())
            .as("seed %d, section %s", seed, section.id())
            .isCloseTo(twin.customerHours.getOrDefault(section.id(), 0.0), within(1e-8));
      }
      result
          .faults()
          .forEach(
              f -> f.outcomes().forEach(o -> o.interruptions().forEach(i -> steps.add(i.until()))));
    }
    assertThat(steps)
        .containsExactlyInAnyOrder("reclosing", "isolation", "backfeed", "transfer", "repair");
  }

  @ParameterizedTest
  @EnumSource(Policy.class)
  void sharesSumToTheTotalsAndAreRanked(Policy policy) {
    for (int seed = 0; seed < NETWORKS; seed++) {
      FeederResult result = FeederStudy.run(RandomNetworks.of(seed, policy));
      FeederResult.Indices system = result.system();
      double[] totals = {
        system.saifi(),
        system.saidiHours(),
        system.maifi(),
        system.ensMwh(),
        system.interruptionCost() / 1e4
      };

      for (List<Share> shares :
          List.of(
              result.sections().stream().map(FeederResult.SectionShare::share).toList(),
              result.blocks().stream().map(FeederResult.BlockShare::share).toList())) {
        double[] sums = new double[totals.length];
        for (Share share :
            Stream.concat(
                    shares.stream(), result.sources().stream().map(FeederResult.SourceShare::share))
                .toList()) {
          double[] own = {
            share.saifi(),
            share.saidiHours(),
            share.maifi(),
            share.ensMwh(),
            share.interruptionCost() / 1e4
          };
          Arrays.setAll(sums, i -> sums[i] + own[i]);
        }
        assertThat(sums).as("seed %d", seed).containsExactly(totals, within(1e-8));
        assertThat(shares)
            .isSortedAccordingTo(Comparator.comparingDouble(Share::saidiHours).reversed());
      }
      for (List<FeederResult.Indices> groups : List.of(result.feeders(), result.sets())) {
        assertThat(groups.stream().mapToDouble(g -> g.saidiHours() * g.customers()).sum())
            .isCloseTo(system.saidiHours() * system.customers(), within(1e-7));
      }
    }
  }

  @Test
  void underStandardAnotherSwitchOrTieNeverWorsensALoad() {
    int improved = 0;
    for (int seed = 0; seed < NETWORKS; seed++) {
      Distribution model = RandomNetworks.of(seed, Policy.STANDARD);
      Random random = new Random(seed);
      Section at = model.sections().get(random.nextInt(model.sections().size()));
      String far = model.loads().get(random.nextInt(model.loads().size())).node();
      Device extra = Device.of("extra", Device.Type.SWITCH, at.id(), at.to());
      Distribution more = model;
      if (seed % 2 == 0 && !far.equals(at.to())) {
        more =
            model.withSections(
                Networks.plus(model.sections(), Section.of("tie", at.to(), far, 1, 0, 1)));
        extra = Device.of("extra", Device.Type.SWITCH, "tie", far).open();
      }
      more =
          more.withDevices(
              Networks.plus(model.devices(), seed % 3 == 0 ? extra.automated() : extra));

      List<LoadIndices> before = FeederStudy.run(model).loads();
      List<LoadIndices> after = FeederStudy.run(more).loads();
      for (int l = 0; l < before.size(); l++) {
        assertThat(after.get(l).outageHoursPerYear())
            .as("seed %d", seed)
            .isLessThanOrEqualTo(before.get(l).outageHoursPerYear() + 1e-10);
        assertThat(after.get(l).failuresPerYear())
            .as("seed %d", seed)
            .isLessThanOrEqualTo(before.get(l).failuresPerYear() + 1e-10);
        improved +=
            after.get(l).outageHoursPerYear() < before.get(l).outageHoursPerYear() - 1e-6 ? 1 : 0;
      }
    }
    assertThat(improved).isGreaterThan(NETWORKS / 2);
  }

  @Test
  void theOrderOfRowsAndTheDirectionOfSectionsChangeNoBit() {
    for (int seed = 0; seed < NETWORKS; seed++) {
      Distribution model = RandomNetworks.of(seed, List.of(Policy.values()).get(seed % 3));
      Random random = new Random(seed);
      List<Section> reversed =
          model.sections().stream()
              .map(
                  s ->
                      Section.of(s.id(), s.to(), s.from(), s.lengthKm(), 0, 0)
                          .withFailures(
                              s.failuresPerYear(), s.temporaryFailuresPerYear(), s.repairHours()))
              .toList();
      Distribution shuffled =
          model
              .withSections(shuffled(reversed, random))
              .withDevices(shuffled(model.devices(), random))
              .withLoads(shuffled(model.loads(), random))
              .withSources(shuffled(model.sources(), random));

      FeederResult one = FeederStudy.run(model);
      FeederResult other = FeederStudy.run(shuffled);
      assertThat(other.system()).isEqualTo(one.system());
      assertThat(other.loads()).containsExactlyInAnyOrderElementsOf(one.loads());
      assertThat(other.sections()).isEqualTo(one.sections());
      assertThat(other.faults()).isEqualTo(one.faults());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"STANDARD", "PATROL"})
  void limitsThatNeverBindChangeNothing(Policy policy) {
    for (int seed = 0; seed < NETWORKS; seed++) {
      Distribution model = RandomNetworks.of(seed, policy);
      Distribution rated =
          model.withSources(
              model.sources().stream()
                  .map(
                      s ->
                          new Source(
                              s.id(),
                              s.node(),
                              null,
                              null,
                              null,
                              s.failuresPerYear(),
                              s.repairHours(),
                              13.8,
                              null,
                              1e6))
                  .toList());

      assertThat(
              FeederStudy.run(rated, Map.of(), Map.of("transferLimits", "true"))
                  .system()
                  .saidiHours())
          .as("seed %d", seed)
          .isCloseTo(FeederStudy.run(model).system().saidiHours(), within(1e-10));
    }
  }

  private static <T> List<T> shuffled(List<T> rows, Random random) {
    List<T> copy = new ArrayList<>(rows);
    Collections.shuffle(copy, random);
    return copy;
  }
}
