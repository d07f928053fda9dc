package io.gridrisk.engine.distribution.calibration;

import static io.gridrisk.engine.distribution.Device.Type.BREAKER;
import static io.gridrisk.engine.distribution.Device.Type.FUSE;
import static io.gridrisk.engine.distribution.Device.Type.SWITCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.CustomerSet;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Networks;
import io.gridrisk.engine.distribution.Remark;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.calibration.CalibrationResult.Group;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
  private final Networks network =
      new Networks().source("S").line("S", "a", 0.1, BREAKER).line("a", "b", 0.1, FUSE);

  private CalibrationResult typed(String saifi, String saidiHours, String... policy) {
    Map<String, String> options = new HashMap<>(Map.of("saifi", saifi, "saidiHours", saidiHours));
    Arrays.stream(policy).forEach(name -> options.put("policy", name));
    return CalibrationStudy.run(network.model(), Map.of(), options);
  }

  @ParameterizedTest
  @ValueSource(strings = {"staged", "standard"})
  void ratesAndTimesAreThoseOfTheHandCalculation(String policy) {
    network.section("b", s -> s.withLocatedFaults(1));
    CalibrationResult result = typed("3.5", "7", policy);

    // By hand: SAIFI = d + (1 + d) / 2, so d = 2. Everybody waits location + repair, 0.91 t = 2 h.
    Group group = result.groups().get(0);
    assertThat(result.met()).isTrue();
    assertThat(group.addedFailuresPerKmYear()).isCloseTo(2, within(1e-9));
    assertThat(group.restorationHours()).isCloseTo(2 / 0.91, within(1e-9));
    assertThat(group.locationHours() + group.switchingHours())
        .isCloseTo(0.79 * 2 / 0.91, within(1e-9));
    assertThat(
            result.blocks().stream()
                .mapToDouble(CalibrationResult.BlockRate::failuresPerYear)
                .toArray())
        .containsExactly(new double[] {3, 2}, within(1e-9));
  }

  @Test
  void locatedFaultsAboveTheRecordAreSaidAndGiveNoNegativeRate() {
    network.section("a", s -> s.withLocatedFaults(5));
    CalibrationResult result = typed("3", "6");

    assertThat(result.met()).isFalse();
    assertThat(result.groups().get(0).addedFailuresPerKmYear()).isZero();
    assertThat(result.warnings().get(0))
        .contains("located faults", "alone exceed", "SAIFI of 5, against the recorded 3");
  }

  @Test
  void aLineWithNoLengthIsNamed() {
    network.section(
        "b",
        s ->
            new Section(
                "b", "a", "b", null, null, null, null, 0.1, null, 4.0, null, null, null, null, null,
                null));

    assertThat(typed("3", "6").warnings())
        .contains("Section b: no lengthKm is given, so no rate per km is fitted there.");
  }

  @Test
  void aRemarkAgainstTheRatesGoesOnceAllAreReplaced() {
    Distribution model =
        twoTiedFeeders()
            .withRemarks(List.of(new Remark("implausibleRates", "Bad."), new Remark("x", "Kept.")))
            .withFeeders(List.of(new Feeder("a", null, null, null, 4.0, 20.0, null, null)));

    assertThat(CalibrationStudy.run(model, Map.of(), Map.of()).warnings()).contains("Bad.");
    assertThat(
            CalibrationStudy.run(model, Map.of(), Map.of("saifi", "3", "saidiHours", "6"))
                .warnings())
        .contains("Kept.")
        .doesNotContain("Bad.");
  }

  @Test
  void aRecordThatNeedsMomentaryRepairsIsNotMet() {
    CalibrationResult result = typed("3", "0.01");

    assertThat(result.system().saifi()).isCloseTo(3, within(1e-9));
    assertThat(result.warnings().get(0)).contains("the closest SAIDI is");
  }

  @Test
  void aModelWithNoRecordIsRefusedWithTheWaysToGiveOne() {
    assertThatThrownBy(() -> CalibrationStudy.run(network.model(), Map.of(), Map.of()))
        .hasMessageContainingAll("no record", "recordedSaifi");
  }

  private Distribution twoTiedFeeders() {
    return network
        .line("a", "c", 0.1, SWITCH)
        .line("c", "d", 0.1, SWITCH)
        .line("S", "x", 0.1, BREAKER)
        .line("x", "y", 0.1, SWITCH)
        .line("y", "z", 0.1, SWITCH)
        .tie("tie", "d", "z")
        .section("d", s -> s.withFailures(0.1, 0.3, 4.0))
        .model();
  }

  @ParameterizedTest
  @ValueSource(strings = {"staged", "standard", "patrol"})
  void feedersThatShareATieEachMeetTheirOwnRecord(String policy) {
    Distribution model =
        twoTiedFeeders()
            .withFeeders(
                List.of(
                    new Feeder("a", null, null, null, 4.0, 20.0, null, null),
                    new Feeder("x", null, null, null, 9.0, 7.0, null, null)));

    CalibrationResult result = CalibrationStudy.run(model, Map.of(), Map.of("policy", policy));
    assertThat(
            result.groups().stream()
                .flatMapToDouble(
                    g -> DoubleStream.of(g.calibrated().saifi(), g.calibrated().saidiHours()))
                .toArray())
        .containsExactly(new double[] {4, 20, 9, 7}, within(1e-7));
  }

  @Test
  void setsThatShareAFeederEachMeetTheirOwnRecord() {
    Distribution model = twoTiedFeeders();
    model =
        model
            .withLoads(
                model.loads().stream()
                    .map(
                        l ->
                            new Load(
                                l.id(),
                                l.node(),
                                10,
                                100.0,
                                null,
                                null,
                                null,
                                l.id().compareTo("d") < 0 ? "town" : "farms",
                                null,
                                null))
                    .toList())
            .withSets(
                List.of(
                    new CustomerSet("town", null, 3.0, 4.0, null, null),
                    new CustomerSet("farms", null, 8.0, 20.0, null, null),
                    new CustomerSet("none", null, 1.0, 1.0, null, null)));

    CalibrationResult result = CalibrationStudy.run(model, Map.of(), Map.of());
    assertThat(result.groups())
        .extracting(Group::id, Group::met)
        .containsExactly(tuple("farms", true), tuple("none", false), tuple("town", true));
    assertThat(result.warnings().get(0)).contains("set none", "no customers");
  }

  @Test
  void loadsRecordsGiveTheFeedersMeansAndAreTracked() {
    network.loads.clear();
    network.loads.addAll(
        List.of(
            new Load("a", "a", 30, 1.0, null, null, null, null, 6.0, 5.0),
            new Load("b", "b", 10, 1.0, null, null, null, null, 2.0, 9.0)));
    CalibrationResult result = CalibrationStudy.run(network.model(), Map.of(), Map.of());

    // By hand: the means are 5 and 6, so a gets 4 and b 8: each errs, by 2 and by 6, the wrong way
    // round.
    assertThat(result.groups().get(0).recorded()).isEqualTo(new CalibrationResult.Indices(5, 6));
    CalibrationResult.Tracking fic = result.tracking().get(0);
    assertThat(
            new double[] {
              fic.correlation(),
              fic.meanAbsoluteError(),
              fic.meanAbsoluteErrorOfFeederMean(),
              result.tracking().get(1).correlation()
            })
        .containsExactly(new double[] {-1, 4, 2, 1}, within(1e-8));
    assertThat(result.warnings().get(0)).contains("no better than their feeder's mean");
  }
}
