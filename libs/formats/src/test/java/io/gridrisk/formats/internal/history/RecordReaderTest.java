package io.gridrisk.formats.internal.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.gridrisk.engine.internal.history.History;
import io.gridrisk.engine.internal.history.Ledger;
import io.gridrisk.engine.internal.history.Rules;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("NullAway.Init")
class RecordReaderTest {
  private static final String CLEAN =
      """
      set,customers served,customers,start,end
      Feijó,2000,1000,2024-02-01 13:00,2024-02-01 14:30
      Feijó,2000,500,2024-02-13 23:30,2024-02-14 00:30
      """;

  @TempDir Path folder;

  private History read(byte[] content, Spelling spelling) throws IOException {
    Ledger ledger = new Ledger(Rules.current());
    new RecordReader(spelling, ledger).read(Files.write(folder.resolve("records"), content));
    return ledger.history();
  }

  private History read(String text) throws IOException {
    return read(text.getBytes(UTF_8), Spelling.DETECTED);
  }

  /** By hand: (1000 x 1.5 h + 500 x 1 h) / 2000, and 1500 / 2000. */
  private static void isAsClean(History history) {
    assertThat(history.refusals()).isEmpty();
    assertThat(history.sets())
        .extracting(s -> s.id(), s -> s.month(), s -> s.saidiHours(), s -> s.saifi())
        .containsExactly(tuple("Feijó", "2024-02", 1.0, 0.75));
  }

  @Test
  void readsEveryEncodingAndSeparatorUnderATitle() throws IOException {
    for (String charset : List.of("UTF-8", "ISO-8859-1", "UTF-16", "UTF-16LE", "X-UTF-32LE-BOM")) {
      for (String separator : List.of(",", ";", "\t", "|")) {
        String text = "Outages, 2024\n\n" + CLEAN.replace(",", separator) + separator + "\n";
        isAsClean(read(text.getBytes(Charset.forName(charset)), Spelling.DETECTED));
      }
    }
  }

  @Test
  void aMarkBeforeAnExponentIsNoMarkOfThousands() throws IOException {
    isAsClean(read(CLEAN.replace(",2000,", ",2.000E+03,")));
    isAsClean(read(CLEAN.replace(',', ';').replace(";2000;", ";2,000E+03;")));
  }

  @Test
  void theWarningOfAnEncodingQuotesNoUnreadCell() throws IOException {
    String text =
        "Nome;Conjunto;Inicio;Minutos;Clientes\nJosé Sigiloso;Feijó;2024-01-02 10:00;60;1\n";
    assertThat(read(text.getBytes(Charset.forName("ISO-8859-1")), Spelling.DETECTED).toString())
        .contains("Windows-1252")
        .doesNotContain("Sigil");
  }

  @Test
  void readsDatesAndNumbersAsPeopleWriteThem() throws IOException {
    for (String[] pair :
        new String[][] {
          {"01/02/2024 13:00", "13/02/2024 23:30"},
          {"2/1/24 1:00 PM", "2/13/24 11:30 PM"},
          {"1.2.2024 13:00:00", "13.2.2024 23:30:00"},
          {"01-fev-2024 13h00", "Feb 13, 2024 23:30"},
          {"2024-02-01T13:00:00.000-03:00", "20240213T233000"},
          {"45323,541667", "45335"}
        }) {
      isAsClean(
          read(
              "CONJUNTO;Total de consumidores;CLIENTES;Início;Duração (h)\n"
                  + "Feijó;2.000;1.000;%s;1,5\nFEIJÓ;2000;500;%s;1:00\n"
                      .formatted(pair[0], pair[1])));
    }
  }

  @Test
  void joinsDatesToTimesAndHonoursOffsets() throws IOException {
    isAsClean(
        read(
            """
            set,customers served,customers,date,start time,end date,end time
            Feijó,2000,1000,2024-02-01,13:00,,14:30
            Feijó,2000,500,2024-02-13,23:30-02:00,2024-02-13,23:30-03:00
            """));
  }

  @Test
  void aDurationOutranksAnEndWithNoDate() throws IOException {
    isAsClean(
        read(
            """
            set,customers served,customers,date,start,end,minutes
            Feijó,2000,1000,2024-02-01,13:00,14:30,
            Feijó,2000,500,2024-02-13,23:30,00:30,60
            """));
  }

  @Test
  void asksRatherThanGuesses() throws IOException {
    String dates =
        CLEAN.replace("2024-02-01", "01/02/2024").replaceAll("2024-02-1(.)", "0$1/02/2024");
    assertThatThrownBy(() -> read(dates)).hasMessageContainingAll(":2:", "01/02/2024", "--dates");
    isAsClean(read(dates.getBytes(UTF_8), new Spelling(Map.of(), true, null)));
    assertThatThrownBy(
            () ->
                read(CLEAN.replace("2024-02-01", "02/21/2024").replace("2024-02-13", "13/02/2024")))
        .hasMessageContainingAll(":3:", "day first");
    assertThatThrownBy(() -> read("start,duration,customers\n2024-01-01,90,1\n"))
        .hasMessageContaining("durationMinutes");
    assertThatThrownBy(() -> read("start\tminutes\tcustomers\n2024-01-01\t1.500\t1\n"))
        .hasMessageContaining("--decimal");
  }

  @Test
  void takesColumnsByName() throws IOException {
    byte[] odd = CLEAN.replace("start,end", "Off,On").getBytes(UTF_8);
    assertThatThrownBy(() -> read(odd, Spelling.DETECTED))
        .hasMessageContainingAll("--column", "\"Off\"");
    isAsClean(read(odd, new Spelling(Map.of("start", "off", "end", "On"), null, null)));
  }

  @Test
  void accountsForEveryRefusedRow() throws IOException {
    History history =
        read(
            CLEAN
                + "Feijó,2000,many,2024-02-01 13:00,2024-02-01 14:30\n"
                + "Feijó,2000,5,2024-02-01 13:00,2024-02-01 12:30\n");
    assertThat(history.rows()).isEqualTo(new History.Rows(4, 2, Map.of(), 2));
    assertThat(history.refusals())
        .extracting(r -> r.examples().get(0).line())
        .containsExactly(4L, 5L);
    assertThatThrownBy(() -> read(CLEAN + "\"Feijó,2000\n")).hasMessageContaining("quote");
  }

  @Test
  void readsTheLayoutOf2026() throws IOException {
    StringBuilder text =
        new StringBuilder(
            "CodConjUnidadeConsumidora;QtdConsumidoresAtivos;QtdConsumidoresAfetados;"
                + "DatInicioInterrupcao;DatFimInterrupcao;DscMotivoExpurgo\n");
    for (String reason :
        List.of(
            "Não houve Expurgo",
            "ISE por meio de CHI",
            "Interrupção em Situação de Emergência (ISE) por meio de decreto",
            "Interrupção em Dia Crítico",
            "Falha nas instalações da unidade consumidora sem afetar terceiros",
            "Suspensão por inadimplemento",
            "Origem externa ao sistema de distribuição",
            "Obras de interesse exclusivo do usuário",
            "Atuação de ERAC (ONS)",
            "Racionamento instituído pela União",
            "Outro")) {
      text.append("7.0;100;10;2026-01-10 08:00:00;2026-01-10 09:00:00;")
          .append(reason)
          .append('\n');
    }
    History history = read(text.toString());
    assertThat(history.files().get(0).layout()).isEqualTo("aneel-2026");
    assertThat(history.rows().excluded()).hasSize(8).containsEntry("emergency", 2L);
    assertThat(history.rows().refused()).isEqualTo(1);
    assertThat(history.sets().get(0).id()).isEqualTo("7");
    assertThat(history.sets().get(0).saidiHours()).isEqualTo(0.1);
  }

  @Test
  void readsArchivesAndRefusesOneThatIsCutShort() throws IOException {
    ByteArrayOutputStream gz = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(gz)) {
      out.write(CLEAN.getBytes(UTF_8));
    }
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(zip)) {
      out.putNextEntry(new ZipEntry("dictionary.pdf"));
      out.putNextEntry(new ZipEntry("2024/records.CSV"));
      out.write(CLEAN.getBytes(UTF_8));
    }
    for (byte[] packed : List.of(gz.toByteArray(), zip.toByteArray())) {
      isAsClean(read(packed, Spelling.DETECTED));
      assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 30), Spelling.DETECTED))
          .hasMessageContaining("cannot be read to its end");
    }
  }

  @Test
  void readsAWorkbooksDatesAndDurations() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      workbook.newWorksheet("Notes").value(0, 0, "Exported in March");
      Worksheet sheet = workbook.newWorksheet("Outages");
      List<String> headings = List.of("Set", "Total customers", "Customers", "Start", "Hours");
      headings.forEach(heading -> sheet.value(1, headings.indexOf(heading), heading));
      for (int row = 2; row < 4; row++) {
        sheet.value(row, 0, "Feijó");
        sheet.value(row, 1, 2000);
        sheet.value(row, 2, 2000 - 500 * row);
        sheet.value(row, 3, LocalDateTime.of(2024, 2, row, 13, 0));
        sheet.style(row, 3).format("dd/mm/yyyy hh:mm").set();
      }
      sheet.value(2, 4, 1.5 / 24);
      sheet.style(2, 4).format("[h]:mm").set();
      sheet.value(3, 4, 1);
    }
    isAsClean(read(bytes.toByteArray(), Spelling.DETECTED));
  }
}
