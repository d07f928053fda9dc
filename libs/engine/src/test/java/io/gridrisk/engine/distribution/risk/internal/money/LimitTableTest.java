package io.gridrisk.engine.distribution.risk.internal.money;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Load.VoltageLevel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The limits that a load gets, against every row of ANEEL's tables. */
class LimitTableTest {
  private static List<String[]> rows(String file) throws IOException {
    Path folder =
        Path.of(System.getProperty("gridrisk.root"), "../shared/data/public/aneel-limits");
    assumeTrue(
        Files.isDirectory(folder) || "true".equals(System.getenv("CI")),
        "../shared/data/public/aneel-limits is missing");
    return Files.readAllLines(folder.resolve(file)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static Compensation terms(Rule rule, String type, String options) {
    VoltageLevel level =
        switch (type.charAt(0)) {
          case 'H' -> VoltageLevel.HIGH;
          case 'M' -> VoltageLevel.MEDIUM;
          default -> VoltageLevel.LOW;
        };
    Load load = Cases.fromTables(level, type.contains("non_urban"));
    return Cases.money(load, options).compensation(rule, load);
  }

  private static double[] figures(String[] row) {
    return Arrays.stream(row).skip(2).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void revision12() throws IOException {
    List<String[]> rows =
        rows("individual_limits_rev12_2021.csv").stream()
            .filter(row -> !row[1].equals("Isolado"))
            .toList();
    assertThat(rows).hasSize(1 + 4 * 42);
    for (String[] row : rows) {
      // A band is "7", ">20 and <=22" or ">120": enter just inside each of its ends.
      for (String end : row[0].equals("HV") ? new String[] {"9"} : row[1].split(" and ", -1)) {
        String limit = end.replaceAll("\\D", "") + (end.startsWith(">") ? ".01" : "");
        var terms =
            (Revision12Compensation)
                terms(
                    Rule.COMPENSATION_REVISION_12,
                    row[0],
                    "saifiLimit=" + limit + " saidiLimitHours=" + limit);
        assertThat(figures(row))
            .as("%s %s", row[0], row[1])
            .containsExactly(
                terms.year().limits().dicHours(),
                terms.quarter().limits().dicHours(),
                terms.month().limits().dicHours(),
                terms.year().limits().fic(),
                terms.quarter().limits().fic(),
                terms.month().limits().fic(),
                terms.dmicLimitHours());
      }
    }
  }

  @Test
  void ficFollowsTheFecLimitAndTheOthersTheDecLimit() {
    // Table 4, rows 5 and 10.
    var terms =
        (Revision12Compensation)
            terms(Rule.COMPENSATION_REVISION_12, "LV_urban", "saifiLimit=5 saidiLimitHours=10");
    assertThat(terms.month().limits()).isEqualTo(new Limits(5.07, 3.05));
    assertThat(terms.dmicLimitHours()).isEqualTo(2.86);
  }

  @Test
  void current() throws IOException {
    List<String[]> rows = rows("individual_limits_current_secondhand.csv");
    assertThat(rows).hasSize(28);
    for (String[] row : rows) {
      var terms = (CurrentCompensation) terms(Rule.COMPENSATION, row[0], "limitBand=" + row[1]);
      assertThat(figures(row))
          .containsExactly(terms.month().dicHours(), terms.month().fic(), terms.dmicLimitHours());
    }
  }
}
