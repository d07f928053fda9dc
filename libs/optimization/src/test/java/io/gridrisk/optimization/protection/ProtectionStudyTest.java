package io.gridrisk.optimization.protection;

import static io.gridrisk.optimization.protection.Networks.actions;
import static io.gridrisk.optimization.protection.Networks.generator;
import static io.gridrisk.optimization.protection.Networks.last;
import static io.gridrisk.optimization.protection.Networks.run;
import static io.gridrisk.optimization.protection.Networks.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.Margin;
import io.gridrisk.engine.distribution.protection.SavedFuse;
import io.gridrisk.formats.StudyJson;
import io.gridrisk.optimization.protection.ProtectionResult.Case;
import io.gridrisk.optimization.protection.ProtectionResult.Unsolved;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The whole study on {@link Networks#small}, against hand calculations. */
class ProtectionStudyTest {
  private static final Device FUSE = Device.of("F", Device.Type.FUSE, "L", "n1");

  private final Distribution small = Networks.small();

  private static void assertIndices(
      ProtectionResult result, double saidiHours, double saifi, double maifi) {
    assertThat(result.system().saidiHours()).isCloseTo(saidiHours, within(1e-9));
    assertThat(result.system().saifi()).isCloseTo(saifi, within(1e-9));
    assertThat(result.system().maifi()).isCloseTo(maifi, within(1e-9));
  }

  private static double permanentHours(ProtectionResult result) {
    return result.system().permanentSaidiHours();
  }

  @Test
  void buysWhatEachBudgetAllows() {
    // 5 faults x 4 h. The fuse leaves 3 x 4 + 2 x 4 / 4, and the switch 3 x (1 + 3 / 2) + 2.
    ProtectionResult result = run(small, "budget=2798 2799 7464");

    assertThat(result.cases())
        .extracting(one -> one.system().permanentSaidiHours())
        .containsExactly(20.0, 14.0, 9.5);
    assertThat(result.cases()).extracting(Case::cost).containsExactly(0.0, 2799.0, 7464.0);
    assertThat(actions(result))
        .containsExactlyInAnyOrder("keep recloser A", "buy switch B", "buy fuse L");
    assertThat(last(result).transferred()).containsExactly("B");
    assertThat(result.violations()).isEmpty();
    assertThat(result.optimalityGap()).isZero();
  }

  @Test
  void theWeightsChooseBetweenSavingAndBlowing() {
    // Saved: 4 temporary faults blink everyone, and 2 permanent ones three quarters.
    assertIndices(run(small, "budget=2799", "saifiWeight=2"), 14, 3.5, 5.5);
    // Blown: 4 more faults of 4 h for a quarter.
    assertIndices(run(small, "budget=2799", "maifiWeight=2"), 18, 4.5, 0);
  }

  @Test
  void theFeederStudyAndAnAuditAgreeWithThePlanOnceItIsBuilt() {
    ProtectionResult plan = run(small, "budget=7464", "maifiWeight=2");
    Distribution built = Networks.built(small, plan);

    assertThat(FeederStudy.run(built, Map.of(), Map.of()).system().saidiHours())
        .isCloseTo(13.5, within(1e-9));
    ProtectionResult audit = run(built, "mode=audit");
    assertIndices(audit, 13.5, 4.5, 0);
    assertThat(audit.system()).isEqualTo(plan.system());
    assertThat(audit.violations()).isEmpty();
    assertThat(audit.changes()).isEmpty();
    assertThat(audit.cost()).isEqualTo(1299 + 2165);
  }

  @Test
  void movesADeviceUnlessItMustStay() {
    Distribution model = with(small, FUSE, Device.of("SW", Device.Type.SWITCH, "C", "n2"));

    ProtectionResult moved = run(model, "budget=3964");
    assertThat(last(moved).devices())
        .filteredOn(device -> device.action().equals("move"))
        .singleElement()
        .satisfies(
            device -> assertThat(device.movedFrom() + ">" + device.section()).isEqualTo("C>B"));
    assertThat(Networks.built(model, moved).devices())
        .extracting(Device::id)
        .containsExactlyInAnyOrder("R", "NO", "F", "SB");
    // At C: 2 x (1 + 3 x 3/4) + (1 + 3/4) + 2.
    assertThat(permanentHours(run(model, "budget=3964", "movable=F"))).isEqualTo(10.25);
    assertThat(permanentHours(run(model, "budget=3964", "sites=L"))).isEqualTo(10.25);
    assertThat(permanentHours(run(model, "mode=settings"))).isEqualTo(10.25);
  }

  @Test
  void aDeviceAtTheFarEndOfASectionActsThere() {
    // It cuts off the customers at n2 with those at n3: 2 x (1 + 3/2) + (1 + 3/2) + 2.
    Distribution model = with(small, FUSE, Device.of("SW", Device.Type.SWITCH, "B", "n2"));

    ProtectionResult result = run(model, "mode=settings", "maifiWeight=2");

    assertThat(permanentHours(result)).isEqualTo(9.5);
    assertThat(result.system().saidiHours())
        .isCloseTo(FeederStudy.run(model, Map.of(), Map.of()).system().saidiHours(), within(1e-9));
    assertThat(last(result).devices())
        .anyMatch(device -> (device.section() + device.node()).equals("Bn2"));
  }

  @Test
  void aFuseAboveANewGeneratorIsAViolationAndAPlanTakesItAway() {
    Distribution model =
        Networks.built(small, run(small, "budget=2799"))
            .withGenerators(List.of(generator("G", "n4", 300)));

    ProtectionResult audit = run(model, "newGenerators=G");
    assertThat(audit.cases().get(0).violations()).isEmpty();
    assertThat(last(audit).newViolations()).extracting(Margin::rule).contains(Margin.Rule.SITING);

    ProtectionResult plan = run(model, "budget=1299");
    assertThat(actions(plan)).contains("remove fuse L");
    assertThat(plan.cost()).isEqualTo(300);
    assertThat(plan.warnings()).anyMatch(warning -> warning.contains("generators are off"));
    assertThat(audit.warnings()).noneMatch(warning -> warning.contains("generators are off"));
    assertThat(plan.violations()).isEmpty();
  }

  @Test
  void aLargeGeneratorCostsTheFuseItsSavingAndTheFirstRemedyRestoresIt() {
    Distribution model =
        Networks.built(small, run(small, "budget=2799", "saifiWeight=2", "siteRatings=L=40K"))
            .withGenerators(List.of(generator("G", "n1", 3000)));

    // It adds to the fuse's phase current, and takes the ground current from the recloser.
    ProtectionResult audit = run(model, "newGenerators=G");
    assertThat(last(audit).lostSavings())
        .extracting(SavedFuse::faultType)
        .containsExactly(FaultType.PHASE, FaultType.GROUND);
    // 4 more faults for a quarter of the customers, on a SAIFI of 3.5.
    assertThat(audit.levels().get(1).coordinationFactor()).isCloseTo(1 / 3.5, within(1e-9));

    ProtectionResult remedied =
        run(model, "mode=settings", "saifiWeight=2", "remedy=largerFuses", "ratings=size");
    assertIndices(remedied, 14, 3.5, 5.5);
  }

  @Test
  void anIslandStandsInForATie() {
    Distribution model =
        small
            .withSources(small.sources().subList(0, 1))
            .withSections(small.sections().subList(0, 4))
            .withDevices(small.devices().subList(0, 1))
            .withGenerators(List.of(generator("G", "n3", 600)));

    // With neither, a fault in A lasts 4 h for all: 4 + 2 x 2.5 + 2.
    assertThat(permanentHours(run(model, "budget=7464"))).isEqualTo(11);
    ProtectionResult result = run(model, "budget=7464", "islanding=true", "generation=0% 50% 100%");
    assertThat(permanentHours(result)).isEqualTo(9.5);
    assertThat(last(result).islanded()).containsExactly("B");
    assertThat(last(result).transferred()).isEmpty();
    assertThat(result.levels())
        .extracting(ProtectionResult.Level::name)
        .containsExactly("none", "50%", "all");
    assertThat(result.levels().get(2).restorationFactor()).isCloseTo(1.5 / 11, within(1e-9));
  }

  @Test
  void feedersShareABudget() {
    // A second feeder of 400 customers, on which a switch at Y saves 8 x 3 h for half of them.
    Distribution model =
        with(small, Device.of("R2", Device.Type.RECLOSER, "X", "n0"))
            .withSections(
                Stream.concat(
                        small.sections().stream(),
                        Stream.of(
                                Section.of("X", "n0", "x", 1, 0, 4),
                                Section.of("Y", "x", "y", 1, 8, 4))
                            .map(line -> line.withImpedance(1, 1, null)))
                    .toList())
            .withLoads(
                Stream.concat(
                        small.loads().stream(),
                        Stream.of(Load.of("x", "x", 200, 100), Load.of("y", "y", 200, 100)))
                    .toList());

    ProtectionResult both = run(model, "budget=4665");
    assertThat(actions(both))
        .containsExactlyInAnyOrder("keep recloser A", "keep recloser X", "buy switch Y");
    assertThat(permanentHours(both)).isEqualTo((20 + 20) / 2.0);
    assertThat(actions(run(model, "budget=4665", "feeders=R"))).doesNotContain("keep recloser X");
  }

  @Test
  void aBreakerThatDoesNotRecloseSavesNoFuse() {
    Distribution model =
        small.withDevices(
            List.of(Device.of("CB", Device.Type.BREAKER, "A", "n0"), small.devices().get(1)));

    ProtectionResult result = run(model, "budget=2799", "saifiWeight=2");

    assertIndices(result, 18, 4.5, 0);
    assertThat(Networks.built(model, result).problems()).isEmpty();
  }

  @Test
  void anImpossibleBudgetIsExplainedAndTheOthersAreStillAnswered() {
    Distribution model = with(small, FUSE);

    assertThatThrownBy(() -> run(model, "budget=100"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("300");
    ProtectionResult result = run(model, "budget=1299 100");
    assertThat(result.unsolved()).singleElement().extracting(Unsolved::budget).isEqualTo(100.0);
    assertThat(result.cost()).isEqualTo(1299);
  }

  @Test
  void saysThatKeptRatingsMayBeWhatIsInTheWay() {
    Distribution model = with(small, FUSE.withRating(40.0));

    assertThatThrownBy(() -> run(model, "budget=100")).hasMessageContaining("ratings=size");
    assertThatThrownBy(() -> run(model, "budget=100", "ratings=size"))
        .hasMessageNotContaining("ratings=size");
  }

  @Test
  void saysWhatItCannotCheckOrHasToAssume() throws IOException {
    Distribution permanentOnly =
        small.withSections(
            small.sections().stream().map(row -> row.withFailures(1.0, 0.0, 4.0)).toList());

    assertThat(String.join(" ", run(permanentOnly).warnings()))
        .contains("no sizeKcmil", "largestTransformerKva", "No section has temporary faults");
    assertThat(String.join(" ", run(Networks.al1(), "largestTransformerKva=300").warnings()))
        .doesNotContain("sizeKcmil", "largestTransformerKva", "temporary faults");
  }

  @Test
  void halfAnImpedanceIsNotPassedOver() {
    assertThat(run(Networks.small("\"reactanceOhmPerKm\": 0.5,", "")).warnings())
        .anyMatch(warning -> warning.contains("only one of resistance and reactance"));
    assertThat(run(small).warnings()).noneMatch(warning -> warning.contains("only one of"));
    assertThatThrownBy(() -> run(Networks.small("\"reactanceOhm\": 4, ", "")))
        .hasMessageContaining("Source S lacks an impedance");
  }

  @Test
  void warnsOfReactancesThatLookLikePerUnit() {
    Generator perUnit =
        new Generator(
            "P", "n2", 1000, null, null, null, false, false, null, 0.25, null, null, null, null,
            0.05, false);

    assertThat(run(small.withGenerators(List.of(perUnit, generator("G", "n3", 600)))).warnings())
        .filteredOn(warning -> warning.startsWith("Generator"))
        .satisfiesExactly(
            warning -> assertThat(warning).startsWith("Generator P: transientReactanceOhm"),
            warning -> assertThat(warning).startsWith("Generator P: transformerReactancePercent"));
  }

  @Test
  void namesTheSiteRatingsThatNoDeviceCanTake() {
    String ratings = "siteRatings=A=150/80 B=25K L=25K";

    assertThat(run(small, ratings).warnings())
        .anyMatch(warning -> warning.matches("Sections (B, L|L, B): siteRatings.*"));
    assertThat(run(small, ratings, "budget=0").warnings())
        .anyMatch(warning -> warning.startsWith("Section B: siteRatings"));
  }

  /** R trips fast in 0.1 s. RB's slow curve never takes less than 2 x 0.1217 s. */
  @ParameterizedTest
  @CsvSource({"0, true", "1, false"})
  void warnsOfAFastUnitThatBeatsABlockedRecloserBelow(double fastDial, boolean warned) {
    Distribution model =
        small.withDevices(
            List.of(
                small.devices().get(0).withDials(5.0, 5.0, 2.0, 2.0),
                small.devices().get(1),
                Device.of("RB", Device.Type.RECLOSER, "B", "n1")
                    .withDials(2.0, 2.0, fastDial, fastDial)));

    assertThat(String.join(" ", run(model).warnings()).contains("RB: a fast unit is blocked"))
        .isEqualTo(warned);
  }

  @Test
  void givesTheSameBitsWhenShardsAndPartialsTravelAsJson() {
    Distribution model = small.withGenerators(List.of(generator("G", "n3", 600)));
    String[] options = {"budget=[2799, 40000]", "generation=steps"};
    var type = ProtectionStudy.TYPE;
    var study = type.prepare(model, Map.of(), Networks.options(options));

    List<ProtectionPartial> partials =
        study.plan(List.of()).stream()
            .map(shard -> study.run(StudyJson.read(StudyJson.write(shard), type.shardClass())))
            .map(partial -> StudyJson.read(StudyJson.write(partial), type.partialClass()))
            .toList();

    assertThat(partials).hasSize(4);
    assertThat(study.plan(partials)).isEmpty();
    assertThat(StudyJson.write(study.merge(partials)))
        .isEqualTo(StudyJson.write(run(model, options)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "budget=60,000|Write 60000",
        "budget=-1|budget cannot be",
        "mode=plan|needs a budget",
        "generation=0,5|decimal point",
        "generation=G9|Generator G9",
        "newGenerators=G9|Generator G9",
        "feeders=none|have 0 sections",
        "siteRatings=L=45K|no curve",
        "siteRatings=Q=40K|cannot hold",
        "leastFastDial=20|above mostDial",
        "policy=patrol|no option"
      })
  void refusesABadOption(String option, String cause) {
    assertThatThrownBy(() -> run(small, option))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }
}
