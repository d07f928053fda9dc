package io.gridrisk.importers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Files for the importers' tests. */
public final class Inputs {
  private Inputs() {}

  public static InputFile file(String name, String content) {
    return new InputFile(name, content.getBytes(UTF_8));
  }

  public static InputFile file(Path path) {
    try {
      return new InputFile(path.toString(), Files.readAllBytes(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static InputFile zip(String name, List<InputFile> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (InputFile file : files) {
        zip.putNextEntry(new ZipEntry(file.name()));
        zip.write(file.content());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new InputFile(name, bytes.toByteArray());
  }

  /** The messages with which some files are refused. */
  public static String refusal(InputFile... files) {
    try {
      ModelReader.read(List.of(files));
    } catch (BadInputException e) {
      return e.getMessage();
    }
    throw new AssertionError("The files were not refused");
  }

  /**
   * A public file that is not ours to commit. Without it the test is skipped, or fails under CI.
   */
  public static Path shared(String name) {
    Path path =
        Path.of(System.getProperty("gridrisk.root"), "../shared/data/public", name).normalize();
    assumeTrue(
        Files.exists(path) || "true".equals(System.getenv("CI")),
        "../shared/data/public/" + name + " is missing");
    return path;
  }
}
