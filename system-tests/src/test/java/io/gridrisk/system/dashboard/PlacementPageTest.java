package io.gridrisk.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.system.Feeders;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The Placement tab. */
class PlacementPageTest extends OnPage {
  private static final String LINE =
      """
      {"formatVersion": 1, "kind": "distribution", "id": "page-placement",
       "sources": [{"id": "S", "node": "n0"}],
       "sections": [{"id": "A", "from": "n0", "to": "n1", "failuresPerYear": 1, "repairHours": 4},
                    {"id": "B", "from": "n1", "to": "n2", "failuresPerYear": 2, "repairHours": 4}],
       "devices": [{"id": "CB", "type": "breaker", "section": "A", "node": "n0"}],
       "loads": [{"id": "near", "node": "n1", "customers": 100, "averageKw": 100},
                 {"id": "far", "node": "n2", "customers": 100, "averageKw": 100}]}
      """;

  private static void open(String id, String model) throws IOException {
    open(id, model, "placement");
    browser.find("[data-group=sites] summary").click();
  }

  /**
   * By hand: an hour a year of one load costs 100 kW x 5 x 10 years = 5,000, and each load has 12
   * h. A switch at B cuts the near load's to 4 + 2 x 1 h if manual, and to 4 + 2 x 0.1 h if
   * automatic.
   */
  @Test
  void aPlanChosenOnTheChartIsDrawnAndBecomesAScenario() throws IOException {
    open("page-placement", LINE);
    browser.type("[name=sites]", "B@n1");
    browser.find("[name=run]").click();
    browser.awaitText(".tiles dd span", "4,200", "90,000", "0", "94,200", "9.000", "7.143");
    browser.find(".diagram [data-marks].manualSwitch");

    browser.find(".dot[data-plan='3']").click();
    browser.open(gateway, browser.route());
    browser.awaitText(".stages td", "18,000", "39,000", "39,000");
    browser.find(".diagram [data-marks].automaticSwitch");
    // A link fills in each option that differs from its field's grey default.
    assertThat(filled("gr-study form input:not([data-group=times] *)", "name"))
        .isEqualTo("sites,evaluations,maxPlans");
    assertThat(browser.find("[name=penalty]").getDomProperty("value")).isEqualTo("auto");

    browser.find("[name=try]").click();
    browser.find("gr-scenario *");
    Browser.until(() -> assertThat(browser.route()).contains("page-placement-what-if-1"));
    browser.await(".tiles dd span", figures -> assertThat(figures).contains("8.100"));
  }

  @Test
  void showsTheFrontSoFarAndKeepsItOnCancelling() throws IOException {
    open("page-search", Feeders.bus4("page-search").toString());
    browser.type("[name=sites]", "all");
    browser.type("[name=remove]", "all");
    browser.type("[name=evaluations]", "1000000");
    browser.type("[name=maxPlans]", "10");
    browser.find("[name=run]").click();

    browser.await(".progress", words -> assertThat(words.toString()).contains("at most 1,000,000"));
    browser.find(".front:not(.settled) .dot");
    browser.find("[name=cancel]").click();

    browser.awaitText("gr-study > .notice", "The study was cancelled.");
    browser.find(".plans [data-plan='2']").click();
    browser.awaitText(".stages h2", "Plan 2");
    browser.find(".diagram [data-marks]");
    assertThat(browser.find(".feeder-warnings").getText()).contains("best front so far");
  }
}
