package io.gridrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The plots of the protection study's page, for an audit of AL-1, which needs no solver. */
class ProtectionPlotsTest {
  @Test
  void drawsTheSweepAndAViolatingFuseUnderTheOneAboveIt() {
    Path study = Path.of(System.getProperty("gridrisk.root"), "examples/al-1/protection.json");
    String page =
        Run.done(
                "run",
                study,
                "--set",
                "mode=audit",
                "--set",
                "generation=none all",
                "--set",
                "siteRatings=13=40K 15=40K",
                "--format",
                "html")
            .out;

    assertThat(List.of(page.split("<figure>", -1)))
        .anySatisfy(
            figure ->
                assertThat(figure)
                    .contains(
                        "SAIDI (DEC) against generation", "Generation none: ", "Generation all: "))
        .anySatisfy(
            figure ->
                assertThat(figure)
                    .contains("F15 (40K) in ground faults", "F13 (40K) melts", "Bus backup")
                    .contains("Violated. In the largest ground fault in section 15")
                    .doesNotContain("phase fault", "F2 ("));
  }
}
