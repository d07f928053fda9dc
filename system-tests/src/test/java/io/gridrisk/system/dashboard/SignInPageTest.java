package io.gridrisk.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.system.SignInGateways;
import io.restassured.RestAssured;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Signing in and out, what a viewer cannot press, and the administrator's page. */
class SignInPageTest {
  @TempDir static Path downloads;
  private static Browser browser;
  private static SignInGateways gateways;

  @BeforeAll
  static void start() {
    browser = new Browser(downloads);
    gateways = SignInGateways.get();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void aViewerSignsInAtTheProviderAndComesBackToTheSamePage() {
    browser.visit(gateways.url(), "/models/ivaipora");
    gateways.nextUser("<b>reader</b>", "viewer", 3600);
    browser.find(".sign-in [name=provider]").click();

    browser.awaitText(".connection", "Live");
    browser.awaitText(".caller b", "<b>reader</b>");
    assertThat(browser.route()).isEqualTo("/models/ivaipora");
    assertThat(browser.find("[name=delete]").isEnabled()).isFalse();
    assertThat(browser.find("[name=what-if]").isEnabled()).isFalse();
    assertThat(browser.find("input[type=file]").isEnabled()).isFalse();
    assertThat(browser.texts("nav a")).doesNotContain("Access");
    assertThat(browser.run("return document.cookie")).isEmpty();

    browser.find("[name=sign-out]").click();
    browser.find(".sign-in");
  }

  @Test
  void anAdministratorMakesATokenWhoseSessionEndsWhenItIsRevoked() {
    browser.visit(gateways.url(), "/access");
    browser.find(".sign-in [name=token]").sendKeys("wrong" + Keys.ENTER);
    browser.find(".sign-in .notice.error");
    browser.type(".sign-in [name=token]", SignInGateways.ADMIN_TOKEN + Keys.ENTER);

    browser.find("gr-tokens [name=name]").sendKeys("control room" + Keys.ENTER);
    String token = browser.find("gr-tokens code").getText();
    String row = "gr-tokens [data-name='control room']";
    String id = browser.find(row).getDomAttribute("data-id");
    browser.await(
        "gr-audit tbody tr:first-child",
        rows ->
            assertThat(rows.toString()).contains("admin token", "Made a token", "control room"));
    browser.find("[name=sign-out]").click();

    browser.find(".sign-in [name=token]").sendKeys(token + Keys.ENTER);
    browser.awaitText(".caller b", "control room");
    browser.awaitText(".connection", "Live");
    RestAssured.given()
        .header("Authorization", "Bearer " + SignInGateways.ADMIN_TOKEN)
        .delete(gateways.url().resolve("/api/tokens/" + id))
        .then()
        .statusCode(204);

    browser.awaitText(".sign-in .notice", "Your session has ended. Sign in again.");
  }
}
