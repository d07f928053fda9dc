package io.gridrisk.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.substation.Substation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The small files that the tests start from, and short ways to read them. */
final class Fixtures {
  static final Path ROOT = Path.of(System.getProperty("gridrisk.root"));

  private Fixtures() {}

  static String text(String resource) {
    try (InputStream in = Fixtures.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Replaces pairs of texts, each of which must be there. */
  static String edit(String text, String... pairs) {
    String edited = text;
    for (int i = 0; i < pairs.length; i += 2) {
      assertThat(edited).contains(pairs[i]);
      edited = edited.replace(pairs[i], pairs[i + 1]);
    }
    return edited;
  }

  static InputFile file(String name, String content) {
    return new InputFile(name, content.getBytes(UTF_8));
  }

  static InputFile file(Path path) {
    try {
      return new InputFile(path.toString(), Files.readAllBytes(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Substation yard(String... edits) {
    return (Substation) ModelJson.read(file("yard.json", edit(text("yard.json"), edits)));
  }

  static List<InputFile> written(Model model, String name) {
    return inputs(ModelWriter.write(List.of(model), name).files());
  }

  static List<InputFile> inputs(List<OutputFile> files) {
    return files.stream().map(file -> new InputFile(file.name(), file.content())).toList();
  }

  static Substation only(List<InputFile> files) {
    List<Model> models = ModelReader.read(files).models();
    assertThat(models).hasSize(1);
    return (Substation) models.get(0);
  }

  /** The messages of the errors in files that must be refused. */
  static List<String> errors(List<InputFile> files) {
    BadInputException refusal =
        catchThrowableOfType(BadInputException.class, () -> ModelReader.read(files));
    assertThat(refusal).as("a refusal").isNotNull();
    return refusal.diagnostics().stream()
        .filter(d -> d.severity().equals("error"))
        .map(Diagnostic::message)
        .toList();
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("examples/substations"))) {
      return files.sorted().toList();
    }
  }

  /** A file of the thesis's data, which is not part of the repository. */
  static Path arentz(String name) {
    return shared("arentz-2001", name);
  }

  static Path shared(String dataSet, String name) {
    Path folder = ROOT.resolve("../shared/data").resolve(dataSet);
    assumeTrue(
        Files.isDirectory(folder) || "true".equals(System.getenv("CI")),
        "../shared/data/" + dataSet + " is missing");
    return folder.resolve(name);
  }
}
