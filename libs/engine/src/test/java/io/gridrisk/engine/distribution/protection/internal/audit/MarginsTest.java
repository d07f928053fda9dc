package io.gridrisk.engine.distribution.protection.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.Margin;
import io.gridrisk.engine.distribution.protection.Margin.Rule;
import io.gridrisk.engine.distribution.protection.SavedFuse;
import io.gridrisk.engine.distribution.protection.TimeCurrentCurve;
import io.gridrisk.engine.distribution.protection.TimeCurrentCurve.Part;
import io.gridrisk.engine.distribution.protection.internal.curves.FuseLink;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * Four sections in a row: reclosers R0 and R1, then fuses F2 and F3. The largest faults are 1,000
 * A, where a relay with a pickup of 200 A takes 1.2967 s a dial. Figures are by hand.
 */
class MarginsTest {
  private final Map<Integer, Installed> devices =
      new HashMap<>(
          Map.of(
              0, recloser("R0", 1.0, 2.0),
              1, recloser("R1", 0.5, 1.0),
              2, Installed.fuse("F2", FuseLink.K65),
              3, Installed.fuse("F3", FuseLink.K25)));
  private Head head = new Head(new Relay(200, 2.0, null), null, 800.0, 100.0);
  private double largestA = 1000;
  private double leastA = 400;
  private double savingA = 1000;
  private double loadA = 10;
  private boolean generator;

  private static Installed recloser(String id, @Nullable Double slow, @Nullable Double fast) {
    Relay relay = new Relay(200, slow, fast);
    return Installed.relay(id, Device.Type.RECLOSER, relay, relay);
  }

  private Evaluation evaluate() {
    List<Stretch> sections = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      sections.add(
          new Stretch(
              "s" + i,
              i - 1,
              25,
              0.1,
              0.4,
              3,
              0.75,
              1,
              loadA,
              i < 2,
              generator && i == 2,
              List.of(),
              i == 0 ? head : null));
    }
    DeviceCurrents currents =
        (type, level, device, faulted) ->
            switch (level) {
              case LARGEST -> largestA;
              case LEAST -> leastA;
              case SAVING -> savingA;
            };
    return Evaluator.evaluate(sections, devices, currents, Criteria.THESIS);
  }

  private Margin violation(Rule rule) {
    return evaluate().violations().stream().filter(v -> v.rule() == rule).findFirst().orElseThrow();
  }

  @Test
  void aGradedLayoutMeetsEveryMargin() {
    Evaluation evaluation = evaluate();

    assertThat(evaluation.violations()).isEmpty();
    // For each fault type: one pair of slow curves, one of fast, four with a fuse, one of fuses.
    assertThat(evaluation.margins().stream().filter(margin -> margin.upstream() != null))
        .hasSize(14);
  }

  @Test
  void slowCurvesTooCloseAreToldWithTheirFigures() {
    devices.put(0, recloser("R0", 0.6, 2.0));

    assertThat(evaluate().violations()).hasSize(2);
    assertThat(violation(Rule.RECLOSER_OVER_RECLOSER).actual()).isCloseTo(0.12967, within(1e-9));
    assertThat(violation(Rule.RECLOSER_OVER_RECLOSER).message())
        .isEqualTo(
            "In the largest phase fault in section s1, R1 trips in 0.648 s at 1,000 A and R0 trips"
                + " in 0.778 s at 1,000 A. The margin is 0.13 s, and must be 0.2 s or more.");
  }

  @Test
  void aBreakersFastTripIsFinalAndSoMustBeSelective() {
    Relay blocked = new Relay(200, 1.0, null);
    devices.put(0, Installed.relay("B", Device.Type.BREAKER, blocked, blocked));
    assertThat(evaluate().violations()).isEmpty();

    devices.put(0, Installed.relay("B", Device.Type.BREAKER, new Relay(200, 1.0, 2.0), blocked));

    assertThat(evaluate().violations())
        .allMatch(margin -> margin.faultType() == FaultType.PHASE)
        .allMatch(margin -> margin.message().contains("B trips fast in 0.1 s"))
        .extracting(Margin::device)
        .containsExactlyInAnyOrder("R1", "F2", "F3");
  }

  @Test
  void fusesAreCheckedAgainstAllAbove() {
    // It clears in 1.29 s, which even R0 does not outlast by 0.2 s.
    devices.put(3, Installed.fuse("F3", FuseLink.K140));

    assertThat(evaluate().violations().stream().filter(v -> v.faultType() == FaultType.GROUND))
        .extracting(Margin::rule, Margin::device, Margin::upstream)
        .containsExactly(
            tuple(Rule.FUSE_OVER_FUSE, "F3", "F2"),
            tuple(Rule.RECLOSER_OVER_FUSE, "F3", "R1"),
            tuple(Rule.RECLOSER_OVER_FUSE, "F3", "R0"));
  }

  @Test
  void aRecloserBelowAFuseMustClearBeforeItMelts() {
    devices.put(3, recloser("R3", 0.5, null));

    // 0.64835 s over 10^-1.0284 s.
    assertThat(violation(Rule.FUSE_OVER_RECLOSER).actual()).isCloseTo(6.922, within(1e-3));
  }

  @Test
  void fastCurvesMustBeADialApart() {
    devices.put(0, recloser("R0", 1.0, 1.5));

    assertThat(violation(Rule.FAST_OVER_FAST).actual()).isCloseTo(0.025, within(1e-12));
  }

  @Test
  void theBreakerFitsBetweenInrushBackupAndDamage() {
    head = new Head(new Relay(200, 1.1, null), null, 800.0, 10.0);
    assertThat(violation(Rule.BUS_BACKUP).actual()).isCloseTo(0.12967, within(1e-9));
    assertThat(violation(Rule.CONDUCTOR_DAMAGE).upstreamSeconds()).isCloseTo(0.5493, within(1e-9));

    head = new Head(null, null, 4000.0, null);
    devices.put(0, recloser("R0", 0.5, null));
    assertThat(violation(Rule.INRUSH).actual())
        .isCloseTo(0.5 * (28.2 / 399 + 0.1217), within(1e-9));
  }

  @Test
  void eachSectionThatItsNearestDeviceCannotSenseIsListed() {
    leastA = 170;

    assertThat(evaluate().violations())
        .allMatch(violation -> violation.rule() == Rule.SENSITIVITY)
        .extracting(Margin::section)
        .containsExactly("s0", "s1", "s0", "s1", "s2");
  }

  @Test
  void aDeviceThatNeverOperatesIsAViolationWithNoInfiniteFigure() {
    largestA = 300;
    devices.put(2, Installed.fuse("F2", FuseLink.K200));

    Margin margin = violation(Rule.RECLOSER_OVER_FUSE);
    assertThat(margin.seconds()).isNull();
    assertThat(margin.actual()).isNull();
    assertThat(margin.message()).contains("F2 (200K) does not operate at 300 A");
  }

  @Test
  void placesLoadsAndDialsAreChecked() {
    generator = true;
    loadA = 30;
    devices.remove(0);
    devices.put(1, recloser("R1", null, 11.0));

    assertThat(evaluate().violations().stream().filter(v -> v.faultType() != FaultType.GROUND))
        .extracting(Margin::rule, Margin::section)
        .containsExactlyInAnyOrder(
            tuple(Rule.SITING, "s0"),
            tuple(Rule.SITING, "s2"),
            tuple(Rule.NO_SETTING, "s1"),
            tuple(Rule.DIAL_RANGE, "s1"),
            tuple(Rule.LOAD, "s3"));
  }

  @Test
  void moreFaultCurrentLosesASavingAndOldViolationsAreNotNew() {
    loadA = 30;
    // 65K melts in 0.094 s at 1,000 A, and R1 needs 1.35 x 0.05 s.
    Evaluation before = evaluate();
    savingA = 1500;
    largestA = 3000;
    Evaluation after = evaluate();

    assertThat(after.lostSavings(before))
        .extracting(SavedFuse::section, SavedFuse::recloser)
        .containsExactly(tuple("s2", "R1"), tuple("s2", "R1"));
    assertThat(after.indices().saifi() - before.indices().saifi())
        .isCloseTo(0.4 * 0.5, within(1e-12));
    // Before: 0.2 of 0.3 SAIFI is spared, and 0.325 of 0.675 MAIFI is added.
    assertThat(before.goal(1, 2)).isCloseTo(1 / 3.0 + 2 * 0.325 / 0.675, within(1e-12));
    assertThat(after.violations()).anyMatch(violation -> violation.rule() == Rule.LOAD);
    assertThat(after.newViolations(before)).isNotEmpty().noneMatch(v -> v.rule() == Rule.LOAD);
  }

  @Test
  void chartsFollowTheCurvesAndNameTheDeviceAbove() {
    List<TimeCurrentCurve> curves = evaluate().curves();

    assertThat(curves.stream().filter(curve -> curve.faultType() != FaultType.GROUND))
        .extracting(TimeCurrentCurve::device, TimeCurrentCurve::upstream, TimeCurrentCurve::part)
        .containsExactly(
            tuple("R0", null, Part.SLOW),
            tuple("R0", null, Part.FAST),
            tuple("R0", null, Part.BUS_BACKUP),
            tuple("R0", null, Part.CONDUCTOR_DAMAGE),
            tuple("R1", "R0", Part.SLOW),
            tuple("R1", "R0", Part.FAST),
            tuple("F2", "R1", Part.MELTING),
            tuple("F2", "R1", Part.CLEARING),
            tuple("F3", "F2", Part.MELTING),
            tuple("F3", "F2", Part.CLEARING));
    assertThat(curves.get(0).seconds()).startsWith(300.0).endsWith(1.297);
    assertThat(curves.get(1).currentsA()).containsExactly(200.0, 1000.0);
    assertThat(curves.get(1).seconds()).containsExactly(0.1, 0.1);
  }

  @Test
  void discardedDevicesAreNotRefunded() {
    double cost =
        Costs.of(
            Map.of(1, Device.Type.FUSE, 2, Device.Type.FUSE),
            Map.of(1, Device.Type.SWITCH, 3, Device.Type.FUSE),
            Map.of(
                Device.Type.FUSE, new Costs.Price(1000, 100, 10),
                Device.Type.SWITCH, new Costs.Price(5000, 500, 50)));

    assertThat(cost).isEqualTo(2 * 100 + 10 + 5000 + 50);
    assertThat(Costs.check(cost, 5260).met()).isTrue();
    assertThat(Costs.check(cost, 5259).met()).isFalse();
  }
}
