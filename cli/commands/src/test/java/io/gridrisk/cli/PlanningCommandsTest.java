package io.gridrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The calibration and works studies on the command line. */
class PlanningCommandsTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("gridrisk.root"), "examples");
  private static final Path CALIBRATION = EXAMPLES.resolve("studies/hillside-calibration.json");
  private static final Path WORKS = EXAMPLES.resolve("studies/hillside-works.json");

  @TempDir Path folder;

  private static JsonNode result(Object... args) throws IOException {
    return Run.done(args).json().at("/results/0");
  }

  @Test
  void theSavedModelMeetsTheRecord() throws IOException {
    Path saved = folder.resolve("calibrated.xlsx");
    assertThat(Run.done("run", CALIBRATION, "--save-model", saved).out)
        .contains("Records met: 2 of 2.", "[tracking]");

    // By hand, the loads' records times their customers: Town 5,050 and 9,845 h, Hills 4,570 and
    // 13,080 h, over 3,000 customers.
    JsonNode system = result("analyze", saved, "--format", "json").get("system");
    assertThat(system.get("saifi").asDouble()).isCloseTo(9_620 / 3_000.0, within(1e-8));
    assertThat(system.get("saidiHours").asDouble()).isCloseTo(22_925 / 3_000.0, within(1e-8));
  }

  @Test
  void aRecordThatCannotBeMetIsSaidSo() {
    String report =
        Run.done(
                "analyze",
                "hillside",
                "--study",
                "calibration",
                "--set",
                "saifi=0.1",
                "--set",
                "saidiHours=1")
            .out;

    assertThat(report).contains("Records met: 0 of 1.", "is not met").containsPattern(" no\n");
  }

  @Test
  void theSavedModelHasThePlanBuilt() throws IOException {
    Path saved = folder.resolve("built.json");
    JsonNode works =
        result("analyze", "hillside", "--study", "works", "--save-model", saved, "--format=json");

    assertThat(result("analyze", saved, "--format", "json").at("/system/saidiHours").asDouble())
        .isCloseTo(works.at("/years/4/withPlan/saidiHours").asDouble(), within(1e-12))
        .isLessThan(works.at("/years/4/without/saidiHours").asDouble());
  }

  @Test
  void anEmptyPlanIsReportedAndSavesTheModelAsItIs() throws IOException {
    Path saved = folder.resolve("same.json");
    Run run =
        Run.done(
            "run",
            WORKS,
            "--set=plan=best",
            "--set=budget=1",
            "--save-model",
            saved,
            "--format=html");

    assertThat(run.out).contains("The plan is empty").doesNotContain("NaN");
    Run.done("convert", "hillside", "-o", folder.resolve("original.json"));
    assertThat(saved).hasSameBinaryContentAs(folder.resolve("original.json"));
  }

  @Test
  void thePlansStepsAddUpToItsGain() throws IOException {
    List<String> lines = Run.done("run", WORKS, "--format", "csv").out.lines().toList();
    int at = List.of(lines.get(0).split(",", -1)).indexOf("saidiHoursGain");

    assertThat(lines).hasSize(1 + 4);
    assertThat(
            lines.stream().skip(1).mapToDouble(l -> Double.parseDouble(l.split(",", -1)[at])).sum())
        .isCloseTo(
            result("run", WORKS, "--format", "json").at("/plan/gain/saidiHours").asDouble(),
            within(1e-9));
  }

  @Test
  void pagesHaveTheirPlotsAndKeepIdsAsText() throws IOException {
    Path model = folder.resolve("marked.json");
    Files.writeString(
        model,
        Files.readString(EXAMPLES.resolve("hillside/hillside.json"))
            .replace("Summit", "<b>")
            .replace("Hills\"", "<i>\""));

    assertThat(Run.done("analyze", model, "--study", "calibration", "--format", "html").out)
        .contains("Calibrated against recorded DIC", "<title>&lt;b&gt;: ")
        .doesNotContain("<b>", "<i>", "NaN");
    assertThat(Run.done("analyze", model, "--study", "works", "--format", "html").out)
        .contains("against cost, each work alone", "of feeder &lt;i&gt; by year", ">Limit</span>")
        .doesNotContain("<b>", "<i>", "NaN");
    for (Path study : List.of(CALIBRATION, WORKS)) {
      assertThat(Run.done("run", study, "--format", "xlsx").out).startsWith("PK");
    }
  }

  @Test
  void refusesWhatItCannotStudyOrSave() throws IOException {
    Path mine = Files.copy(EXAMPLES.resolve("hillside/hillside.json"), folder.resolve("m.json"));
    Path out = folder.resolve("out.json");

    assertThat(Run.refused("analyze", mine, "--study", "work")).contains("calibration, works");
    assertThat(Run.refused("analyze", "angra", "--study", "works"))
        .contains("needs a distribution");
    assertThat(Run.refused("analyze", mine, "--save-model", out)).contains("proposes no new model");
    assertThat(Run.refused("analyze", mine, "--study", "works", "--save-model", mine))
        .contains("would replace an input");
    assertThat(Run.refused("run", WORKS, "--save-model", out, "-o", out)).contains("same file");
    assertThat(Run.refused("analyze", mine, "rbts-bus2", "--study", "works", "--save-model", out))
        .contains("{id}");
    assertThat(out).doesNotExist();
  }
}
