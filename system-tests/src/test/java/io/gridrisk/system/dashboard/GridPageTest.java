package io.gridrisk.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.system.Grids;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class GridPageTest extends OnPage {
  private static final String PAGE = "/models/rbts-rings";
  private static final String EENS = ".tiles > div:first-child dd span";

  @BeforeAll
  static void start() throws IOException {
    upload(Grids.rbtsRings());
  }

  /** The HL-I figure is Billinton's. Bus 3 has the largest load, and bus 1 none. */
  @Test
  void coloursTheNetworkRanksTheSharesAndComparesTheMethods() {
    browser.open(gateway, PAGE);

    browser.awaitText(".shares tbody tr:first-child button", "Substation at bus 3");
    assertThat(browser.elements(".risk-5")).contains("bus.3").doesNotContain("bus.2");
    assertThat(browser.elements(".unrated")).containsExactly("bus.1");
    assertThat(browser.elements(".branch")).hasSize(9);
    assertThat(browser.texts(".comparison thead th"))
        .endsWith("Without substations", "Series approximation", "Exact substations");
    assertThat(browser.texts(".comparison tbody tr:first-child td span"))
        .hasSize(4)
        .startsWith("9.861")
        .endsWith(browser.texts(EENS).get(0));

    browser.find(".shares tbody button").click();
    Browser.until(() -> assertThat(browser.elements(".lit")).isEqualTo(List.of("substation.3")));
    browser.find(".network-tools a").click();
    browser.awaitText("h1", "RBTS bus 3");
  }

  @Test
  void aStudyWithOtherOptionsIsWatchedCancelledAndRunAgain() {
    browser.open(gateway, PAGE);
    String own = browser.find(EENS).getText();

    browser.type("[name=precision]", "0.01");
    browser.find("[name=comparisons] [value=false]").click();
    browser.find("[name=run]").click();
    Browser.until(() -> assertThat(browser.texts(".convergence .round")).hasSizeGreaterThan(1));
    assertThat(browser.texts(".convergence .note b").get(0)).startsWith("Running on version 1");
    browser.find("[name=cancel]").click();
    browser.awaitText("gr-rerun [role=status]", "The study was cancelled.");

    browser.find("[name=method] [value=generationOnly]").click();
    browser.find("[name=run]:enabled").click();
    browser.awaitText(EENS, "9.861");

    browser.find(".notice .dismiss").click();
    browser.awaitText(EENS, own);
  }

  /**
   * By hand: a typical 100 MW unit is out 50 h in 1,250, and 10 MW x 8,760 h x 0.04 = 3,504 MWh.
   */
  @Test
  void aGridWithNoOutageDataTakesTypicalValuesOnRequestAndSaysSo() throws IOException {
    browser.open(gateway, "/");
    browser.drop(
        file(
            "bare.json",
            """
            {"formatVersion": 1, "kind": "grid", "id": "page-bare", "baseMva": 100,
             "buses": [{"id": "1", "name": "<img src=x>", "peakMw": 10}],
             "generators": [{"id": "G", "bus": "1", "capacityMw": 100}]}
            """));
    browser.awaitText(".title .badge", "Failed");
    assertThat(browser.texts(".notice")).anyMatch(words -> words.contains("failuresPerYear"));

    browser.find("gr-typical-offer button").click();

    browser.awaitText(EENS, "3,504");
    assertThat(browser.texts(".notice li")).anyMatch(words -> words.contains("typical outage"));
    assertThat(browser.texts("[data-bus] button")).containsExactly("1 <img src=x>");
    assertThat(browser.texts("gr-typical-offer, main img")).isEmpty();
  }

  @Test
  void theListFoldsAGridsSubstationsAwayUntilTheyAreAskedFor() {
    String rows = "[data-model^=rbts-bus]";
    browser.open(gateway, "/");
    browser.find("[data-model=rbts-rings]");
    assertThat(browser.texts(rows)).isEmpty();

    browser.find(".more").click();
    browser.await(rows, found -> assertThat(found).hasSize(6));

    browser.open(gateway, "/?filter=rbts-bus-4");
    browser.awaitText(rows + " a", "RBTS bus 4");
  }
}
