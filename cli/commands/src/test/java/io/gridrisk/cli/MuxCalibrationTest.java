package io.gridrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The means are recomputed here from the customer tables. SOURCE.md gives each feeder's over all
 * rows, which checks this recomputation, and the utility's over the active rows, which a model has.
 */
class MuxCalibrationTest {
  private static final Path MUX =
      Path.of(System.getProperty("gridrisk.root"), "../shared/data/public/bdgd/mux-2024");

  @TempDir Path folder;

  private record Customer(String feeder, boolean active, double fic, double dicHours) {}

  private static List<Customer> customers() throws IOException {
    List<Customer> customers = new ArrayList<>();
    for (String table : List.of("csv/UCBT_tab.csv", "csv/UCMT_tab.csv")) {
      List<String> lines = Files.readAllLines(MUX.resolve(table));
      List<String> head = List.of(lines.get(0).split(",", -1));
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split(",", -1);
        customers.add(
            new Customer(
                cells[head.indexOf("CTMT")],
                cells[head.indexOf("SIT_ATIV")].equals("AT"),
                year(cells, head.indexOf("FIC_01")),
                year(cells, head.indexOf("DIC_01"))));
      }
    }
    return customers;
  }

  private static double year(String[] cells, int january) {
    return IntStream.range(0, 12).mapToDouble(m -> Double.parseDouble(cells[january + m])).sum();
  }

  private static double[] means(List<Customer> all, Predicate<Customer> which) {
    return new double[] {
      all.stream().filter(which).mapToDouble(Customer::fic).average().orElseThrow(),
      all.stream().filter(which).mapToDouble(Customer::dicHours).average().orElseThrow()
    };
  }

  private static double[] indices(JsonNode group) {
    return new double[] {group.get("saifi").asDouble(), group.get("saidiHours").asDouble()};
  }

  @Test
  void aFeederStudyOfTheCalibratedModelGivesEachFeedersRecordedMeans() throws IOException {
    assumeTrue(
        Files.isDirectory(MUX) || "true".equals(System.getenv("CI")), "../shared is missing");
    List<Customer> customers = customers();
    assertThat(means(customers, c -> c.feeder().equals("1_TAP2_1")))
        .containsExactly(new double[] {3.2480, 1.4863}, within(5e-5));
    assertThat(means(customers, c -> c.feeder().equals("2_TAP2_1")))
        .containsExactly(new double[] {1.3818, 1.6049}, within(5e-5));

    Path saved = folder.resolve("calibrated.json");
    Run.done("analyze", MUX.resolve("mux-2024.gpkg"), "--study=calibration", "--save-model", saved);
    JsonNode result = Run.done("analyze", saved, "--format", "json").json().at("/results/0");

    assertThat(indices(result.get("system")))
        .containsExactly(new double[] {2.5161, 1.5507}, within(5e-5));
    assertThat(result.get("feeders")).hasSize(2);
    for (JsonNode feeder : result.get("feeders")) {
      String id = feeder.get("id").asText();
      assertThat(indices(feeder))
          .as(id)
          .containsExactly(
              means(customers, c -> c.active() && c.feeder().equals(id)), within(1e-7));
    }
  }
}
