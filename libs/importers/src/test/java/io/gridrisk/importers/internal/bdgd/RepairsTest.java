package io.gridrisk.importers.internal.bdgd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Node;
import io.gridrisk.engine.distribution.Remark;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Expected values are by hand. A km fails 0.065 times a year for 5 h, a transformer 0.015 times for
 * 10 h, and switching takes 1 h. So in the sound network T1 has 3 x 0.065 + 0.015 = 0.21
 * interruptions and 0.065 x 5 + 0.13 x 1 + 0.15 = 0.605 h; T2 has 0.195 x 5 + 0.15 = 1.125 h; and
 * T3 has 0.08 interruptions and 0.475 h.
 */
class RepairsTest {
  private final Utility town = new Utility();

  private void assertLoad(String id, double failures, double hours) {
    FeederResult.LoadIndices load =
        town.result().loads().stream()
            .filter(each -> each.id().equals(id))
            .findFirst()
            .orElseThrow();
    assertThat(load.failuresPerYear()).as(id).isCloseTo(failures, within(1e-9));
    assertThat(load.outageHoursPerYear()).as(id).isCloseTo(hours, within(1e-9));
  }

  private void assertSound() {
    assertLoad("T1", 0.21, 0.605);
    assertLoad("T2", 0.21, 1.125);
    assertLoad("T3", 0.08, 0.475);
  }

  /** A fault on s1 now keeps T2 off for 1 h, not 5. */
  private void assertTied() {
    assertLoad("T1", 0.21, 0.605);
    assertLoad("T2", 0.21, 1.125 - 0.065 * 4);
    assertLoad("T3", 0.08, 0.475);
  }

  @Test
  void aSoundNetworkNeedsNoRepair() {
    assertSound();
    assertThat(town.model().remarks())
        .extracting(Remark::id)
        .containsExactly(
            "bdgd-typical-values",
            "bdgd-customers",
            "bdgd-scope",
            "bdgd-absent",
            "bdgd-months-absent");
    assertThat(town.model().sources()).extracting(Source::nominalKv).containsExactly(13.8, 34.5);
    assertThat(town.model().sections().get(1).geometry())
        .isEqualTo("LINESTRING (2000 500, 4000 500)");
    assertThat(town.model().nodes()).contains(new Node("a3", 2000, 500), new Node("a4", 4000, 500));
  }

  @Test
  void aFeederWithNoHeadBreakerGetsOne() {
    town.drop("UNSEMT", "DA").replace("CTMT", "a0", "a1");
    assertSound();
    assertThat(town.model().devices())
        .contains(Device.of("A:breaker", Device.Type.BREAKER, "A:breaker", "A:source"));
    assertThat(town.remark("head-breaker-added")).endsWith("(1): A.");
  }

  @Test
  void aBreakerBehindTheStartingNodeIsTheHead() {
    town.replace("CTMT", "a0", "a1");
    assertSound();
    assertThat(town.model().sources().get(0).node()).isEqualTo("a0");
    assertThat(town.remark("head-breaker-added")).isEmpty();
  }

  @Test
  void anUnknownStartingNodeIsFoundAtTheBreaker() {
    town.replace("CTMT", "a0", "nowhere").replace("UNSEMT", "a0,a1", "a1,a0");
    assertSound();
    assertThat(town.remark("head-guessed")).endsWith("A (at a0).");
    town.tables.remove("CTMT");
    assertSound();
  }

  @Test
  void feedersMayStartOnOneBus() {
    town.replace("CTMT", "b0", "a0").replace("UNSEMT", "b0", "a0");
    assertSound();
  }

  @Test
  void anOpenHeadBreakerIsClosed() {
    town.replace("UNSEMT", "a1,29,F", "a1,29,A");
    assertSound();
    assertThat(town.remark("head-closed")).endsWith("DA.");
  }

  @Test
  void aDoubledSpanCountsOnce() {
    town.add("SSDMT", "s9,A,a2,a1,1000,");
    assertSound();
    assertThat(town.remark("doubled-span")).endsWith("s9 (beside s1).");
  }

  @Test
  void aLoopIsOpenedAtItsSwitch() {
    town.add("UNSEMT", "L,A,a2,a4,19,F,");
    assertThat(town.model().devices())
        .filteredOn(Device::normallyOpen)
        .extracting(Device::id)
        .containsExactly("L");
    assertThat(town.remark("loop-switch")).endsWith("L.");
    assertSound();
  }

  @Test
  void aLoopOfSpansIsCutAndKeepsItsFaults() {
    town.add("SSDMT", "s4,B,b2,b3,500,", "s5,B,b3,b1,500,");
    assertThat(town.remark("loop-cut")).endsWith("s4.");
    assertLoad("T3", 0.145, 0.8);
  }

  @Test
  void joinedFeedersArePartedWhereTheyMeet() {
    town.add("UNSEMT", "J,A,a4,b2,19,F,");
    assertThat(town.remark("loop-switch")).endsWith("J.");
    assertTied();
  }

  @Test
  void aSwitchDrawnBesideASpanStillWorks() {
    town.replace("SSDMT", "a3,a4", "a2,a4").replace("UNSEMT", "a3,a2", "a2,a4");
    assertSound();
    assertThat(town.remark("switch-on-span")).endsWith("K (on s2).");
  }

  @Test
  void aReversedTransformerIsTurned() {
    town.replace("UNTRMT", "a4,x2", "x2,a4");
    assertSound();
    assertThat(town.remark("transformer-reversed")).endsWith("T2.");
  }

  @Test
  void aTransformerToAnotherMediumVoltageIsInSeries() {
    town.add("UNTRMT", "T4,B,b2,b3,,7.96,", "T5,B,b4,x5,1H,0.22,")
        .add("SSDMT", "s4,B,b3,b4,1000,")
        .add("UCBT_tab", "c6,T5,B,AT,,,,,,,");
    assertLoad("T5", 0.13 + 0.03, 0.65 + 0.3);
  }

  @Test
  void tiesAreFoundByIdOrWithinTwoMetres() {
    town.add("UNSEMT", "N,A,free,a4,19,A,POINT (4000 500)");
    assertTied();
    assertThat(town.remark("tie-by-geometry")).endsWith("N (A to node b2 of B).");

    town.replace("SSDMT", "4001 500", "4003 500");
    assertSound();
    assertThat(town.remark("open-to-nothing")).endsWith("N.");

    town.replace("UNSEMT", "free", "b2");
    assertTied();
  }

  @Test
  void aCapacitorsSwitchIsNoTie() {
    town.add("UNSEMT", "N,A,bank,a4,19,A,POINT (4000 500)")
        .add("UNCRMT", "COD_ID,CTMT,PAC", "C,A,bank");
    assertSound();
  }

  @Test
  void openSwitchesDoNotMeetAtNodeZero() {
    town.add("UNSEMT", "N,A,0,a4,19,A,POINT (9000 500)", "M,B,0,b1,19,A,POINT (9900 500)");
    assertSound();
  }

  @Test
  void aSpanThatEndsAtZeroMakesNoNodeOfIt() {
    town.add("SSDMT", "s4,A,a4,0,0.000000001,\"LINESTRING (4000 500, 4000 900)\"")
        .add("UNSEMT", "M,B,0,b1,19,A,POINT (9900 500)");
    assertSound();
    assertThat(town.remark("open-to-nothing")).endsWith("M.");
  }

  @Test
  void aRealNodeMayBeCalledZero() {
    town.tables.replaceAll((name, text) -> text.replace(",a2,", ",0,"));
    assertSound();
  }

  @Test
  void nodesNumberedWithinEachFeederStayApart() {
    town.add("SSDMT", "s4,B,b2,b3,0.000000001,", "s5,B,b3,b4,0.000000001,");
    town.tables.replaceAll((name, text) -> text.replaceAll(",[ab](\\d)", ",n$1"));
    assertSound();
    assertThat(town.remark("nodes-by-feeder")).endsWith("A, B.");
  }

  @Test
  void aGapOnOnePoleIsClosedButAnOpenSwitchIsRespected() {
    town.replace("UNSEMT", "19,F", "19,A");
    assertThat(town.result().leftOut().customers()).isEqualTo(3);

    town.drop("UNSEMT", "K").replace("SSDMT", "4000 500, 2000 500", "2000 500, 4000 500");
    assertLoad("T1", 0.21, 1.125);
    assertThat(town.remark("gap-closed")).endsWith("a2 and a3.");
  }

  @Test
  void aMissingLengthIsMeasured() {
    town.replace("SSDMT", "a4,2000", "a4,");
    assertSound();
    assertThat(town.remark("length-drawn")).endsWith("s2.");
  }

  @Test
  void idsMayRecurWithinAndBetweenLayers() {
    town.replace("SSDMT", "s2,", "s1,").replace("UNSEMT", "K,", "T1,");
    assertSound();
    assertThat(town.remark("id-repeated")).endsWith("s1#2.");
  }

  /** Any wiring at all must end as a radial model in which every customer is accounted for. */
  @Test
  void anyTangleGivesIndices() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Utility tangle = new Utility();
      for (int i = random.nextInt(8); i >= 0; i--) {
        String ends = "%s,%s,%s".formatted(pick(random, "A B C"), node(random), node(random));
        String point = pick(random, "1000 2000 4000 4001 7000") + " 500";
        switch (random.nextInt(3)) {
          case 0 ->
              tangle.add(
                  "SSDMT", "e%d,%s,100,\"LINESTRING (%s, 4000 501)\"".formatted(i, ends, point));
          case 1 ->
              tangle.add(
                  "UNSEMT",
                  "e%d,%s,%s,%s,POINT (%s)"
                      .formatted(
                          i, ends, pick(random, "19 22 29 32 35"), pick(random, "A F"), point));
          default ->
              tangle
                  .add(
                      "UNTRMT",
                      "e%d,%s,,%s,POINT (%s)".formatted(i, ends, pick(random, "0.22 7.96"), point))
                  .add("UCBT_tab", "d%d,e%d,A,AT,,,,,,,".formatted(i, i));
        }
      }
      FeederResult result = tangle.result();
      assertThat(result.system().customers() + result.leftOut().customers())
          .as("seed %d", seed)
          .isEqualTo(tangle.tables.get("UCBT_tab").lines().count() - 1);
      assertThat(result.system().customers()).as("seed %d", seed).isGreaterThanOrEqualTo(5);
      assertThat(tangle.remark("customers"))
          .as("seed %d", seed)
          .contains("= " + result.system().customers() + " counted");
    }
  }

  private static String node(Random random) {
    return pick(random, "a0 a1 a2 a3 a4 b0 b1 b2 p q 0");
  }

  private static String pick(Random random, String words) {
    String[] all = words.split(" ", -1);
    return all[random.nextInt(all.length)];
  }
}
