package io.gridrisk.engine.distribution.feeder;

import static io.gridrisk.engine.distribution.Device.Type.BREAKER;
import static io.gridrisk.engine.distribution.Device.Type.FAULT_INDICATOR;
import static io.gridrisk.engine.distribution.Device.Type.FUSE;
import static io.gridrisk.engine.distribution.Device.Type.RECLOSER;
import static io.gridrisk.engine.distribution.Device.Type.SECTIONALISER;
import static io.gridrisk.engine.distribution.Device.Type.SWITCH;
import static io.gridrisk.engine.distribution.Networks.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.DamageCost;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Networks;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultResponseTest {
  /** Aschidamini (2022), figure 1. Block 6 has a tie to another feeder. */
  private static Networks eightBlocks() {
    return new Networks()
        .source("SE")
        .source("other")
        .line("SE", "1", 1, BREAKER)
        .line("1", "2", 1, SWITCH)
        .line("2", "3", 1, SWITCH)
        .line("3", "4", 1, SWITCH)
        .line("4", "5", 1, SWITCH)
        .line("5", "6", 1, SWITCH)
        .line("2", "7", 1, SWITCH)
        .line("7", "8", 1, FUSE)
        .tie("G", "3", "2")
        .tie("H", "5", "7")
        .tie("I", "6", "other");
  }

  @Test
  void aschidaminisMatricesComeOutAsPrinted() {
    FeederResult.BlockMatrix matrix = eightBlocks().run("policy=staged").matrices().get(0);

    assertThat(matrix.blocks()).containsExactly("1", "2", "3", "4", "5", "6", "7", "8");
    assertThat(matrix.adjacency())
        .containsExactly(
            "01000000",
            "00100010",
            "00010000",
            "00001000",
            "00000100",
            "00000000",
            "00000001",
            "00000000");
    assertThat(matrix.reachability())
        .containsExactly(
            "11111111",
            "01111111",
            "00111100",
            "00011100",
            "00001100",
            "00000100",
            "00000011",
            "00000001");
    assertThat(matrix.classification())
        .containsExactly(
            "IIIIIIII",
            "RITTTTII",
            "RRIRRRRR",
            "RRRIRRRR",
            "RRRRITRR",
            "RRRRRIRR",
            "RRRRRRII",
            "NNNNNNNI");
  }

  /**
   * Table 1 with tl = 2, tc = 0.5 and tr = 4: situation A for block 8, B for 6 and 7, C for 2 to 5.
   */
  @ParameterizedTest
  @CsvSource({"8,,6", "6,2.5,6.5", "7,2.5,6.5", "2,3,7", "3,3,7", "4,3,7", "5,3,7", "1,,6"})
  void aschidaminisRestorationTimesFollowTableOne(String block, Double restored, double repaired) {
    FeederResult result = eightBlocks().run("policy=staged", "locationHours=2");
    int fault =
        result.sections().stream()
            .filter(s -> s.id().equals(block))
            .findFirst()
            .orElseThrow()
            .fault();

    assertThat(result.faults().get(fault).outcomes().get(0).interruptions())
        .isNotEmpty()
        .allSatisfy(
            group ->
                assertThat(group.hours())
                    .isEqualTo(group.until().equals("repair") ? repaired : restored));
  }

  @Test
  void underStagedARemoteSwitchIsQuickAndShortensTheSearchBelowIt() {
    FeederResult result =
        new Networks()
            .source("S")
            .line("S", "a", 0, BREAKER)
            .line("a", "b", 1, SWITCH)
            .device("b", Device::automated)
            .run("policy=staged", "locationHours=2", "remoteSwitchingHours=0");

    // By hand: 30% of 2 h, no switching time, and 4 h of repair.
    assertThat(load(result, "a").outageHoursPerYear()).isCloseTo(0.6, within(1e-12));
    assertThat(load(result, "b").outageHoursPerYear()).isCloseTo(4.6, within(1e-12));
  }

  @Test
  void aFeedersOwnTimesReplaceTheDefaultsThereAlone() {
    Distribution model =
        new Networks()
            .source("S")
            .line("S", "a", 0, BREAKER)
            .line("a", "b", 1, SWITCH)
            .line("S", "x", 0, BREAKER)
            .line("x", "y", 1, SWITCH)
            .model()
            .withFeeders(List.of(Feeder.of("x").withTimes(2, 0.25)));
    FeederResult result =
        FeederStudy.run(model, Map.of(), Map.of("policy", "staged", "locationHours", "1"));

    // By hand: location + switching.
    assertThat(load(result, "a").outageHoursPerYear()).isEqualTo(1.5);
    assertThat(load(result, "x").outageHoursPerYear()).isEqualTo(2.25);
  }

  @Test
  void aFaultIndicatorShortensThePatrol() {
    Networks feeder =
        new Networks()
            .source("S")
            .line("S", "a", 0, BREAKER)
            .line("a", "b", 0, SWITCH)
            .line("b", "c", 1, null);
    String[] options = {"policy=patrol", "locationHours=0.25", "patrolSpeedKmPerHour=4"};

    // Louseiro's eq. 1 by hand: 0.25 h + 3 km, then 1 km, at 4 km/h; then 0.5 h of switching.
    assertThat(load(feeder.run(options), "a").outageHoursPerYear()).isCloseTo(1.5, within(1e-12));
    feeder.devices.add(Device.of("FI", FAULT_INDICATOR, "c", "b"));
    assertThat(load(feeder.run(options), "a").outageHoursPerYear()).isCloseTo(1.0, within(1e-12));
    assertThat(load(feeder.run(options), "c").outageHoursPerYear()).isCloseTo(4.5, within(1e-12));
  }

  /** Ferreira (2013), with 1 permanent and 3 temporary faults on the lateral. */
  @ParameterizedTest
  @CsvSource({"false,0,4,0", "true,4,1,3"})
  void fuseSavingTradesSustainedInterruptionsForMomentaryOnes(
      boolean saving, double mainMomentary, double lateralFailures, double lateralMomentary) {
    FeederResult result =
        new Networks()
            .source("S")
            .line("S", "main", 0, RECLOSER)
            .line("main", "lateral", 0, FUSE)
            .section("lateral", s -> s.withFailures(1.0, 3.0, 4.0))
            .device(
                "main",
                d ->
                    new Device(
                        d.id(), RECLOSER, d.section(), d.node(), false, false, saving, null, null))
            .run();

    assertThat(load(result, "main").failuresPerYear()).isZero();
    assertThat(load(result, "main").momentaryPerYear()).isEqualTo(mainMomentary);
    assertThat(load(result, "lateral").failuresPerYear()).isEqualTo(lateralFailures);
    assertThat(load(result, "lateral").outageHoursPerYear()).isEqualTo(4 * lateralFailures);
    assertThat(result.system().maifi()).isEqualTo((mainMomentary + lateralMomentary) / 2);
  }

  @Test
  void aSectionaliserLeavesThoseAboveItABlink() {
    FeederResult result =
        new Networks()
            .source("S")
            .line("S", "a", 0, RECLOSER)
            .line("a", "b", 2, SECTIONALISER)
            .run();

    assertThat(load(result, "a").failuresPerYear()).isZero();
    assertThat(load(result, "a").momentaryPerYear()).isEqualTo(2);
    assertThat(load(result, "b").outageHoursPerYear()).isEqualTo(8);
  }

  @Test
  void aFuseThatFailsLetsTheBreakerTrip() {
    FeederResult result =
        new Networks()
            .source("S")
            .line("S", "a", 0, BREAKER)
            .line("a", "b", 2, FUSE)
            .device(
                "b",
                d ->
                    new Device(d.id(), FUSE, d.section(), d.node(), false, false, false, null, 0.1))
            .run();

    // By hand: a tenth of 2 faults, each until the fuse is pulled after half an hour.
    assertThat(load(result, "a").failuresPerYear()).isCloseTo(0.2, within(1e-12));
    assertThat(load(result, "a").outageHoursPerYear()).isCloseTo(0.1, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"3,0.05,1", "5,0.05,0", "3,0.049,0"})
  void theThresholdDecidesWhetherRemoteSwitchingCountsInSaifi(
      String minutes, String hours, double failures) {
    FeederResult result =
        new Networks()
            .source("S")
            .line("S", "a", 0, BREAKER)
            .line("a", "b", 1, SWITCH)
            .device("b", Device::automated)
            .run("momentaryMinutes=" + minutes, "remoteSwitchingHours=" + hours);

    assertThat(load(result, "a").failuresPerYear()).isEqualTo(failures);
    assertThat(load(result, "a").momentaryPerYear()).isEqualTo(1 - failures);
  }

  @Test
  void costsFollowTheDamageFunctionBetweenAndBeyondItsPoints() {
    Distribution model =
        new Networks()
            .source("S")
            .line("S", "a", 0, BREAKER)
            .line("a", "b", 2, SWITCH)
            .model()
            .withLoads(
                List.of(
                    new Load("a", "a", 1, 10.0, 20.0, null, "shop", null, null, null),
                    new Load("b", "b", 3, 100.0, 200.0, null, "shop", null, null, null)))
            .withDamageCosts(
                List.of(new DamageCost("2", "shop", 2, 20), new DamageCost("1", "shop", 1, 8)));

    // By hand: 0.5 h costs 4 a kW, and 4 h cost 20 + 2 x 12. Twice a year: 2 x (10 x 4 + 100 x 44).
    FeederResult.Indices system = FeederStudy.run(model).system();
    assertThat(system.interruptionCost()).isCloseTo(8_880, within(1e-9));
    assertThat(
            FeederStudy.run(model, Map.of(), Map.of("damageBasis", "peak"))
                .system()
                .interruptionCost())
        .isCloseTo(17_760, within(1e-9));
    assertThat(
            new double[] {
              system.saifi(),
              system.saidiHours(),
              system.caidiHours(),
              system.asai(),
              system.ensMwh(),
              system.aensKwh()
            })
        .containsExactly(
            new double[] {2, 6.25, 3.125, 1 - 6.25 / 8760, 0.81, 202.5}, within(1e-12));
  }

  @Test
  void aChainOfAHundredThousandSectionsDoesNotOverflowTheStack() {
    int length = 100_000;
    Networks chain = new Networks().source("0").source("far");
    for (int i = 1; i <= length; i++) {
      chain.line("" + (i - 1), "" + i, 1e-5, i == 1 ? BREAKER : SWITCH);
    }

    // By hand: every load has 1 fault a year, its own section's for 4 h and the others' for 0.5 h.
    FeederResult.Indices system =
        chain.tie("tie", "" + length, "far").run("detail=indices").system();
    assertThat(system.saifi()).isCloseTo(1, within(1e-9));
    assertThat(system.saidiHours()).isCloseTo(0.5 + 3.5e-5, within(1e-9));
  }
}
