package io.gridrisk.cli;

import static io.gridrisk.cli.Run.done;
import static io.gridrisk.cli.Run.refused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class CompareTest {
  private static JsonNode ranking(JsonNode comparison, String id, String index) {
    return comparison
        .get("rankings")
        .valueStream()
        .filter(r -> r.get("id").asText().equals(id) && r.get("index").asText().equals(index))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aRingBeatsASingleBusOnTotalLoss() throws IOException {
    // One failure of a single bus loses everything; a ring needs two.
    JsonNode comparison =
        done(
                "compare",
                "--terminals",
                "4xcircuit",
                "--arrangements",
                "single-bus,ring",
                "--format",
                "json")
            .json();
    assertThat(comparison.get("alternatives").findValuesAsText("buses")).containsExactly("1", "4");
    assertThat(ranking(comparison, "total", "probability").get("best").asText()).isEqualTo("ring");
    assertThat(ranking(comparison, "REX", "extremeStatesRatio").get("best").asText())
        .isEqualTo("ring");
    assertThat(ranking(comparison, "none", "probability").get("best"))
        .isEqualTo(ranking(comparison, "any", "probability").get("best"));
  }

  @Test
  void overlappingBoundsNameNoWinner() throws IOException {
    // At order 1 neither has a total loss as likely as what is unexplored.
    JsonNode comparison =
        done(
                "compare",
                "--terminals",
                "4xcircuit",
                "--arrangements",
                "ring,double-breaker",
                "--set",
                "order=1",
                "--format",
                "json")
            .json();
    assertThat(ranking(comparison, "total", "probability").get("best").isNull()).isTrue();
    assertThat(ranking(comparison, "total", "probability").get("contenders")).hasSize(2);
  }

  @Test
  void aSubstationDoesNotBeatItsOwnArrangement() {
    // Araraquara is a ring.
    assertThat(
            done(
                    "compare",
                    "araraquara",
                    "--like",
                    "araraquara",
                    "--arrangements",
                    "ring",
                    "--set",
                    "order=2")
                .out)
        .contains("No winner can be named on 34 of the 34", "undecided: A B")
        .doesNotContain("*");
  }

  @Test
  void unlikeTerminalsAreWarnedOf() {
    Run run = done("compare", "araraquara", "angra", "--set", "order=2", "--format", "csv");
    assertThat(run.err).contains("Terminals are matched by id");
    assertThat(run.out).startsWith("of,id,name,index,alternative,value,lower,upper,standing\n");
    assertThat(refused("compare", "araraquara")).contains("at least two");
  }
}
