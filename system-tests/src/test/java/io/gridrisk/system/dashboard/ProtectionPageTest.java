package io.gridrisk.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.system.Feeders;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The Protection tab. */
class ProtectionPageTest extends OnPage {
  @Test
  void aChosenLayoutIsAppliedAndThenAuditedWithANewGenerator() throws IOException {
    open("page-protection", Feeders.withGenerator("page-protection").toString(), "protection");
    planAndApplyTheFuse();
    browser.open(gateway, "/models/page-protection?view=protection");
    auditTheGenerator();
  }

  /**
   * By hand: 2,799 buys a fuse on L, which is left to blow, so SAIDI is 3 x 4 h + 6 x 4 h / 4. With
   * 7,464 a switch on B halves the last 3 h of each fault in the trunk.
   */
  private static void planAndApplyTheFuse() {
    browser.type("[name=budget]", "2799 7464");
    browser.type("[name=generation]", "none");
    browser.type("[name=maifiWeight]", "2");
    browser.find("[name=run]").click();
    browser.awaitText(".tiles dd span", "13.50", "4.500", "0", "0", "7,464", "0.0%");
    browser.awaitText(".diagram [data-marks].buy", "+", "+");

    browser.find("[data-index=saidiHours] [data-case='1']").click();
    browser.open(gateway, browser.route());
    browser.awaitText(".tiles dd span", "18.00", "4.500", "0", "0", "2,799", "0.0%");
    browser.awaitText(".settings tbody th", "R", "FL");
    // A link fills in each option that differs from its field's grey default.
    assertThat(filled("gr-study form input", "value")).isEqualTo("2799 7464,none,2");
    browser.find(".time-current [value=ground]").click();
    browser.await(
        ".time-current tbody th",
        margins -> assertThat(margins.toString()).contains("over fuse: R", "Sensitivity"));
    assertThat(
            browser.run(
                "return [...document.querySelectorAll('.time-current polyline.curve')].map(c => c.dataset.device).join()"))
        .isEqualTo("FL,FL,R");

    browser.find("[name=apply]").click();
    browser.find("[name=indices]").click();
    browser.await(".tiles dd span", figures -> assertThat(figures).contains("18.00"));
  }

  private static void auditTheGenerator() {
    browser.type("[name=newGenerators]", "G");
    browser.find("[name=run]").click();

    browser.await(
        ".violations tbody th :is(button, .badge)",
        words -> assertThat(words).containsSequence("Siting", "New"));
    browser.awaitText(".diagram [data-marks].generator", "G");
    browser.find(".diagram [data-marks='device.FL'].violation");
    assertThat(browser.texts("[name=apply]")).isEmpty();

    browser.find(".cases [data-case='1']").click();
    browser.awaitText(".violations, .diagram [data-marks].generator");
  }
}
