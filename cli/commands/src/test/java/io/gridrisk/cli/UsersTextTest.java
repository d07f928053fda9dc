package io.gridrisk.cli;

import static io.gridrisk.cli.Run.done;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import io.gridrisk.engine.Studies;
import io.gridrisk.engine.StudyType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every report, of a model in which each id and name holds formulas, markup and a format code. */
class UsersTextTest {
  private static final String MARK = "=1<u>\"&lt;=2%s";
  private static final String NAMING =
      "\"(id|name|node|toNode|from|to|section|device|feeder|conductor|bus|failureModel)\": ?\"";
  private static final String YARD = "riverside/riverside-substation";

  @TempDir Path folder;

  /** A new type of study fails here until {@link #command} has a case for it. */
  static Stream<String> reports() {
    return Stream.concat(
        Studies.all().stream().map(StudyType::name), Stream.of("compare", "history"));
  }

  @ParameterizedTest
  @MethodSource("reports")
  void staysTextInAPageAndItsCharts(String report) throws IOException {
    assertThat(run(report, "--format", "html").out)
        .contains("=1&lt;u&gt;\"&amp;lt;=2%s")
        .doesNotContain("<u>", "\"&lt;");
  }

  @ParameterizedTest
  @MethodSource("reports")
  void staysTextInAWorkbookAndInCsv(String report) throws IOException {
    Map<String, List<Cell>> sheets = sheets(run(report, "--format", "xlsx").bytes);
    sheets.values().forEach(cells -> assertThat(cells).allMatch(cell -> cell.getFormula() == null));
    sheets.remove("about");
    sheets.values().removeIf(cells -> cells.stream().noneMatch(c -> c.getText().contains(MARK)));
    assertThat(sheets).isNotEmpty();

    String csv = run(report, "--format", "csv", "--table", sheets.keySet().iterator().next()).out;
    assertThat(csv).contains("<u>").doesNotContain(";=");
    assertThat(
            CsvReader.builder().ofCsvRecord(csv).stream().flatMap(row -> row.getFields().stream()))
        .noneMatch(cell -> cell.startsWith("="));
  }

  @ParameterizedTest
  @ValueSource(strings = {YARD, "grids/rbts", "hillside/hillside"})
  void aModelReadsBackTheSameFromCsvAndFromAWorkbook(String example) throws IOException {
    Path model = marked(example);
    for (String form : List.of("tables", "book.xlsx")) {
      done("convert", model, "--output", folder.resolve(form));
      assertThat(asJson(folder.resolve(form))).isEqualTo(asJson(model)).contains("<u>");
    }
  }

  private String asJson(Path model) throws IOException {
    Path json = folder.resolve("read.json");
    done("convert", model, "--output", json);
    return Files.readString(json);
  }

  private Run run(String report, Object... more) throws IOException {
    List<Object> arguments = new ArrayList<>(command(report));
    arguments.addAll(Arrays.asList(more));
    return done(arguments.toArray());
  }

  private List<Object> command(String report) throws IOException {
    return switch (report) {
      case "nodal" -> study(report, YARD, "'order': 1");
      case "composite" ->
          study(
              report,
              "grids/rbts",
              "'precision': 0.3, 'load': 'peak', 'comparisons': false, 'maxSamples': 1000");
      case "feeder", "calibration", "works" -> study(report, "hillside/hillside", "");
      case "risk" -> study(report, "hillside/hillside", "'years': 1000");
      case "placement" -> study(report, "hillside/hillside", "'evaluations': 200");
      case "protection" -> study(report, "al-1/al-1", "'mode': 'audit'");
      case "compare" ->
          List.of("compare", marked(YARD), marked("substations/araraquara"), "--set", "order=1");
      case "history" ->
          List.of(
              "history",
              Files.writeString(
                  folder.resolve("records.csv"),
                  "set,feeder,start,minutes,customers,setCustomers\n\"?\",\"?\",2022-01-05 10:00,60,6,9\n"
                      .replace("?", MARK.replace("\"", "\"\""))));
      default -> throw new AssertionError("There is no case for " + report);
    };
  }

  private List<Object> study(String type, String example, String options) throws IOException {
    String study =
        "{'type': '%s', 'model': '%s', 'options': {%s}}"
            .formatted(type, marked(example).getFileName(), options);
    return List.of(
        "run", Files.writeString(folder.resolve("study.json"), study.replace('\'', '"')));
  }

  /** A model's own id, which comes first, cannot hold any of this. */
  private Path marked(String example) throws IOException {
    Path file = Path.of("../../examples", example + ".json");
    String mark = MARK.replace("\"", "\\\"");
    String json =
        Files.readString(file)
            .replaceAll(NAMING, "$0" + Matcher.quoteReplacement(mark))
            .replaceFirst("\\Q" + mark + "\\E", "");
    return Files.writeString(folder.resolve(file.getFileName()), json);
  }

  private static Map<String, List<Cell>> sheets(byte[] bytes) throws IOException {
    Map<String, List<Cell>> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        sheets.put(
            sheet.getName(),
            sheet.read().stream().flatMap(row -> row.stream()).filter(Objects::nonNull).toList());
      }
    }
    return sheets;
  }
}
