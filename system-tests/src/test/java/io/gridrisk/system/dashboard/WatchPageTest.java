package io.gridrisk.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/**
 * The overview, history, versions, limits, held edits and studies. Each network is one section that
 * takes 5 h to repair, so by hand SAIFI is its failure rate and SAIDI five times that.
 */
class WatchPageTest extends OnPage {
  private static final String SECTION =
      """
      {"id": "s", "from": "a", "to": "b", "failuresPerYear": %s, "repairHours": 5}""";
  private static final String SAIDI = ".tiles > div:nth-child(2) dd span";

  private static int send(String method, String path, String json) {
    return RestAssured.given()
        .contentType(ContentType.JSON)
        .body(json)
        .request(method, gateway.resolve("/api/models/" + path))
        .statusCode();
  }

  /** Stores a version and waits for its indices, so that it has a place in the history. */
  private static void store(String id, int version, double failuresPerYear) {
    String model =
        """
        {"formatVersion": 1, "kind": "distribution", "id": "%s",
         "sources": [{"id": "S", "node": "a"}], "sections": [%s],
         "devices": [{"id": "B", "type": "breaker", "section": "s", "node": "a"}],
         "loads": [{"id": "L", "node": "b", "customers": 10, "averageKw": 100}]}
        """
            .formatted(id, SECTION.formatted(failuresPerYear));
    assertThat(send("PUT", id, model)).isIn(200, 201);
    URI indices = gateway.resolve("/api/models/" + id + "/indices?version=" + version);
    Browser.until(() -> assertThat(RestAssured.get(indices).statusCode()).isEqualTo(200));
  }

  private static int upsert(String id, String table, String row) {
    String changes = "{\"changes\": [{\"op\": \"upsert\", \"table\": \"%s\", \"row\": %s}]}";
    return send("POST", id + "/changes", changes.replaceFirst("%s", table).replace("%s", row));
  }

  @Test
  void breachedLimitPutsItsModelFirstUntilItIsRaised() {
    store("watch-a", 1, 0.2);
    store("watch-b", 1, 0.8);
    browser.open(gateway, "/models/watch-a?view=limits");
    browser.find("[name=save]").click();
    browser.awaitText("[role=alert]", "Fill in “At most”, “At least” or both.");
    browser.find("[name=max]").sendKeys("1.5", Keys.ENTER);
    browser.awaitText(".limits .badge", "Within");

    browser.open(gateway, "/?filter=watch-");
    browser.awaitText("[data-model] th a", "watch-b", "watch-a");
    store("watch-a", 2, 0.4);
    browser.awaitText("[data-model] th a", "watch-a", "watch-b");
    browser.awaitText("[data-model=watch-a] .trend small", "▲ +100% since version 1");
    String standing = "SAIDI (DEC), h/yr: 2, allowed at most 1.5";
    browser.await(".crossings li", rows -> assertThat(rows).anyMatch(r -> r.endsWith(standing)));

    browser.find(".attention a[href$='watch-a?view=limits']").click();
    browser.find("[name=edit]").click();
    browser.type("[name=max]", "2.5" + Keys.ENTER);
    browser.awaitText(".limits .badge", "Within");
    browser.awaitText(".title .badge", "Up to date");
    browser.find("[name=remove]:enabled").click();
    browser.confirm();
    browser.awaitText("[data-limit]");
  }

  @Test
  void comparesOpensAndRestoresVersions() {
    store("versions-page", 1, 0.25);
    store("versions-page", 2, 0.5);
    browser.open(gateway, "/models/versions-page?view=history");
    browser.awaitText(".history td:nth-child(4) span", "2.500", "1.250");

    browser.find(".history tbody a").click();
    browser.awaitText(".moved [data-index=saidiHours] td", "1.250", "2.500", "▲ +100%");
    browser.awaitText(".changed .field", "failuresPerYear 0.25 → 0.5");

    browser.find("[data-version='1'] a").click();
    browser.awaitText(SAIDI, "1.250");
    browser.find(".notice a.dismiss").click();
    browser.awaitText(SAIDI, "2.500");

    browser.find("[data-view=versions]").click();
    browser.find("[data-version='1'] [name=restore]").click();
    browser.confirm();
    browser.awaitText(".version", "Version 3");
    browser.awaitText(".moved [data-index=saidiHours] td", "2.500", "1.250", "▼ -50%");
  }

  @Test
  void heldEditMarksTheIndicesStaleUntilItIsMendedOrDiscarded() {
    String device = "{\"id\": \"X\", \"type\": \"switch\", \"section\": \"span\", \"node\": \"b\"}";
    store("held-page", 1, 0.25);
    browser.open(gateway, "/models/held-page");

    assertThat(upsert("held-page", "devices", device)).isEqualTo(202);
    browser.awaitText(".title .badge", "Stale");
    assertThat(browser.texts("gr-stale .reason")).singleElement().asString().contains("span");
    browser.awaitText(SAIDI, "1.250");
    browser.find("[name=discard]").click();
    browser.confirm();
    browser.awaitText(".title .badge", "Up to date");

    upsert("held-page", "devices", device);
    browser.awaitText(".title .badge", "Stale");
    upsert(
        "held-page",
        "sections",
        SECTION.formatted(0).replace("\"s\"", "\"span\"").replace("\"a\"", "\"c\""));
    browser.awaitText(".version", "Version 2");
    browser.awaitText("gr-stale");
  }

  @Test
  void startsAStudyAndFindsItAgain() {
    store("studies-page", 1, 0.25);
    browser.open(gateway, "/models/studies-page?view=studies");
    browser.awaitText(".placeholder", "This model has no such studies.");
    browser.find("[name=policy] [value=patrol]").click();
    browser.find("[name=run]").click();
    browser.awaitText(".studies .badge", "Done");

    browser.find(".masthead [href='#/studies']").click();
    browser.awaitText("h1", "Studies");
    browser.find(".studies a.button[href*=studies-page]").click();
    browser.find("gr-policy [value=patrol][aria-pressed=true]");
  }

  @Test
  void speaksPortugueseInItsFiguresAndItsDownloads() {
    store("idioma", 1, 0.25);
    browser.open(gateway, "/models/idioma?view=limits");
    try {
      browser.find("[name=language] [value=pt]").click();
      browser.awaitText(".views [aria-current=page]", "Limites");
      browser.find("[name=max]").sendKeys("1,2", Keys.ENTER);
      browser.awaitText(".limits td.figure:not(.row-actions)", "1,250", "no máximo 1,2");

      browser.find("[data-table=limits]").click();
      Path file = folder.resolve("idioma-limits.csv");
      Browser.until(
          () ->
              assertThat(file)
                  .isNotEmptyFile()
                  .content(StandardCharsets.UTF_8)
                  .contains("\"saidiHours\";1,2;1,25"));
    } finally {
      browser.find("[name=language] [value=en]").click();
      browser.awaitText(".connection", "Live");
    }
  }

  @Test
  void reachesAModelByKeyboardAlone() {
    store("keys-page", 1, 0.25);
    browser.open(gateway, "/");
    browser.find("[data-model=keys-page]");

    browser.press(Keys.TAB, Keys.ENTER);
    assertThat(browser.focused().getTagName()).isEqualTo("main");
    browser.press("/", "keys-page");
    browser.awaitText("[data-model] th a", "keys-page");
    browser.press(Keys.ENTER);
    browser.awaitText("h1", "keys-page");
  }
}
