package io.gridrisk.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.system.Feeders;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The Risk tab. Each set has one load, whose count of interruptions is Poisson. */
class RiskPageTest extends OnPage {
  private static final String TAB = "/models/page-risk?view=risk";

  @BeforeAll
  static void start() throws IOException {
    upload(file("risk.json", Feeders.twoSets("page-risk").toString()));
  }

  @Test
  void overlaysTheMethodsAndPricesTheLimitWithTheUsersFactors() {
    browser.open(gateway, TAB);
    browser.find("[name=method] [value=exact]").click();
    browser.type("[name=annualRevenue]", "8760000");
    browser.find("[name=run]").click();
    assertThat(browser.find("gr-study .error").getText()).contains("needs a DEC limit");

    browser.type("[name=saifiLimit]", "2");
    browser.type("[name=saidiLimitHours]", "4");
    browser.find("[data-group=collective] summary").click();
    browser.type("[name=k1]", "10");
    browser.find("[name=run]").click();
    browser.await(".plot .overlay", lines -> assertThat(lines).hasSize(3));
    assertThat(browser.texts(".key li")).startsWith("Exact", "Simulation", "Pearson", "Lognormal");
    // By hand: (1 x 2 h + 3 x 1 h) / 2, and 1 - (1/e + 1/e³) / 2.
    browser.awaitText("[data-method=exact] .mean", "2.500");
    browser.awaitText(".cemi tbody tr:first-child td", "79.1%");

    browser.find("[data-rule=saifiPenalty][data-set=North]").click();
    browser.open(gateway, browser.route());
    // By hand: P(N > 2) = 1 - 2.5/e. Each interruption past the limit counts as 4 / 2 hours of half
    // the revenue, 500, times k1 k4 = 12. That is 12,000 x (3/e - 1) a year.
    browser.awaitText("[data-method=exact] .over", "8.0%");
    browser.awaitText(".payments tr:has([aria-pressed=true]) b", "1,244");
    browser.awaitText(".payment-causes tbody tr", "N 1,244");
    assertThat(browser.texts(".plot .limit, .plot .curve")).hasSize(2);
    assertThat(browser.find("[name=k1]").getDomProperty("value")).isEqualTo("10");

    // By hand: 3³ / 3! / e³.
    browser.find(".loads [data-id=LS]").click();
    browser.find(".spread [value=fic]").click();
    browser.await(".bin title", bars -> assertThat(bars).contains("3: 22.4%"));
  }

  @Test
  void theGreyDefaultsAreTheStudys() {
    browser.open(gateway, TAB);
    browser.find("[name=overlay] [value=none]").click();
    for (String name :
        List.of(
            "saifiLimit",
            "saidiLimitHours",
            "annualRevenue",
            "rewardPenaltyBase",
            "monthlyCharge")) {
      browser.type("[name=" + name + "]", "4");
    }
    browser.find("[name=run]").click();
    browser.find("[data-rule=compensationRevision12]");

    // A link fills in each option in force that differs from the field's default.
    browser.open(gateway, browser.route());
    browser.find(".payments");
    assertThat(browser.find("[name=years]").getDomProperty("value")).isEqualTo("10000");
    assertThat(filled("details input", "name")).isEmpty();
  }

  @Test
  void fillsInWhileTheSimulationRuns() {
    browser.open(gateway, TAB);
    browser.type("[name=years]", "20000000");
    browser.type("[name=saidiLimitHours]", "4");
    browser.type("[name=monthlyCharge]", "40");
    browser.find("[name=run]").click();

    browser.await(".simulated", status -> assertThat(status.toString()).contains("years so far"));
    browser.find(".plot .overlay.exact");
    assertThat(browser.texts(".plot .bin")).hasSizeGreaterThan(10);
    assertThat(browser.texts(".plot .limit")).hasSize(1);
    browser.find("[name=cancel]").click();
    browser.awaitText("gr-study [role=status]", "The study was cancelled.");
  }
}
