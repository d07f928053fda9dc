package io.gridrisk.engine.distribution.protection.internal.curves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A main section of 50 A, and on it a lateral of three sections with 8, 3 and 1 A. By hand. */
class SizingTest {
  private static List<Sizing.Ratings> sized(
      double faultA, Sizing.Given middle, @Nullable FuseLink headLink) {
    return Sizing.of(
        List.of(
            new Sizing.Site(-1, false, 50, 2000, 600, Sizing.Given.NOTHING),
            new Sizing.Site(0, true, 8, 1500, 500, Sizing.Given.NOTHING),
            new Sizing.Site(1, true, 3, 1200, 400, middle),
            new Sizing.Site(2, true, 1, 1000, faultA, Sizing.Given.NOTHING)),
        headLink);
  }

  @Test
  void theLeastFaultLiftsAWholeLateralAsInTheThesis() {
    // Its example: 25K, 10K and 6K for the load; a quarter of 300 A lifts them by two steps.
    assertThat(sized(100, Sizing.Given.NOTHING, null))
        .extracting(Sizing.Ratings::link)
        .containsExactly(null, FuseLink.K25, FuseLink.K10, FuseLink.K6);
    assertThat(sized(300, Sizing.Given.NOTHING, null))
        .extracting(Sizing.Ratings::link)
        .containsExactly(null, FuseLink.K65, FuseLink.K25, FuseLink.K15);
  }

  @Test
  void theFirstRemedyLiftsItWhateverTheFault() {
    assertThat(sized(100, Sizing.Given.NOTHING, FuseLink.K65))
        .extracting(Sizing.Ratings::link)
        .containsExactly(null, FuseLink.K65, FuseLink.K25, FuseLink.K15);
  }

  @Test
  void pickupsRiseOverTheLargestFuseUnlessTheyWouldLoseTheirReach() {
    // 1.05 x 130 A, and 1.25 times that.
    assertThat(sized(300, Sizing.Given.NOTHING, null).get(0))
        .isEqualTo(new Sizing.Ratings(null, 170.625, 136.5));
    // 136.5 A is over 75% of 100 A, so they stay at twice and once the load.
    assertThat(sized(100, Sizing.Given.NOTHING, FuseLink.K65).get(0))
        .isEqualTo(new Sizing.Ratings(null, 100, 50));
  }

  @Test
  void givenRatingsStayAndLiftWhatIsAbove() {
    List<Sizing.Ratings> ratings = sized(300, new Sizing.Given(FuseLink.K100, 400.0, 90.0), null);

    assertThat(ratings.get(2)).isEqualTo(new Sizing.Ratings(FuseLink.K100, 400, 90));
    assertThat(ratings.get(0)).isEqualTo(new Sizing.Ratings(null, 400, 210));
  }

  @Test
  void aLoadThatNoLinkCarriesGetsNone() {
    Sizing.Site heavy = new Sizing.Site(-1, true, 81, 2000, 600, Sizing.Given.NOTHING);

    assertThat(Sizing.of(List.of(heavy), null).get(0).link()).isNull();
  }
}
