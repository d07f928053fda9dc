package io.gridrisk.engine.distribution.feeder;

import static io.gridrisk.engine.distribution.Device.Type.BREAKER;
import static io.gridrisk.engine.distribution.Device.Type.SECTIONALISER;
import static io.gridrisk.engine.distribution.Device.Type.SWITCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Networks;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BrokenNetworksTest {
  private final Networks network =
      new Networks()
          .source("S")
          .line("S", "a", 0.1, BREAKER)
          .line("a", "b", 0.1, SWITCH)
          .line("b", "c", 0.1, null);

  private void assertRefused(String... words) {
    assertThatThrownBy(network::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aSoundNetworkHasNoWarning() {
    assertThat(network.run().warnings()).isEmpty();
  }

  @Test
  void outagesThatFillMuchOfTheYearAreNoLongerASum() {
    // By hand: b and c wait for the repairs on b, and 0.8 h a year for the others.
    network.section("b", s -> s.withFailures(2.0, null, 435.0));
    assertThat(network.run().warnings()).isEmpty();

    network.section("b", s -> s.withFailures(2.0, null, 440.0));
    assertThat(network.run().warnings())
        .singleElement()
        .asString()
        .contains("first-order sum", "880.8 h", "too high", "Loads b, c:");
  }

  @Test
  void outagesLongerThanTheYearLeaveNoNegativeAvailability() {
    // By hand: with no switch, both loads wait for 2 x 5 repairs of 900 h.
    FeederResult result =
        new Networks()
            .source("S")
            .line("S", "a", 0.1, BREAKER)
            .line("a", "b", 0.1, null)
            .section("a", s -> s.withFailures(5.0, null, 900.0))
            .section("b", s -> s.withFailures(5.0, null, 900.0))
            .run();

    assertThat(result.warnings().get(0)).contains("9000 h", "do not use these indices");
    assertThat(result.system().asai()).isZero();
    assertThat(result.feeders().get(0).asai()).isZero();
  }

  @Test
  void aLoopIsNamedWithItsSectionsAndTheSwitchesThatCouldOpenIt() {
    network.sections.add(Section.of("back", "c", "a", 1, 0.1, 4));
    assertRefused(
        "Source S feeds a closed loop through sections back, c, b, with closed device b",
        "normally open");
  }

  @Test
  void aDoubledSpanIsALoop() {
    network.sections.add(Section.of("again", "c", "b", 1, 0.1, 4));
    assertRefused("closed loop through sections c, again, with no device", "there twice");
  }

  @Test
  void joinedSourcesAreNamedWithThePathBetweenThem() {
    network.source("T").sections.add(Section.of("link", "T", "c", 1, 0.1, 4));
    assertRefused("Sources S and T are joined through sections a, b, c, link");
    assertThat(network.model().problems()).hasSize(1);
  }

  @Test
  void anIslandsCustomersAreReportedAsLeftOut() {
    FeederResult result = network.device("b", Device::open).run();

    assertThat(result.system().customers()).isEqualTo(10);
    assertThat(result.leftOut()).isEqualTo(new FeederResult.LeftOut(20, List.of("b", "c")));
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("Loads b, c", "island", "20 customers are left out", "Close device b");
  }

  @Test
  void aNetworkThatFeedsNobodyIsRefused() {
    network.device("a", Device::open);
    assertRefused("no customer that a source reaches");
  }

  @Test
  void badRowsAreAllReportedAtOnce() {
    network.loads.add(Load.of("a", "c", 1, 1));
    network.loads.add(Load.of("stray", "C", -1, 1));
    network.devices.add(Device.of("lost", SWITCH, "z", "a"));
    network.devices.add(Device.of("astray", SWITCH, "c", "a"));
    network.devices.add(Device.of("second", BREAKER, "a", "S"));
    network
        .section("b", s -> s.withFailures(-1.0, null, 4.0))
        .section("c", s -> s.withFailures(1.0, null, null));

    assertRefused(
        "Load a has a duplicate id",
        "Load stray is on node C",
        "Load stray has customers -1",
        "Device lost is on section z",
        "Device astray is at node a",
        "Devices a and second both protect",
        "Section b has failuresPerYear -1",
        "Section c has a failure rate but no repair time");
  }

  @Test
  void doubtfulFiguresAreNamedInTheWarnings() {
    network
        .section("a", s -> s.withFailures(65.0, null, 4.0))
        .section("b", s -> s.withFailures(null, null, null))
        .section("c", s -> s.withFailures(0.1, null, 2_400.0))
        .line("c", "d", 0.1, SECTIONALISER);

    assertThat(String.join("\n", FeederStudy.run(network.model().withDefaults(null)).warnings()))
        .contains(
            "Section a has an implausible failure rate",
            "Section b: no failure rate",
            "Section c has an implausible repair time",
            "Sectionaliser d has no recloser",
            "No switchingHours is given, so 1 is assumed");
  }

  @Test
  void ratesComeFromTheConductorUnlessTheSectionHasItsOwn() {
    network.sections.replaceAll(
        s ->
            new Section(
                s.id(),
                s.from(),
                s.to(),
                null,
                null,
                "bare",
                2.0,
                s.id().equals("a") ? 1.0 : null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null));
    assertRefused("Section a is of conductor bare, which does not exist");

    Distribution model =
        network
            .model()
            .withConductors(List.of(new Conductor("bare", 0.25, null, 6.0, null, null, null)));
    // By hand: 1 + 2 x 0.5 faults, each of 6 h for the last load.
    assertThat(Networks.load(FeederStudy.run(model), "c").outageHoursPerYear()).isEqualTo(12);
  }

  @Test
  void aMissingBreakerIsNamedEvenIfTheFirstSectionNeverFails() {
    Networks shared =
        new Networks().source("S").line("S", "stub", 0, null).line("S", "b", 1, BREAKER);
    assertThat(shared.run().warnings()).isEmpty();

    assertThat(shared.line("stub", "a", 1, SWITCH).run().warnings())
        .anyMatch(warning -> warning.startsWith("Section stub: no breaker at the source"));
  }

  @Test
  void theAssumedTimeToCloseASourceAgainIsNamed() {
    Networks bare =
        new Networks()
            .source("S")
            .line("S", "a", 1, null)
            .section("a", s -> s.withFailures(1.0, 2.0, 4.0));

    assertThat(FeederStudy.run(bare.model().withDefaults(null)).warnings())
        .anyMatch(warning -> warning.startsWith("No switchingHours is given"));
  }

  @Test
  void twoFeedersOfOneNameAreNamed() {
    Networks two =
        new Networks().source("S").source("T").line("S", "a", 1, null).line("T", "b", 1, null);
    two.devices.add(Device.of("a", BREAKER, "b", "T"));

    assertThat(two.run().warnings())
        .anyMatch(warning -> warning.contains("section b is called a, as another is"));
  }

  @Test
  void aTieBetweenTwoVoltageLevelsIsNamed() {
    Networks tied = new Networks().source("S").source("T").line("S", "a", 1, BREAKER);
    assertThat(tied.tie("tie", "a", "T").run().warnings()).isEmpty();

    tied.sources.set(1, new Source("T", "T", null, null, null, null, null, 34.5, null, null));
    assertThat(tied.run().warnings())
        .anyMatch(warning -> warning.startsWith("Tie tie: the sources on its two sides differ"));
  }

  @Test
  void aFloodOfOneProblemIsCounted() {
    IntStream.range(0, 5_000)
        .forEach(i -> network.loads.add(Load.of("stray" + i, "nowhere", 1, 1)));

    assertThat(network.model().problems()).hasSize(101);
    assertRefused("4900 more loads on unknown nodes");
  }
}
