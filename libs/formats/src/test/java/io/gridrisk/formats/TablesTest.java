package io.gridrisk.formats;

import static io.gridrisk.formats.Fixtures.edit;
import static io.gridrisk.formats.Fixtures.errors;
import static io.gridrisk.formats.Fixtures.file;
import static io.gridrisk.formats.Fixtures.only;
import static io.gridrisk.formats.Fixtures.written;
import static io.gridrisk.formats.Fixtures.yard;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.Substation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  private static final String HEADING =
      "id,activeFailuresPerYear,switchingHours,passiveFailuresPerYear,repairHours\n";

  /** The yard's folder with another failureModels.csv. */
  private static List<InputFile> withRates(String csv) {
    return written(yard(), "yard").stream()
        .map(f -> f.name().endsWith("failureModels.csv") ? file(f.name(), csv) : f)
        .toList();
  }

  /** A workbook typed by hand, with a last cell for the test to fill: the load's percentage. */
  private static List<InputFile> workbook(Consumer<Worksheet> lastCell) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      Worksheet elements = workbook.newWorksheet("Elements");
      elements.value(0, 0, "Our yard");
      elements.value(2, 1, "ID");
      elements.value(2, 2, "Type");
      elements.value(2, 3, "Active load percent");
      elements.value(3, 1, 701);
      elements.value(3, 2, "Circuit");
      elements.value(5, 1, "T");
      elements.value(5, 2, "LOAD");
      lastCell.accept(elements);
      Worksheet connections = workbook.newWorksheet("connections");
      connections.value(0, 0, "from");
      connections.value(0, 1, "to");
      connections.value(1, 0, 701.0);
      connections.value(1, 1, "T");
      workbook.newWorksheet("Notes").value(0, 0, "Ask operations");
    }
    return List.of(new InputFile("Pátio Sul.xlsx", bytes.toByteArray()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "+SUM(A1)",
        "-2",
        "@x",
        "'=1",
        "''+1",
        "'tis",
        "007",
        "true",
        "a\\nb",
        "<&>",
        "变电站"
      })
  void textStaysText(String name) {
    Substation yard = yard("São João, 138 kV", name, "Linha; \\\"Sul\\\"", name);
    assertThat(only(written(yard, "y.xlsx"))).isEqualTo(yard);
    assertThat(only(written(yard, "y/"))).isEqualTo(yard);
  }

  @Test
  void csvNeverStartsACellWithAFormula() {
    assertThat(new String(written(yard("São João, 138 kV", "=1+1"), "y").get(0).content(), UTF_8))
        .contains("name,'=1+1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID;Active Failures per Year;switching_hours;PASSIVEFAILURESPERYEAR;repairHours\r\ncb;0,05;0,5;;20\r\nline;;;1,250;1.200,0\r\n",
        "sep=\t\nid\tactiveFailuresPerYear\tswitchingHours\tpassiveFailuresPerYear\trepairHours\ncb\t5E-2\t.5\t\t20\nline\t\t\t1.25\t1200",
        "Rates, as of May\n\n"
            + HEADING
            + ",,,,\n cb , \"0,05\",\"0,5\",,20,,\n\nline,,,\"1,25\",1 200\n",
        HEADING + "cb,0.05,0.5,,20\rline,,,1.250,\"1,200.00\"\r"
      })
  void csvAsPeopleSaveIt(String csv) {
    assertThat(only(withRates(csv))).isEqualTo(yard());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          line,,,1.25,"1,200" | :3: error: repairHours "1,200" could mean 1200 or 1.2.
          line,,,1,25,1200 | :3: error: Column 6 has no heading
          line,,,1.25,50% | :3: error: repairHours cannot be "50%"
          line,,,-1.25,1200 | :3: error: Failure model line
          line,"unclosed,1.25,1200 | :3: error: The row that starts here
          """)
  void doubtfulCellsAreRefused(String row, String message) {
    assertThat(errors(withRates(HEADING + "cb,0.05,0.5,,20\n" + row)).get(0))
        .contains("yard/failureModels.csv" + message);
  }

  @Test
  void aBadHeadingIsReportedOnce() {
    String rows = "cb,0.05,0.5,,20\nline,,,1.25,1200\n";
    assertThat(errors(withRates(edit(HEADING, "repairHours", "repairHour") + rows)))
        .singleElement()
        .asString()
        .contains(":1:", "Did you mean");
    assertThat(errors(withRates(edit(HEADING, "id,", "name,") + rows)))
        .singleElement()
        .asString()
        .contains("no column id");
    assertThat(errors(withRates(rows))).singleElement().asString().contains("no heading");
  }

  @Test
  void aMisspeltTableIsNotTakenAsEmpty() {
    assertThat(
            errors(
                written(yard(), "y").stream()
                    .map(
                        f ->
                            new InputFile(
                                f.name().replace("connections", "conections"), f.content()))
                    .toList()))
        .singleElement()
        .asString()
        .contains("Did you mean \"connections\"?");
  }

  @Test
  void remarksAndRowsWithOnlyAnIdAreWarnedOf() {
    ReadResult read =
        ModelReader.read(
            withRates("Observações," + HEADING + "old,cb,0.05,0.5,,20\n,line,,,1.25,1200\n,Total"));
    assertThat(read.warnings())
        .extracting(Diagnostic::cause)
        .contains(
            "The column \"Observações\" was left out.",
            "The row \"Total\" has nothing but its id.");
  }

  @Test
  void theModelTablesColumnsGoByTheirHeadings() {
    List<InputFile> files = new ArrayList<>(written(yard(), "y"));
    files.set(
        0, file("y/model.csv", "Value;Notes;Field\nyard;ours;ID\nSão João, 138 kV;;Name\n7;;bus"));
    assertThat(only(files)).isEqualTo(yard());
  }

  @Test
  void eachFolderIsAModel() {
    Substation other = yard("\"yard\"", "\"other\"");
    assertThat(
            ModelReader.read(
                    Stream.concat(written(yard(), "a").stream(), written(other, "b").stream())
                        .toList())
                .models())
        .containsExactly(yard(), other);
  }

  @Test
  void aTypedWorkbookIsReadAndWhatWasAssumedIsSaid() throws IOException {
    List<InputFile> files =
        workbook(
            sheet -> {
              sheet.value(5, 3, 0.625);
              sheet.style(5, 3).format("0.0%").set();
            });
    assertThat(only(files).id()).isEqualTo("patio-sul");
    assertThat(only(files).elements())
        .extracting(Element::id, Element::activeLoadPercent)
        .containsExactly(tuple("701", null), tuple("T", 62.5));
    assertThat(ModelReader.read(files).warnings().toString())
        .contains("no table called model", "taken as a title", "\"Notes\" is not a table");
  }

  @Test
  void datesAndUncalculatedFormulasAreNotNumbers() throws IOException {
    assertThat(
            errors(
                workbook(
                    sheet -> {
                      sheet.value(5, 3, 45_000);
                      sheet.style(5, 3).format("dd/mm").set();
                    })))
        .singleElement()
        .asString()
        .contains(".xlsx:6:", "a date", "sheet Elements");
    assertThat(errors(workbook(sheet -> sheet.formula(5, 3, "1+1"))))
        .singleElement()
        .asString()
        .contains("never calculated");
  }

  @Test
  void archivesThatAreDamagedOrUnpackHugelyAreRefused() throws IOException {
    byte[] whole = written(yard(), "y.xlsx").get(0).content();
    assertThat(errors(List.of(new InputFile("y.xlsx", Arrays.copyOf(whole, 900)))))
        .singleElement()
        .asString()
        .contains("not an .xlsx workbook");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(new byte[40 << 20]);
    }
    assertThat(errors(List.of(new InputFile("y.xlsx", bytes.toByteArray()))))
        .singleElement()
        .asString()
        .contains("unpacks to more than");
  }
}
