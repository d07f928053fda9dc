package io.gridrisk.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The map, and scenarios on each kind of model. */
class ScenarioPageTest extends OnPage {
  private static final String MAP = "gr-map .ground[aria-busy=false]";
  private static final String SAIDI = "[data-index=saidiHours] td";
  private static final String READY = ".what-if fieldset:enabled ";

  /** A straight line between two sources, open at the far end. Section 2 is in the middle. */
  private static final String LINE =
      """
      {"formatVersion": 1, "kind": "distribution", "id": "page-line", "crs": "EPSG:4674",
       "defaults": {"switchingHours": 1},
       "nodes": [{"id": "a", "x": -52.00, "y": -28}, {"id": "b", "x": -51.99, "y": -28},
                 {"id": "c", "x": -51.97, "y": -28}, {"id": "d", "x": -51.96, "y": -28}],
       "sources": [{"id": "west", "node": "a"}, {"id": "east", "node": "d"}],
       "sections": [
         {"id": "1", "from": "a", "to": "b", "failuresPerYear": 0.2, "repairHours": 4},
         {"id": "2", "from": "b", "to": "c", "failuresPerYear": 0.4, "repairHours": 4},
         {"id": "tie", "from": "c", "to": "d", "failuresPerYear": 0}],
       "devices": [
         {"id": "head", "type": "breaker", "section": "1", "node": "a"},
         {"id": "NO", "type": "breaker", "section": "tie", "node": "d", "normallyOpen": true}],
       "loads": [{"id": "B", "node": "b", "customers": 100, "averageKw": 5},
                 {"id": "C", "node": "c", "customers": 100, "averageKw": 5}]}
      """;

  private static final String STATION =
      """
      {"formatVersion": 1, "kind": "substation", "id": "page-station",
       "failureModels": [{"id": "bus", "passiveFailuresPerYear": 0.1, "repairHours": 1}],
       "elements": [{"id": "in", "type": "circuit"}, {"id": "out", "type": "load"},
                    {"id": "B", "type": "bus", "failureModel": "bus"}],
       "connections": [{"from": "in", "to": "B"}, {"from": "B", "to": "out"}]}
      """;

  private static final String ONE_UNIT =
      """
      {"formatVersion": 1, "kind": "grid", "id": "page-unit", "baseMva": 100,
       "buses": [{"id": "1", "peakMw": 50}],
       "generators": [
         {"id": "G", "bus": "1", "capacityMw": 80, "failuresPerYear": 87.6, "repairHours": 100}]}
      """;

  @BeforeAll
  static void start() throws IOException {
    upload(file("line.json", LINE), file("station.json", STATION), file("unit.json", ONE_UNIT));
  }

  /** By hand: every fault is repaired in 4 h, so the DIC is (0.2 + 0.4) x 4 h everywhere. */
  @Test
  void paintsTheMapAndKeepsItsViewInTheAddress() {
    browser.open(gateway, "/models/page-line");
    browser.find(".ranking");
    browser.find(MAP);
    Browser.until(() -> assertThat(colourInTheMiddle()).isEqualTo(legendColour(5)));

    browser.find(MAP).sendKeys("+");
    Browser.until(() -> assertThat(browser.route()).contains("at=-51.98_-28_"));
    browser.find(MAP).sendKeys(Keys.ENTER);
    browser.awaitText(".response h2 span", "Permanent fault on section 2");
    assertThat(browser.texts("gr-map .star[data-marks='section.2']")).hasSize(1);

    browser.find(".feeder-tools [value=schematic]").click();
    Browser.until(() -> assertThat(browser.elements(".until-repair")).contains("load.B", "load.C"));
  }

  /**
   * By hand, with 1 h to switch and 4 h to repair. A switch at b gives B 0.2 x 4 + 0.4 and C 0.2 +
   * 0.4 x 4. With section 2 at 0.1 a year, they have 0.9 and 0.6. Fed from the east, C has 0.1 x 4
   * and B 0.2 x 4.
   */
  @Test
  void addsADeviceEditsARateAndMovesTheOpenPointLeavingTheBaseAlone() {
    browser.open(gateway, "/models/page-line");
    browser.find(".ranking");
    browser.find("[name=what-if]").click();
    browser.type("[name=scenario]", "<b>Tie</b>");
    browser.find(MAP).click();

    browser.find(READY + "[name=add] button").click();
    browser.awaitText(SAIDI, "2.400", "1.500", "▼ -38%");
    assertThat(browser.route()).startsWith("/models/page-line-what-if-1?");
    browser.awaitText("h1", "<b>Tie</b>");

    browser.type(READY + "[name=failuresPerYear]", "-1" + Keys.ENTER);
    assertThat(browser.find(".what-if .notice.error").getText()).contains("failuresPerYear");
    browser.type(READY + "[name=failuresPerYear]", "0,1" + Keys.ENTER);
    browser.awaitText(SAIDI, "2.400", "0.7500", "▼ -69%");
    assertThat(browser.texts(".changed small")).containsOnly("added", "Failures, /yr: 0.4 → 0.1");

    browser.type(".feeder-tools [name=element]", "no" + Keys.ENTER);
    browser.awaitText("[name=opened] option", "Switch new-switch-1", "Breaker head");
    browser.find(READY + "[name=transfer] button").click();
    browser.awaitText(SAIDI, "2.400", "0.6000", "▼ -75%");

    browser.find(READY + "[name=undo]").click();
    browser.awaitText(SAIDI, "2.400", "0.7500", "▼ -69%");
    browser.find(READY + "[aria-label='Revert: Section 2']").click();
    browser.awaitText(SAIDI, "2.400", "1.500", "▼ -38%");

    browser.find(".what-if .note a").click();
    browser.awaitText("h1", "page-line");
    browser.awaitText(".title .version", "Version 1");
  }

  /** By hand: only the busbar fails, and it is down for too short a time to lower its frequency. */
  @Test
  void editsASubstationsRateAndPutsABreakerInSeries() {
    browser.open(gateway, "/models/page-station?edit=1");
    browser.find(".causes table");
    browser.find("[name=edited] [value=B]").click();

    browser.type(READY + "[name=passiveFailuresPerYear]", "0.3" + Keys.ENTER);
    browser.awaitText("[data-index=anyLossFrequencyPerYear] td", "0.1000", "0.3000", "▲ +200%");

    browser.find(READY + "[name=add] button").click();
    browser.find("[data-element=new-breaker-1] .solid").click();
    browser.await(".what-if h3", titles -> assertThat(titles).contains("Breaker new-breaker-1"));
    browser.find(READY + "[name=operate]").click();
    assertThat(browser.find(".what-if .notice.error").getText()).contains("is cut off");
  }

  /** By hand: a unit is down half the time, and two are down together a quarter of it. */
  @Test
  void addsAGeneratorToAGrid() {
    browser.open(gateway, "/models/page-unit?edit=1&lit=generator.G");

    // Another user takes the first id between this page's reading of the list and its write.
    browser.run(
        """
        const real = fetch;
        window.fetch = async (url, init) => {
          if (init?.method === "PUT") {
            window.fetch = real;
            await real(url, {method: "PUT", body: '{"base": "page-unit", "changes": []}'});
          }
          return real(url, init);
        };
        """);
    browser.find(READY + "[name=twin]").click();

    browser.await("[data-index=lolp] .better", moved -> assertThat(moved).hasSize(1));
    assertThat(Double.parseDouble(browser.texts("[data-index=lolp] td").get(1)))
        .isCloseTo(0.25, within(0.02));
    browser.awaitText(".changed b", "Generator G-1");
    assertThat(browser.route()).startsWith("/models/page-unit-what-if-2?");
  }

  private static String colourInTheMiddle() {
    return browser.run(
        """
        const map = document.querySelector("gr-map canvas");
        const copy = new OffscreenCanvas(1, 1).getContext("2d");
        copy.drawImage(map, -Math.floor(map.width / 2), -Math.floor(map.height / 2));
        return `rgb(${copy.getImageData(0, 0, 1, 1).data.slice(0, 3).join(", ")})`;
        """);
  }

  private static String legendColour(int level) {
    return browser.run(
        "return getComputedStyle(document.querySelector('.legend .level-%d .wire')).stroke"
            .formatted(level));
  }
}
