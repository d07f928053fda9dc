package io.gridrisk.formats;

import static java.util.Objects.requireNonNull;

import io.gridrisk.engine.Model;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Words;
import io.gridrisk.formats.internal.json.JsonChanges;
import io.gridrisk.formats.internal.json.JsonModelReader;
import io.gridrisk.formats.internal.json.JsonModelWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Models in our JSON. */
public final class ModelJson {
  private ModelJson() {}

  /**
   * Reads and validates one model.
   *
   * @throws BadInputException with every problem
   */
  public static Model read(InputFile file) {
    Findings findings = new Findings();
    JsonModelReader.read(file, findings);
    return findings.result().models().get(0);
  }

  /** UTF-8 with one row a line. Equal models give equal bytes. */
  public static byte[] write(Model model) {
    return JsonModelWriter.write(model);
  }

  /** The kinds of model that can be read. */
  public static List<String> kinds() {
    return Kind.names();
  }

  /**
   * The JSON Schema of a kind of model.
   *
   * @throws BadInputException if there is no such kind
   */
  public static byte[] schema(String kind) {
    return resource(kind, "schemas/" + kind + ".schema.json");
  }

  /** A small working model of a kind, to be filled in. */
  static Model template(String kind) {
    return read(new InputFile(kind, resource(kind, "templates/" + kind + ".json")));
  }

  private static byte[] resource(String kind, String resource) {
    if (!kinds().contains(kind)) {
      throw new BadInputException(
          null,
          "There is no kind of model called " + Words.quote(kind) + ".",
          Words.choose(kind, kinds()));
    }
    try (InputStream in = requireNonNull(ModelJson.class.getResourceAsStream(resource))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Applies {@code {"changes":[...]}} in order, all or nothing. An upsert replaces the whole row in
   * its place, or adds it at the end. Only the final model has to be valid.
   *
   * @throws BadInputException if a change is bad, deletes no row, or leaves the model invalid
   */
  public static Model applyChanges(Model model, byte[] changesJson) {
    Findings findings = new Findings();
    JsonChanges.apply(model, new InputFile("changes", changesJson), findings);
    return findings.result().models().get(0);
  }
}
