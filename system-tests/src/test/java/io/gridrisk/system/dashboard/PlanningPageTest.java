package io.gridrisk.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.system.Feeders;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The Calibration and Works views. */
class PlanningPageTest extends OnPage {
  private static final String FIRST_TILES = ".tiles > :nth-child(-n+2) dd span";

  private static String hillside(String id) throws IOException {
    return Files.readString(Feeders.hillside()).replace("\"hillside\"", '"' + id + '"');
  }

  private static void applyAndSeeIndices() {
    browser.find("[name=apply]").click();
    browser.awaitText(".offer span", "Stored as version 2.");
    browser.find("[name=indices]").click();
  }

  /** By hand, from the loads' records: Town 5,050 / 2,000 and Hills 4,570 / 1,000 for SAIFI. */
  @Test
  void calibratesAndStoresTheNewVersion() throws IOException {
    open("page-calibration", hillside("page-calibration"), "calibration");
    browser.type("[name=saifi]", "0.1");
    browser.find("[name=run]").click();
    assertThat(browser.find("gr-study .error").getText()).contains("Give both");
    browser.type("[name=saidiHours]", "1");
    browser.find("[name=run]").click();
    browser.awaitText(".records .badge", "Not met");

    browser.find("[name=saifi]").clear();
    browser.find("[name=saidiHours]").clear();
    browser.find("[name=run]").click();
    browser.awaitText(".records .badge", "Met", "Met");
    assertThat(browser.texts(".records .calibrated")).contains("2.525", "4.570", "13.08");
    assertThat(browser.texts(".tracking .dot")).hasSize(2 * 12);
    String link = browser.route();

    applyAndSeeIndices();
    browser.awaitText(FIRST_TILES, "3.207", "7.642");

    browser.open(gateway, link);
    browser.await(".offer", text -> assertThat(text.toString()).contains("model is at version 2"));
    assertThat(browser.find("[name=apply]").isEnabled()).isFalse();
  }

  /** All 3,000 sections change. Each load has the same record, so its feeder's mean is perfect. */
  @Test
  void appliesALargeCalibrationAndOwnsUpToPoorTracking() throws IOException {
    String model =
        """
        {"formatVersion": 1, "kind": "distribution", "id": "page-large", "defaults": {"switchingHours": 1},
         "sources": [{"id": "S", "node": "n0"}], "sections": [%s], "devices": [%s], "loads": [%s]}
        """
            .formatted(
                rows(
                    1,
                    "'from':'n%2$d','to':'n%1$d','lengthKm':0.1,'failuresPerYear':0.01,'repairHours':4"),
                rows(10, "'type':'fuse','section':'%1$d','node':'n%2$d'"),
                rows(
                    10,
                    "'node':'n%1$d','customers':9,'averageKw':9,'recordedFailuresPerYear':3,'recordedOutageHoursPerYear':5"));
    open("page-large", model, "calibration");
    browser.find("[name=run]").click();

    assertThat(browser.find(".tracking .warning").getText()).startsWith("Poor");
    applyAndSeeIndices();
    browser.awaitText(FIRST_TILES, "3.000", "5.000");
  }

  /** Rows for every so many nodes of a binary tree, from a node's number and its parent's. */
  private static String rows(int every, String fields) {
    return IntStream.iterate(1, node -> node <= 3_000, node -> node + every)
        .mapToObj(node -> ("{'id':'%1$d'," + fields + "}").formatted(node, node / 2))
        .collect(Collectors.joining(","))
        .replace('\'', '"');
  }

  /** The costs are the model's: 40,000 + 28,000 + 6,000 + 150,000. */
  @Test
  void ranksWorksMarksTheChosenOneAndBuildsThePlan() throws IOException {
    open("page-works", hillside("page-works"), "works");
    browser.type("[name=saidiLimitHours]", "0.5");
    browser.find("[name=run]").click();

    assertThat(browser.find(".tiles dd span").getText()).isEqualTo("224,000");
    assertThat(browser.texts(".plan td:nth-of-type(1)")).containsExactly("1", "1", "2", "3");
    assertThat(browser.texts(".years .badge")).contains("Exceeded in years 1, 2, 3, 4, 5", "Met");
    String planned = browser.texts(".years .withPlan dd").get(1);

    browser.find(".ranked [data-work=Ridge-tie]").click();
    browser.find(".ring[data-marks='section.T4']");
    browser.open(gateway, browser.route());
    browser.find(".ring[data-marks='section.H4']");
    assertThat(browser.find("[name=saidiLimitHours]").getDomProperty("value")).isEqualTo("0.5");
    // With a tie below it, a fault on T4 costs those above a second switching.
    assertThat(browser.texts(".worse-off tbody th")).contains("Square");
    assertThat(browser.elements(".worse")).contains("load.Square");

    applyAndSeeIndices();
    browser.await(FIRST_TILES, tiles -> assertThat(tiles).endsWith(planned));
    browser.find("[data-element='section.Ridge-tie']");
  }
}
