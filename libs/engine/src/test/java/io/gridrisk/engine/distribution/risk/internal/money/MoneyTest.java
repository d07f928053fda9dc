package io.gridrisk.engine.distribution.risk.internal.money;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.CustomerSet;
import io.gridrisk.engine.distribution.Load;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every expected value is by hand. */
class MoneyTest {
  private static final Load LOAD = Cases.inSet("a", null);
  private static final List<Load> IN_SETS =
      List.of(Cases.inSet("a", "town"), Cases.inSet("b", "farms"));
  private static final List<CustomerSet> TOWN =
      List.of(new CustomerSet("town", null, null, null, 4.0, 10.0));

  @Test
  void theCollectivePenaltyTurnsEitherExcessIntoHoursOfRevenue() {
    // An hour: 100 / 1,000 customers x 8,760,000 / 8,760 x 5 x 1.5 x 1.04 x 1.2 = 936.
    List<PenaltyCurve> curves =
        Cases.money(
                IN_SETS, TOWN, true, "annualRevenue=8760000 companyCustomers=1000 k2=1.5 k3=1.04")
            .curves("town", 100, 200);
    assertThat(curves)
        .extracting(PenaltyCurve::rule)
        .containsExactly(Rule.SAIFI_PENALTY, Rule.SAIDI_PENALTY);
    assertThat(curves.get(0).amount(5)).isCloseTo(0.25 * 10 * 936, within(1e-9));
    assertThat(curves.get(1).amount(12)).isCloseTo(0.2 * 10 * 936, within(1e-9));
    assertThat(curves.get(1).amount(10)).isZero();
    assertThat(curves.get(1).amount(3)).isZero();
  }

  /** The set has half of the customers, so its base is 1,000. The dead band is 8 h to 11 h. */
  @ParameterizedTest
  @CsvSource({
    "0, -500",
    "3, -500",
    "6, -200",
    "8, 0",
    "10, 0",
    "11, 0",
    "12, 400",
    "16, 2000",
    "99, 2000"
  })
  void theCurveHasADeadBandAndTwoCaps(double saidiHours, double amount) {
    String options =
        "rewardPenaltyBase=2000 rewardBelow=0.8 rewardPerHour=0.1 rewardCap=0.5 penaltyPerHour=0.4 penaltyCap=2";
    assertThat(
            Cases.money(IN_SETS, TOWN, true, options)
                .curves("town", 100, 200)
                .get(0)
                .amount(saidiHours))
        .isCloseTo(amount, within(1e-9));
  }

  @Test
  void aSetsOwnLimitWinsOverTheOption() {
    Money money = Cases.money(IN_SETS, TOWN, true, "saidiLimitHours=3");
    assertThat(money.saidiLimitHours("town")).isEqualTo(10);
    assertThat(money.saidiLimitHours("farms")).isEqualTo(3);
    assertThat(money.saidiLimitHours(null)).isEqualTo(3);
    assertThat(money.saifiLimit(null)).isNaN();
    assertThat(Cases.money(IN_SETS.subList(0, 1), TOWN, true, "").saifiLimit(null)).isEqualTo(4);
  }

  @Test
  void aChargeByEnergyIsSharedAmongTheCustomers() {
    // 50 kW x 730 h x 200 per MWh / 100 customers = 73 a month, so 10 h cost 34.
    Money money = Cases.money(LOAD, "chargePerMwh=200");
    assertThat(money.compensation(Rule.COMPENSATION, LOAD).ofMonth(10, 1, 10))
        .isCloseTo(34, within(1e-9));
  }

  @Test
  void withoutAmountsNoRuleIsOn() {
    Money money = Cases.money(IN_SETS, TOWN, true, "");
    assertThat(money.curves("town", 100, 200)).isEmpty();
    assertThat(money.compensations()).isEmpty();
    assertThat(money.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "true,  annualRevenue=1e6, needs a DEC limit",
    "true,  annualRevenue=1e6 saidiLimitHours=2 companyCustomers=99, below the model's 100 customers",
    "true,  rewardPenaltyBase=1 saidiLimitHours=2 rewardBelow=1.2, rewardBelow is above penaltyAbove",
    "true,  compensation=current, needs the monthly charge of load a",
    "true,  monthlyCharge=40 chargePerMwh=100, both given",
    "true,  monthlyCharge=40 compensation=revision12, there are none for load a",
    "true,  monthlyCharge=-1, monthlyCharge cannot be",
    "true,  monthlyCharge=40 limitBand=2.5, limitBand cannot be",
    "false, monthlyCharge=40 compensation=current, only a simulation"
  })
  void refusesWhatARuleCannotUse(boolean byMonth, String options, String message) {
    assertThatThrownBy(() -> Cases.money(List.of(LOAD), List.of(), byMonth, options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "true,  annualRevenue=1e6, Load b: no DEC limit",
    "true,  annualRevenue=1e6, give companyCustomers",
    "true,  annualRevenue=1e6 saidiLimitHours=2, Load b: no FEC limit",
    "true,  k1=3, Option k1: no effect without annualRevenue",
    "true,  rewardPenaltyBase=1, placeholders for rewardBelow",
    "true,  monthlyCharge=40, second-hand",
    "true,  monthlyCharge=40, band 2",
    "true,  monthlyCharge=40, there are none for load b",
    "false, monthlyCharge=40, only a simulation"
  })
  void saysWhatItAssumesOrLeavesOut(boolean byMonth, String options, String warning) {
    assertThat(Cases.money(IN_SETS, TOWN, byMonth, options).warnings())
        .anyMatch(text -> text.contains(warning));
  }
}
