package io.gridrisk.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.ModelProposal;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.calibration.CalibrationResult;
import io.gridrisk.engine.distribution.calibration.CalibrationStudy;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.engine.distribution.works.WorksResult;
import io.gridrisk.engine.distribution.works.WorksStudy;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * What a study proposes, once applied, must give the study's own figures in a plain feeder study.
 */
class ProposedChangesTest {
  private static Distribution bus4() throws IOException {
    return (Distribution)
        ModelJson.read(Fixtures.file(Fixtures.ROOT.resolve("examples/rbts-bus4/rbts-bus4.json")));
  }

  private static FeederResult.Indices applied(Distribution model, ModelProposal proposal) {
    Model changed =
        ModelJson.applyChanges(model, StudyJson.write(Map.of("changes", proposal.changes())));
    return FeederStudy.run((Distribution) changed).system();
  }

  @Test
  void aCalibratedModelMeetsItsRecord() throws IOException {
    CalibrationResult result =
        CalibrationStudy.run(bus4(), Map.of(), Map.of("saifi", "2.5", "saidiHours", "3.75"));

    FeederResult.Indices system =
        applied(bus4(), StudyJson.read(StudyJson.write(result), CalibrationResult.class));
    assertThat(system.saifi()).isCloseTo(2.5, within(1e-8));
    assertThat(system.saidiHours()).isCloseTo(3.75, within(1e-8));
  }

  @Test
  void aModelWithThePlanBuiltHasThePlansFirstYear() throws IOException {
    WorksResult result = WorksStudy.run(bus4(), Map.of(), Map.of("ageing", "0.05"));

    assertThat(result.steps()).hasSize(10);
    assertThat(StudyJson.read(StudyJson.write(result), WorksResult.class)).isEqualTo(result);
    assertThat(applied(bus4(), result).saidiHours())
        .isCloseTo(result.years().get(0).withPlan().saidiHours(), within(1e-12))
        .isLessThan(result.years().get(0).without().saidiHours());
  }
}
