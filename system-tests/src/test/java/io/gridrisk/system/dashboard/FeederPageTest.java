package io.gridrisk.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.system.Feeders;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class FeederPageTest extends OnPage {
  private static final String TITLE = ".response h2 span";
  private static final String WAITS = ".steps b";
  private static final String LOADS = ".steps small";

  /**
   * Row 4 of Aschidamini's matrix 3. By hand: under staged, 1 h to locate and two switchings of 0.5
   * h, then 3 h of repair; under standard, one switching or the repair.
   */
  @Test
  void showsWhoIsRestoredAndWhenUnderEachPolicy() {
    upload(Feeders.eightBlocks());
    browser.open(gateway, "/models/aschidamini-8");
    browser.find(".ranking");

    browser.find("[data-element='section.L4'] .switch .gap").click();

    browser.awaitText(WAITS, "After 2 h", "After 2 h", "After 5 h");
    assertThat(browser.texts(LOADS)).containsExactly("C1, C2, C3, C7, C8", "C5, C6", "C4");
    assertThat(browser.texts(".steps p").get(1)).contains("330 customers", "by closing H");
    assertThat(browser.elements(".until-repair")).containsOnly("section.L4", "load.C4");
    assertThat(browser.texts(".diamond[data-marks='device.H']")).as("at both ends").hasSize(2);
    assertThat(String.join("", browser.texts(".matrix .faulted td"))).isEqualTo("RRRIRRRR");

    browser.find("gr-policy [value=standard]").click();
    browser.awaitText(WAITS, "After 30 min", "After 30 min", "After 3 h");

    browser.find("gr-canvas > svg").sendKeys("n");
    browser.awaitText(TITLE, "Permanent fault on section L5");
    browser.focused().sendKeys(Keys.ESCAPE);
    browser.awaitText(TITLE);

    browser.find(".ranking button").sendKeys(Keys.ENTER);
    browser.find(".ranking tr:nth-child(1) [aria-pressed=true]");
    browser.focused().sendKeys(Keys.ARROW_DOWN);
    browser.find(".ranking tr:nth-child(2) [aria-pressed=true]");
    browser.awaitText(TITLE, "Permanent fault on section " + browser.texts(".ranking b").get(1));
  }

  /** By hand: 3.5 km at 0.12 and 0.45 faults per km a year, and R-B2 fails 2% of the time. */
  @Test
  void showsFailingDevicesTemporaryFaultsAndTheSubstationsLine() {
    upload(Feeders.riverside());
    browser.open(gateway, "/models/riverside?on=section.B3");

    browser.awaitText(".outcomes td:nth-child(2)", "0.4116", "0.008400", "1.543", "0.03150");
    browser.find(".outcomes tr:nth-child(2) button").click();
    browser.find(".ring[data-marks='device.R-B1']");
    assertThat(browser.texts(LOADS).get(0)).contains("Orchards");
    browser.find(".outcomes tr:nth-child(3) button").click();
    browser.awaitText(WAITS, "Momentary");

    assertThat(browser.texts(".by-source a")).containsOnly("riverside-substation").hasSize(2);
    assertThat(browser.texts(".by-set tbody th")).containsExactly("Rural", "Urban");
    browser.find("[name=feeder] [value=Town]").click();
    browser.await("[data-load]", rows -> assertThat(rows).hasSize(5));
    assertThat(browser.elements(".load")).contains("load.Mill").doesNotContain("load.Ferry");
  }

  /** By hand: 0.5 faults a year of 4 h. */
  @Test
  void saysWhoIsLeftOutAndKeepsNamesAsText() throws IOException {
    upload(
        file(
            "island.json",
            """
            {"formatVersion": 1, "kind": "distribution", "id": "page-island",
             "sources": [{"id": "S", "node": "a"}],
             "sections": [
               {"id": "1", "from": "a", "to": "b", "failuresPerYear": 0.5, "repairHours": 4},
               {"id": "2", "from": "x", "to": "y", "failuresPerYear": 0.5, "repairHours": 4}],
             "loads": [{"id": "fed", "node": "b", "customers": 10, "averageKw": 5},
                       {"id": "<img src=x>", "node": "y", "customers": 7, "averageKw": 5}]}
            """));

    browser.awaitText(
        "gr-model-page .notice.error",
        "Left out of every index: 7 of 17 customers. No source reaches <img src=x>.");
    assertThat(browser.texts(".tiles dt")).startsWith("SAIFI (FEC)", "SAIDI (DEC)");
    assertThat(browser.texts(".tiles dd span")).startsWith("0.5000", "2.000");
    assertThat(browser.elements(".island")).containsOnly("section.2", "load.<img src=x>");
    assertThat(browser.texts("main img")).isEmpty();
  }
}
