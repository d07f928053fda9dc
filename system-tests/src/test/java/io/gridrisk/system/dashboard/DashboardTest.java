package io.gridrisk.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class DashboardTest extends OnPage {
  private static final String TOTAL_LOSS = "[data-subject='event.total'] td span";
  private static final String CONTINGENCIES = "table.contingencies tbody button";

  /**
   * Three lines on one bus. Only the bus fails, and its repair takes 24 h. By hand, with a repair
   * rate of 365 a year: P(total loss) = λ / (λ + 365), and its frequency is 365 P. So λ = 1 gives
   * 0.002732 and 0.9973, and λ = 2 gives 0.005450 and 1.989.
   */
  private static String oneBus(String id, int failuresPerYear) {
    return """
    {"formatVersion": 1, "kind": "substation", "id": "%s", "name": "Name of it",
     "failureModels": [{"id": "bus", "passiveFailuresPerYear": %d, "repairHours": 24}],
     "elements": [{"id": "B", "type": "bus", "failureModel": "bus"},
                  {"id": "Q1", "type": "breaker"}, {"id": "L1", "type": "circuit", "name": "North"},
                  {"id": "Q2", "type": "breaker"}, {"id": "L2", "type": "circuit"},
                  {"id": "Q3", "type": "breaker"}, {"id": "L3", "type": "circuit"}],
     "connections": [{"from": "B", "to": "Q1"}, {"from": "Q1", "to": "L1"},
                     {"from": "B", "to": "Q2"}, {"from": "Q2", "to": "L2"},
                     {"from": "B", "to": "Q3"}, {"from": "Q3", "to": "L3"}]}
    """
        .formatted(id, failuresPerYear);
  }

  private static void put(String id, String json) {
    int status =
        RestAssured.given()
            .contentType(ContentType.JSON)
            .body(json)
            .put(gateway.resolve("/api/models/" + id))
            .statusCode();
    assertThat(status).isIn(200, 201);
  }

  @Test
  void listsTheExamplesAndOpensOne() {
    browser.open(gateway, "/");
    browser.awaitText("[data-model=ivaipora] .badge", "Up to date");
    assertThat(browser.texts("[data-model]")).hasSizeGreaterThanOrEqualTo(13);

    browser.find("input[type=search]").sendKeys("eunapolis 230");
    browser.awaitText("[data-model] a", "Eunápolis 230 kV");
    browser.find("[data-model] a").click();

    browser.awaitText("h1", "Eunápolis 230 kV");
    browser.find("[data-element]");
    assertThat(browser.elements("")).hasSize(30);
    assertThat(browser.elements(".open"))
        .containsExactlyInAnyOrder("311", "312", "313", "314", "315", "316", "317", "906");
  }

  @Test
  void droppedFilesOpenAndGetTheirIndices() throws IOException {
    browser.open(gateway, "/");

    browser.drop(file("a.json", oneBus("page-a", 1)), file("b.json", oneBus("page-b", 2)));

    browser.awaitText(TOTAL_LOSS, "0.002732", "0.9973", "24.00");
    assertThat(browser.route()).isEqualTo("/models/page-a");
    browser.awaitText(".upload-report a", "page-a", "page-b");

    browser.find("[name=result]").click();
    Path download = folder.resolve("page-a-v1-result.json");
    Browser.until(() -> assertThat(download).isNotEmptyFile());
    assertThat(new ObjectMapper().readTree(download.toFile()).at("/modelId").asText())
        .isEqualTo("page-a");
  }

  @Test
  void badUploadShowsEveryProblemWithItsLine() throws IOException {
    String bad = oneBus("page-bad", -1).replace("\"to\": \"L3\"", "\"to\": \"L9\"");
    browser.open(gateway, "/");

    browser.find("input[type=file]").sendKeys(file("bad.json", bad).toString());

    browser.find("[role=alert] .diagnostics");
    assertThat(browser.texts(".diagnostics tbody tr"))
        .anySatisfy(row -> assertThat(row).contains("bad.json 2", "passiveFailuresPerYear"))
        .anySatisfy(row -> assertThat(row).contains("bad.json 9", "L9"));
    assertThat(browser.texts(".diagnostics td:last-child")).as("remedies").doesNotContain("");
    assertThat(browser.route()).isEqualTo("/");
  }

  @Test
  void followsNewVersionsAndDeletionByItself() {
    browser.open(gateway, "/models/page-live");
    browser.awaitText("h1", "There is no model “page-live”");

    put("page-live", oneBus("page-live", 1));
    browser.awaitText(TOTAL_LOSS, "0.002732", "0.9973", "24.00");
    put("page-live", oneBus("page-live", 2));
    browser.awaitText(TOTAL_LOSS, "0.005450", "1.989", "24.00");
    browser.awaitText(".version", "Version 2");

    RestAssured.delete(gateway.resolve("/api/models/page-live")).then().statusCode(204);
    browser.awaitText("h1", "There is no model “page-live”");
  }

  @Test
  void saysWhenItIsDisconnectedAndCatchesUpAfterwards() throws IOException {
    put("page-cut", oneBus("page-cut", 1));
    try (Relay relay = new Relay(gateway)) {
      browser.open(relay.url(), "/models/page-cut");
      browser.awaitText(TOTAL_LOSS, "0.002732", "0.9973", "24.00");

      relay.unplug();
      browser.awaitText(".connection", "Disconnected");
      put("page-cut", oneBus("page-cut", 2));
      URI indices = gateway.resolve("/api/models/page-cut/indices?version=2");
      Browser.until(() -> assertThat(RestAssured.get(indices).statusCode()).isEqualTo(200));
      assertThat(browser.texts(".version")).containsExactly("Version 1");

      relay.plugIn();
      browser.awaitText(TOTAL_LOSS, "0.005450", "1.989", "24.00");
      browser.awaitText(".connection", "Live");
    }
  }

  /** By hand: a repair loses its own line alone. D1's also cuts off L4, so the tie closes. */
  @Test
  void contingencyLightsUpTheDiagramAndSurvivesReloading() {
    put(
        "page-lit",
        """
        {"formatVersion": 1, "kind": "substation", "id": "page-lit",
         "failureModels": [{"id": "often", "passiveFailuresPerYear": 2, "repairHours": 24},
                           {"id": "seldom", "activeFailuresPerYear": 1, "switchingHours": 1,
                            "repairHours": 24}],
         "elements": [{"id": "B", "type": "bus"}, {"id": "L1", "type": "circuit"},
                      {"id": "Q1", "type": "breaker"}, {"id": "Q2", "type": "breaker"},
                      {"id": "Q3", "type": "breaker"}, {"id": "L2", "type": "circuit"},
                      {"id": "L3", "type": "circuit", "failureModel": "often"},
                      {"id": "Q4", "type": "breaker"}, {"id": "L4", "type": "load"},
                      {"id": "TIE", "type": "disconnector", "normallyOpen": true},
                      {"id": "D1", "type": "disconnector", "failureModel": "seldom"}],
         "connections": [{"from": "B", "to": "Q1"}, {"from": "Q1", "to": "D1"},
                         {"from": "D1", "to": "L1"}, {"from": "B", "to": "Q2"},
                         {"from": "Q2", "to": "L2"}, {"from": "B", "to": "Q3"},
                         {"from": "Q3", "to": "L3"}, {"from": "L1", "to": "Q4"},
                         {"from": "Q4", "to": "L4"}, {"from": "L4", "to": "TIE"},
                         {"from": "TIE", "to": "B"}]}
        """);
    browser.open(gateway, "/models/page-lit");

    browser.find(CONTINGENCIES).sendKeys(Keys.ENTER);
    assertLit("L3", "Q3", "L3");
    browser.focused().sendKeys(Keys.ARROW_DOWN);
    assertLit("D1", "Q1", "L1");
    assertThat(browser.elements(".closed:not(.open)")).containsExactly("TIE");
    assertThat(browser.texts(".legend li")).contains("Cause", "Opens", "Terminal lost");

    browser.open(gateway, browser.route());
    assertLit("D1", "Q1", "L1");

    browser.find("[data-subject='terminal.L1'] button").click();
    browser.awaitText(CONTINGENCIES, "Disconnector D1 under repair", "Disconnector D1 faulted");
    assertThat(browser.elements(".failed")).isEmpty();
  }

  private static void assertLit(String failed, String opened, String lost) {
    Browser.until(() -> assertThat(browser.elements(".failed")).isEqualTo(List.of(failed)));
    assertThat(browser.elements(".opened.open")).contains(opened).doesNotContain("Q2");
    assertThat(browser.elements(".lost")).containsExactly(lost);
    assertThat(browser.texts("gr-canvas .wire.dead")).isNotEmpty();
  }

  @Test
  void markupInNamesStaysText() {
    String markup = "<img src=x><u>";
    put("page-text", oneBus("page-text", 1).replace("Name of it", markup).replace("North", markup));

    browser.open(gateway, "/");
    browser.awaitText("[data-model=page-text] a", markup);
    browser.find("[data-model=page-text] a").click();

    browser.awaitText("[data-subject='terminal.L1'] button", markup);
    browser.awaitText("h1", markup);
    browser.awaitText("[data-element=L1] text", "<img", "src=x><u>");
    assertThat(browser.texts("main img, main u")).isEmpty();
  }
}
