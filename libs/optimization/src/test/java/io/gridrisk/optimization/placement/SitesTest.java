package io.gridrisk.optimization.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Networks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SitesTest {
  private static PlacementSetup bus4(String... options) {
    return Setups.of(Setups.BUS_4, Networks.options(options));
  }

  private static List<String> names(PlacementSetup setup) {
    return setup.sites.stream().map(site -> site.section() + "@" + site.node()).toList();
  }

  @Test
  void theTrunkHasThePapersSites() {
    // Louseiro (2021), 3.3: both ends of the 29 main sections, but for the 7 breakers' ends.
    assertThat(names(bus4("remove=all")))
        .hasSize(2 * 29 - 7)
        .startsWith("1@B1")
        .doesNotContain("1@SP1", "2@B1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"3, 5@B3", "5@B3 3", "[\"3\",\"5@B3\"]", "3;3@B1;5@B3;"})
  void sitesCanBeListed(String list) {
    assertThat(names(bus4("sites=" + list))).containsExactly("3@B1", "3@B2", "5@B3");
  }

  @Test
  void tooManySitesAreThinnedOverAllFeeders() {
    PlacementSetup setup = bus4("maxSites=20");
    assertThat(setup.sites).hasSizeBetween(15, 20);
    assertThat(Region.all(setup.bare, setup.sites))
        .hasSize(7)
        .allMatch(region -> region.toSite() > region.fromSite());
    assertThat(setup.warnings()).anyMatch(warning -> warning.startsWith("Of 51 possible sites"));
  }

  @Test
  void devicesStayUnlessTheyAreMovable() {
    PlacementSetup setup = bus4();
    assertThat(setup.model(new byte[setup.sites.size()])).isEqualTo(Setups.BUS_4);
    assertThat(setup.equipmentCost(setup.present())).isZero();
  }

  @Test
  void aMovedSwitchCostsItsInstallationAlone() {
    PlacementSetup setup = bus4("movable=DS15a", "sites=3@B1", "horizonYears=2");
    assertThat(setup.present()).containsExactly(0, 2);
    assertThat(setup.equipmentCost(setup.present())).isEqualTo(2 * 70);
    byte[] moved = {2, 0};
    assertThat(setup.investment(moved)).isEqualTo(1_000);
    assertThat(setup.removed(moved)).extracting(Device::id).containsExactly("DS15a");
    assertThat(setup.added(moved))
        .containsExactly(Device.of("MS-3-B1", Device.Type.SWITCH, "3", "B1"));
    assertThat(setup.investment(new byte[] {2, 2})).isEqualTo(3_500);
    assertThat(setup.investment(new byte[] {0, 3})).isEqualTo(15_000);
  }

  @Test
  void aSecondStudyGivesItsDevicesNewIds() {
    byte[] indicator = {1};
    PlacementSetup again =
        Setups.of(bus4("sites=3@B1").model(indicator), Networks.options("sites=3@B1"));
    assertThat(again.added(indicator)).extracting(Device::id).containsExactly("FI-3-B1-2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sites=3 nowhere|sites cannot name nowhere",
        "sites=1@SP1|sites cannot name 1@SP1",
        "sites=2@B1|sites cannot name 2@B1",
        "sites=|no candidate site",
        "movable=FU2|movable cannot name FU2",
        "remove=NO1|remove cannot name NO1",
        "penalty=rewardPenalty|not in force",
        "costPerKwh=3|damageCosts",
        "indicatorPrice=-1|indicatorPrice cannot be",
        "loadGrowth=3%|loadGrowth cannot be"
      })
  void badOptionsAreNamed(String option, String message) {
    assertThatThrownBy(() -> bus4(option))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void assumptionsAreStated() {
    assertThat(
            String.join(
                "\n",
                Setups.of(Setups.BUS_4.withDamageCosts(List.of()), Networks.options()).warnings()))
        .contains("indicatorPrice", "costPerKwh", "policy=patrol", "No penalty");
  }
}
