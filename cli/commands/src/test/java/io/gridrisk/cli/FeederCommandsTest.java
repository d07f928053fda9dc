package io.gridrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeederCommandsTest {
  @TempDir Path folder;

  /** The template as CSV files, with an island of 7 customers and a load whose id is markup. */
  private Path filledIn() throws IOException {
    Path tables = folder.resolve("mine");
    Run.done("template", "distribution", "-o", tables);
    append(tables.resolve("sections.csv"), "L9,x,y,,,overhead,1\n");
    append(tables.resolve("loads.csv"), "far,y,7,5\n<b>&,d,3,5\n");
    return tables;
  }

  private static void append(Path file, String rows) throws IOException {
    Files.writeString(file, Files.readString(file) + rows);
  }

  private static double sum(String model, String table, String column) {
    List<String> lines =
        Run.done("analyze", model, "--format", "csv", "--table", table).out.lines().toList();
    int at = List.of(lines.get(0).split(",", -1)).indexOf(column);
    return lines.stream().skip(1).mapToDouble(l -> Double.parseDouble(l.split(",", -1)[at])).sum();
  }

  @Test
  void theTableShowsThePublishedFiguresUnderBothNames() {
    // RBTS Bus 2, case A: 0.248, 3.61 h, 0.999588 and 37,746 kWh.
    assertThat(Run.done("analyze", "rbts-bus2").out.replaceAll(" +", " "))
        .contains(
            "SAIFI /yr FEC 0.2482",
            "SAIDI h/yr DEC 3.613",
            "ASAI 0.999588",
            "ENS MWh/yr 37.75",
            "1,908 in = 1,908 counted + 0 left out",
            "FIC /yr DIC h/yr",
            "... and 12 more, with --table loads");
  }

  @Test
  void sourcesAndSectionsOrBlocksMakeTheWhole() {
    double sources = sum("riverside", "sources", "saidiShare");
    assertThat(sources).isPositive();
    assertThat(sources + sum("riverside", "sections", "saidiShare")).isCloseTo(1, within(1e-12));
    assertThat(sources + sum("riverside", "blocks", "saidiShare")).isCloseTo(1, within(1e-12));
    assertThat(Run.done("analyze", "riverside", "--format", "csv").out)
        .contains("," + sum("riverside", "sources", "saidiHours") + ",");
  }

  @Test
  void everyReportAccountsForEveryCustomer() throws IOException {
    Path mine = filledIn();
    String account = "510 in = 503 counted + 7 left out";
    assertThat(Run.done("check", mine).out)
        .contains(account, "never fail: SS", "loads.csv:5: warning", "0 errors, 1 warning.")
        .containsOnlyOnce("on an island");
    assertThat(Run.done("analyze", mine).out).contains(account, "[leftOut]");
    assertThat(Run.done("analyze", mine, "--format", "csv").out)
        .contains("Customers in,,510,", "Customers counted,,503,", "Customers left out,,7,");
    assertThat(Run.done("analyze", mine, "--format", "html").out)
        .contains(account, "<svg", "&lt;b&gt;&amp;</text>")
        .doesNotContain("<b>", "<script", "src=", "href=");
    byte[] bytes = Run.done("analyze", mine, "--format", "xlsx").bytes;
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      assertThat(book.getSheets().map(Sheet::getName))
          .containsExactly(
              "about",
              "system",
              "feeders",
              "loads",
              "leftOut",
              "sections",
              "blocks",
              "matrix",
              "options");
      assertThat(book.getFirstSheet().read()).anyMatch(row -> row.getCellText(1).contains(account));
      Row worst = book.findSheet("loads").orElseThrow().read().get(1);
      assertThat(worst.getCellText(1)).isEqualTo("LP2");
      // By hand: 0.2 x 4 h + 0.3 x 1 h + 0.1 x 4 h + 0.02 x 10 h.
      assertThat(worst.getCell(6).asNumber().doubleValue()).isCloseTo(1.7, within(1e-12));
    }
  }

  @Test
  void aStudyFileRunsWithItsOptions() throws IOException {
    Path study = folder.resolve("study.json");
    Files.writeString(
        study,
        "{\"type\":\"feeder\",\"model\":\"aschidamini-8\",\"options\":{\"policy\":\"standard\"}}");
    // Unlike the paper's crew, this one also transfers after a fault in the head block.
    assertThat(Run.done("run", study, "--table", "matrix").out).contains("I  T  T  T  T  T  T  T");
    assertThat(Run.done("run", study, "--set", "detail=indices", "--format", "html").out)
        .contains("Loads, by DIC")
        .doesNotContain("Block");
  }

  @Test
  void checkSaysWhatTheStudyAssumesAndWhatStopsIt() throws IOException {
    Path mine = filledIn();
    Path model = mine.resolve("model.csv");
    Files.writeString(
        model, Files.readString(model).replace("switchingHours,1", "switchingHours,"));
    assertThat(Run.done("check", mine).out).contains("No switchingHours is given");
    Files.writeString(model, Files.readString(model).replace("Limits,", "Limits,yes"));
    Run run = new Run("check", mine);
    assertThat(run.status).isEqualTo(2);
    assertThat(run.out).contains("no nominalKv");
  }

  @Test
  void aPageSaysWhereItCutsATable() throws IOException {
    Path mine = filledIn();
    append(
        mine.resolve("loads.csv"),
        IntStream.range(0, 5000)
            .mapToObj(i -> "more" + i + ",d,1,1\n")
            .collect(Collectors.joining()));
    assertThat(Run.done("analyze", mine, "--format", "html").out)
        .contains("the first 5,000 of 5,004 rows")
        .doesNotContain("more4999");
    assertThat(Run.done("analyze", mine, "--format", "html", "--table", "loads").out)
        .contains("more4999");
  }

  @Test
  void aTemplateCanBeStudiedAndNeverReplacesAFile() {
    for (String kind : List.of("substation", "grid", "distribution")) {
      Path file = folder.resolve(kind + ".xlsx");
      Run.done("template", kind, "-o", file);
      assertThat(Run.done("check", file).out).contains("0 errors, 0 warnings");
      Run.done("analyze", file);
      assertThat(Run.refused("template", kind, "-o", file)).contains("exists");
    }
    assertThat(Run.refused("template", "distributon")).contains("Did you mean \"distribution\"?");
  }
}
