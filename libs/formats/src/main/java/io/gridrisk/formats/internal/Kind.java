package io.gridrisk.formats.internal;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.engine.substation.Substation;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A kind of model. To add one, list it in {@link #ALL} and put its schema among the resources.
 *
 * @param namedByEnds tables in which a row without an id is named {@code from-to}
 */
public record Kind(String name, Class<? extends Model> type, Set<String> namedByEnds) {
  /** The newest {@code formatVersion} that can be read, and the one that is written. */
  public static final int FORMAT_VERSION = 1;

  /** Every kind. */
  public static final List<Kind> ALL =
      List.of(
          new Kind(Substation.KIND, Substation.class, Set.of("connections")),
          new Kind(Grid.KIND, Grid.class, Set.of()),
          new Kind(Distribution.KIND, Distribution.class, Set.of()));

  /** The names of all kinds. */
  public static List<String> names() {
    return ALL.stream().map(Kind::name).toList();
  }

  /** The kind of a model. */
  public static Kind of(Model model) {
    return ALL.stream()
        .filter(kind -> kind.type.isInstance(model))
        .findFirst()
        .orElseGet(() -> new Kind(model.kind(), model.getClass(), Set.of()));
  }

  /** The kind that a file names, or null after an error. */
  public static @Nullable Kind named(Entry entry, List<Kind> kinds, Findings findings) {
    String name = entry.cell().text();
    for (Kind kind : kinds) {
      if (kind.name.equalsIgnoreCase(name)) {
        return kind;
      }
    }
    findings.error(
        entry.origin(),
        "There is no kind of model called " + Words.quote(name) + ".",
        Words.choose(name, kinds.stream().map(Kind::name).toList()));
    return null;
  }

  /** Whether a file's {@code formatVersion} can be read. If not, that is reported. */
  public static boolean readable(Entry version, Findings findings) {
    String text = version.cell().text();
    int number = text.matches("\\d{1,9}([.,]0*)?") ? Integer.parseInt(text.split("[.,]", 2)[0]) : 0;
    if (number > FORMAT_VERSION) {
      findings.error(
          version.origin(),
          "The file has formatVersion %d, and this GridRisk reads up to %d."
              .formatted(number, FORMAT_VERSION),
          "Use a newer GridRisk.");
    } else if (number < 1) {
      findings.error(
          version.origin(),
          Words.quote(text) + " is not a formatVersion.",
          "Write " + FORMAT_VERSION + ".");
    }
    return number >= 1 && number <= FORMAT_VERSION;
  }

  /** The model's fields and tables. */
  public Shape shape() {
    return Shape.of(type);
  }
}
