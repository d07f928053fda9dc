package io.gridrisk.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

class XlsxRendererTest {
  @Test
  void aTableLongerThanASheetGoesOnInMoreSheets() throws IOException {
    List<Integer> numbers = IntStream.range(0, 24_001).boxed().toList();
    Table table =
        new TableOf<>(numbers).with("n", "N", Column.Style.SHARE, n -> n).titled("t", "T", "", 0);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    XlsxRenderer.render(
        List.of(new Report("", "R", List.of(), List.of(), "t", List.of(table))), 12_000, out);
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
      List<Sheet> sheets = book.getSheets().toList();
      assertThat(sheets)
          .extracting(Sheet::getName)
          .containsExactly("about", "t part 1", "t part 2", "t part 3");
      assertThat(sheets.get(0).read().get(3).getCellText(1))
          .contains("rows 12,001 to 24,000 of 24,001");
      List<Integer> read = new ArrayList<>();
      for (Sheet sheet : sheets.subList(1, 4)) {
        sheet.read().stream()
            .skip(1)
            .forEach(row -> read.add(row.getCell(0).asNumber().intValue()));
      }
      assertThat(read).isEqualTo(numbers);
    }
  }
}
