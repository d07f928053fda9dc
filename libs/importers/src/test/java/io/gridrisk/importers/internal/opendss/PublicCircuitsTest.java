package io.gridrisk.importers.internal.opendss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.calibration.CalibrationStudy;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.formats.InputFile;
import io.gridrisk.importers.Inputs;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The IEEE and EPRI circuits. The indices are those of RelCalc in the DSS C-API of June 2024. */
class PublicCircuitsTest {
  private static Distribution read(String entry) {
    InputFile master = Inputs.file(Inputs.shared("opendss/" + entry));
    return Scripts.read(
        Stream.concat(Stream.of(master), Redirects.follow(List.of(master), Inputs::file).stream())
            .toArray(InputFile[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "IEEETestCases/13Bus/IEEE13Nodeckt.dss, 15, true",
    "IEEETestCases/34Bus/ieee34Mod1.dss, 68, false",
    "IEEETestCases/123Bus/IEEE123Master.dss, 91, false",
    "IEEETestCases/123Bus/IEEE123Switches.dss, 91, false",
    "IEEETestCases/8500-Node/Master.dss, 1177, true",
    "EPRITestCircuits/ckt5/Master_ckt5.dss, 1379, true",
    "EPRITestCircuits/ckt24/master_ckt24.dss, 3891, true"
  })
  void everyLoadIsFedAndEveryWordUnderstood(String entry, int loads, boolean inFeet) {
    Distribution model = read(entry);
    FeederResult result = FeederStudy.run(model);
    assertThat(result.system().customers()).isEqualTo(loads);
    assertThat(model.remarks())
        .noneMatch(remark -> remark.id().matches("unknown.*|noImpedance|coordinates"));
    assertThat(result.warnings().stream().anyMatch(warning -> warning.startsWith("IMPLAUSIBLE")))
        .isEqualTo(inFeet);
  }

  @Test
  void theSitingCaseGivesRelCalcsIndices() {
    FeederResult.Indices system =
        FeederStudy.run(
                read("IEEETestCases/8500-Node/Run_RecloserSiting.DSS"),
                Map.of(),
                Scripts.NO_SWITCHING)
            .system();
    assertThat(system.customers()).isEqualTo(1177);
    assertThat(system.saifi()).isCloseTo(2.0015, within(5e-5));
    assertThat(system.saidiHours()).isCloseTo(6.0044, within(5e-5));
  }

  @Test
  void ckt24IsOffForLongerThanTheYearUntilItIsCalibrated() {
    Distribution model = read("EPRITestCircuits/ckt24/master_ckt24.dss");
    FeederResult result = FeederStudy.run(model);
    assertThat(result.warnings().get(0)).contains("first-order sum", "impossible");
    assertThat(result.system().asai()).isZero();

    assertThat(
            CalibrationStudy.run(model, Map.of(), Map.of("saifi", "1.5", "saidiHours", "3"))
                .warnings())
        .noneMatch(warning -> warning.contains("do not use these indices"));
  }

  @Test
  void ckt5GivesRelCalcsAbsurdFrequency() {
    assertThat(FeederStudy.run(read("EPRITestCircuits/ckt5/Master_ckt5.dss")).system().saifi())
        .isCloseTo(2759, within(0.5));
  }
}
