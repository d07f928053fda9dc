package io.gridrisk.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.system.Feeders;
import io.gridrisk.system.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;

/** Models in which every id and name starts as a formula and goes on as markup. */
class MarkupPageTest extends OnPage {
  private static final String MARK = "=1<u>\"'&lt;";
  private static final String NAMING =
      "\"(id|name|node|toNode|from|to|section|device|feeder|conductor|bus|failureModel)\": ?\"";

  @Test
  void ofASubstationAndAGridStayText() throws IOException {
    store("page-markup-yard", example("riverside/riverside-substation"));
    browser.find(".causes table");
    assertText("h1", "[data-element] title", "table.contingencies");

    store(
        "page-markup-grid",
        """
        {"id": "x", "formatVersion": 1, "kind": "grid", "baseMva": 100,
         "buses": [{"id": "1", "name": "Town", "peakMw": 50}],
         "generators": [
           {"id": "G", "bus": "1", "capacityMw": 80, "failuresPerYear": 87.6, "repairHours": 100}]}
        """);
    assertText("[data-bus] button", "gr-canvas");
  }

  @Test
  void ofFeedersStayTextInEveryStudyAndInADownload() throws IOException {
    String id = "page-markup";
    store(id, example("hillside/hillside"));
    browser.find(".ranking button").click();
    assertText("h1", ".response h2", ".steps", "gr-canvas", ".matrix");
    browser.find(".csv[data-table=loads]").click();
    Path download = folder.resolve(id + "-v1-loads.csv");
    Browser.until(() -> assertThat(download).content().contains("\"'=1<u>\"\"'&lt;Square\""));

    run(id, "calibration", Map.of(), ".records");
    run(id, "works", Map.of(), ".ranked");
    run(id, "risk", Map.of("years", "1000"), ".loads");
    run(id, "placement", Map.of(), ".stages");

    store("page-markup-fuses", Feeders.withGenerator("x").toString());
    run("page-markup-fuses", "protection", Map.of("budget", "2799"), ".time-current");
  }

  @Test
  void stayTextOnTheMapAndInAScenario() throws IOException {
    store("page-markup-map", example("lakeside/lakeside"));
    browser.find("gr-map .ground[aria-busy=false]");
    browser.find(".ranking button").click();
    browser.find("gr-map .star");
    browser.find("[name=what-if]").click();
    browser.find(".what-if fieldset:enabled [name=add] button").click();
    browser.find(".changed b");
    assertText(".what-if h3", ".response h2");
  }

  private static String example(String name) throws IOException {
    return Files.readString(Repository.ROOT.resolve("examples/" + name + ".json"));
  }

  /** A model's own id cannot hold markup. */
  private static void store(String id, String model) throws IOException {
    String marked =
        model
            .replaceAll(NAMING, "$0" + Matcher.quoteReplacement(MARK.replace("\"", "\\\"")))
            .replaceFirst("\"id\": ?\"[^,]*,", "\"id\": \"" + id + "\",");
    open(id, marked, "");
  }

  private static void run(String id, String view, Map<String, String> options, String shown) {
    browser.open(gateway, "/models/" + id + "?view=" + view);
    options.forEach((name, value) -> browser.type("[name=" + name + "]", value));
    browser.find("[name=run]").click();
    assertText("gr-study " + shown);
  }

  private static void assertText(String... places) {
    for (String place : places) {
      browser.await(
          place, texts -> assertThat(texts).as(place).anyMatch(one -> one.contains(MARK)));
    }
    assertThat(browser.texts("u")).isEmpty();
  }
}
