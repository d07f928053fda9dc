package io.gridrisk.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest {
  private static final InputFile YARD =
      new InputFile("pátio/yard.json", ModelJson.write(Fixtures.yard()));

  private static InputFile zip(String name, InputFile... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (InputFile entry : entries) {
        zip.putNextEntry(new ZipEntry(entry.name()));
        zip.write(entry.content());
      }
    }
    return new InputFile(name, bytes.toByteArray());
  }

  private static void assertRefused(InputFile file, String cause) {
    assertThatThrownBy(() -> ModelReader.read(List.of(file)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void entriesAreReadUnderTheirPathsAndStrangersAreNamed() throws IOException {
    ReadResult read =
        ModelReader.read(
            List.of(
                zip(
                    "a.zip",
                    zip("b.zip", YARD),
                    new InputFile("manual.pdf", new byte[9]),
                    new InputFile("__MACOSX/x.json", new byte[9]))));
    assertThat(read.models()).containsExactly(Fixtures.yard());
    assertThat(read.sources().get(0).file()).isEqualTo("a.zip/b.zip/pátio/yard.json");
    assertThat(read.notes())
        .containsExactly("Files of no known format in a.zip were not read: manual.pdf.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../y.json", "a/../../y.json", "/y.json", "C:\\y.json", "a\\..\\..\\y.json"})
  void noPathLeavesTheArchive(String path) throws IOException {
    assertRefused(zip("a.zip", new InputFile(path, YARD.content())), "not a plain path");
  }

  @Test
  void theLimitsHold() throws IOException {
    assertRefused(
        zip("a.zip", zip("b.zip", zip("c.zip", zip("d.zip", YARD)))), "nested more than 3");
    assertRefused(zip("a.zip", new InputFile("y.csv", new byte[90 << 20])), "unpacks to more than");
    assertRefused(
        zip(
            "a.zip",
            IntStream.range(0, 20_001)
                .mapToObj(i -> new InputFile(i + "/", new byte[0]))
                .toArray(InputFile[]::new)),
        "more than 20000 entries");
  }

  @Test
  void anArchiveWithNothingToReadIsRefused() throws IOException {
    assertRefused(zip("a.zip", new InputFile("manual.pdf", new byte[9])), "holds no known format");
    assertRefused(
        new InputFile("a.zip", Arrays.copyOf(zip("a.zip", YARD).content(), 99)), "cut short");
  }
}
