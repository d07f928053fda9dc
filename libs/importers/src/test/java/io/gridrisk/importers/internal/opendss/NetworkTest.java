package io.gridrisk.importers.internal.opendss;

import static io.gridrisk.importers.Inputs.file;
import static io.gridrisk.importers.Inputs.refusal;
import static io.gridrisk.importers.internal.opendss.Scripts.NO_SWITCHING;
import static io.gridrisk.importers.internal.opendss.Scripts.remark;
import static io.gridrisk.importers.internal.opendss.Scripts.section;
import static io.gridrisk.importers.internal.opendss.Scripts.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.formats.ModelReader;
import io.gridrisk.importers.Inputs;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Expected values are by hand, at OpenDSS's 0.02 permanent faults of 3 hours for each unit of
 * length.
 */
class NetworkTest {
  private static final String RING =
      "New Line.B a b length=5 units=km\nNew Line.Tie b s switch=y faultrate=0\n";

  @Test
  void controlsBecomeDevicesAtTheTerminalThatTheySwitch() {
    Distribution model =
        with(
            """
        New Line.B a b
        New Line.C a c switch=yes
        New Line.D a d switch=yes
        New Line.E a e
        New Relay.R Line.Head 1
        New Recloser.K monitoredobj=Line.Head switchedobj=Line.B switchedterm=2
        New Fuse.F Line.C
        New Fuse.Off Line.E enabled=no
        """);
    assertThat(model.devices())
        .containsExactly(
            Device.of("Relay.R", Device.Type.BREAKER, "Line.Head", "s"),
            Device.of("Recloser.K", Device.Type.RECLOSER, "Line.B", "b"),
            Device.of("Fuse.F", Device.Type.FUSE, "Line.C", "a"),
            Device.of("Line.D", Device.Type.SWITCH, "Line.D", "a"));
    assertThat(remark(model, "farEnd")).contains("Recloser.K");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Open Line.Tie term=2", "Open Line.Tie 1 1\nOpen Line.Tie 1 2\nOpen Line.Tie 1 3",
            "Disable Line.Tie",
        "~ enabled=false", "New SwtControl.S Line.Tie 1 normal=open",
            "New Recloser.R Line.Tie\nOpen Line.Tie",
        "New Fuse.F Line.Tie state=[open open open]"
      })
  void everyWayToOpenASwitchMakesATie(String opening) {
    Distribution model =
        with(
            RING
                + opening
                + "\nNew Line.Sw b c switch=y faultrate=0\nEdit Line.Tie bus1=c\nNew Load.C bus1=c\nNew Relay.R Line.Head");
    // All 7 km interrupt load C, and the tie brings it back in the default hour.
    FeederResult.LoadIndices load = FeederStudy.run(model).loads().get(1);
    assertThat(load.failuresPerYear()).isCloseTo(0.14, within(1e-12));
    assertThat(load.outageHoursPerYear()).isCloseTo(0.14, within(1e-12));
    assertThat(FeederStudy.run(model, Map.of(), NO_SWITCHING).loads().get(1).outageHoursPerYear())
        .isCloseTo(0.42, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "Open Line.Tie 1 2", "New SwtControl.S Line.Tie action=open\nClose Line.Tie"})
  void aLoopThroughAClosedSwitchIsRefused(String commands) {
    assertThat(refusal(file("m.dss", Scripts.SMALLEST + RING + commands)))
        .contains("closed loop", "Line.Tie");
  }

  @Test
  void aLoopWithNoDeviceIsCutAndKeepsItsFaults() {
    Distribution model = with("New Line.B a b length=5\nNew Line.C b s length=3");
    assertThat(FeederStudy.run(model).system().saifi()).isCloseTo(0.2, within(1e-12));
    assertThat(remark(model, "plainLoops")).contains("Line.B");
  }

  @Test
  void aBankIsOneSection() {
    Distribution model =
        with(
            """
        New Transformer.A phases=1 buses=[a.1 b.1] kvs=[7.2 7.2] kva=100 faultrate=0.1 pctperm=100 repair=10
        New Transformer.B like=a buses=[a.2 b.2]
        New Transformer.C like=a buses=[b.3 a.3] faultrate=0.2 repair=30
        New Line.Bypass a b switch=y enabled=no
        """);
    assertThat(model.sections())
        .extracting(Section::id)
        .containsExactly("Line.Head", "Line.Bypass", "Transformer.A");
    Section bank = section(model, "Transformer.A");
    assertThat(bank.failuresPerYear()).isCloseTo(0.4, within(1e-12));
    assertThat(bank.repairHours()).isCloseTo(20, within(1e-12));
    assertThat(bank.ampacityA()).isCloseTo(110 / 7.2, within(1e-9));
  }

  @Test
  void aFuseOnOnlyOneOfTwoParallelLinesProtectsNothing() {
    String pair = "New Line.X a.1 b.1 phases=1\nNew Line.Y a.2 b.2 phases=1\nNew Fuse.F Line.Y\n";
    assertThat(with(pair).devices()).isEmpty();
    assertThat(remark(with(pair), "bypassedDevices")).contains("Fuse.F");
    assertThat(with(pair + "New Fuse.G Line.X").devices())
        .extracting(Device::type)
        .containsExactly(Device.Type.FUSE);
  }

  @Test
  void phasesThatPartAndMeetAgainAreNoLoop() {
    String split =
        """
        New Line.S1 a.1 p.1 phases=1 switch=y
        New Line.S2 a.%1$d q.%1$d phases=1 switch=y
        New Line.P p.1 b.1 phases=1
        New Line.Q q.%1$d b.%1$d phases=1
        """;
    assertThat(remark(with(split.formatted(2)), "splitPhases")).contains("Line.Q");
    assertThat(refusal(file("m.dss", Scripts.SMALLEST + split.formatted(1))))
        .contains("closed loop");
  }

  @Test
  void aThreeWindingTransformerInterruptsBothItsSides() {
    Distribution model =
        with(
            """
        New Transformer.T windings=3 buses=[a b c] faultrate=1 pctperm=100 repair=5
        New Fuse.F Transformer.T
        New Load.B bus1=b
        New Load.C bus1=c
        """);
    assertThat(FeederStudy.run(model).loads())
        .extracting(FeederResult.LoadIndices::failuresPerYear)
        .containsExactly(0.04, 1.04, 1.04);
  }

  @Test
  void faultsAboveTheMeterCountOnlyIfALoadIsThereToo() {
    String metered = "New Line.B a b length=5\nNew Load.B bus1=b\nNew EnergyMeter.M Line.B\n";
    assertThat(FeederStudy.run(with(metered)).system().saifi()).isCloseTo(0.14, within(1e-12));
    assertThat(FeederStudy.run(with(metered + "Disable Load.A")).system().saifi())
        .isCloseTo(0.1, within(1e-12));
  }

  /** The twin: a fault interrupts all below the nearest fuse above it, until it is repaired. */
  @Test
  void randomCircuitsAgreeWithAPlainSumOverFaults() {
    Random random = new Random(5);
    for (int trial = 0; trial < 50; trial++) {
      int size = 2 + random.nextInt(25);
      int[] parent = new int[size];
      int[] protector = new int[size];
      int[] customers = new int[size];
      double[] hoursPerYear = new double[size];
      StringBuilder script = new StringBuilder("New Circuit.R bus1=n0\n");
      for (int n = 1; n < size; n++) {
        parent[n] = random.nextInt(n);
        customers[n] = 1 + random.nextInt(50);
        int length = 1 + random.nextInt(9);
        int repair = 1 + random.nextInt(9);
        boolean reversed = random.nextBoolean();
        script.append(
            "New Line.L%d n%d n%d switch=%b length=%d repair=%d\nNew Load.D%d bus1=n%d numcust=%d\n"
                .formatted(
                    n,
                    reversed ? n : parent[n],
                    reversed ? parent[n] : n,
                    random.nextBoolean(),
                    length,
                    repair,
                    n,
                    n,
                    customers[n]));
        protector[n] = random.nextInt(3) == 0 ? n : protector[parent[n]];
        if (protector[n] == n) {
          script.append("New Fuse.F%d Line.L%d %d\n".formatted(n, n, reversed ? 2 : 1));
        }
        hoursPerYear[protector[n]] += 0.02 * length * repair;
      }
      double customerHours = 0;
      for (int n = 1; n < size; n++) {
        customerHours += customers[n] * hoursPerYear[0];
        for (int above = n; above > 0; above = parent[above]) {
          customerHours += customers[n] * hoursPerYear[above];
        }
      }
      Distribution model = Scripts.read(file("r.dss", script.toString()));
      assertThat(FeederStudy.run(model, Map.of(), NO_SWITCHING).system().saidiHours())
          .isCloseTo(customerHours / IntStream.of(customers).sum(), within(1e-9));
    }
  }

  @Test
  void customersOnAMistypedBusAreAWarning() {
    String script = Scripts.SMALLEST + "New Load.Lost bus1=typo NumCust=30";
    assertThat(ModelReader.read(List.of(Inputs.file("master.dss", script))).warnings().toString())
        .contains("Load.Lost (NumCust=30)", "names of their buses");
  }
}
