package io.gridrisk.formats.internal;

import io.gridrisk.engine.Model;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.Diagnostic;
import io.gridrisk.formats.ReadResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Gathers the models and the problems of one reading, so that all are reported at once. */
public final class Findings {
  /** Problems of each severity that are listed; the rest are counted. */
  public static final int MAX_LISTED = 200;

  /** A row with its share of the file and of the checks, as measured on distribution networks. */
  private static final int BYTES_PER_ROW = 600;

  /** Left for the program itself. */
  private static final long BYTES_BESIDE_ROWS = Math.min(64 << 20, Heap.BYTES / 3);

  final RecentValues recentValues = new RecentValues();

  private final Map<String, Model> models = new LinkedHashMap<>();
  private final Map<String, Origin> origins = new HashMap<>();
  private final List<ReadResult.Source> sources = new ArrayList<>();
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private long rowsKept;
  private int errors;
  private int warnings;
  private boolean unparsable;

  /** Reports what must be mended. */
  public void error(Origin origin, String cause, String remedy) {
    if (errors >= MAX_LISTED
        || diagnostics.add(
            origin.diagnostic(Diagnostic.ERROR, Words.brief(cause), Words.brief(remedy)))) {
      errors++;
    }
  }

  /** Reports broken syntax. */
  public void syntaxError(Origin origin, String cause, String remedy) {
    unparsable = true;
    error(origin, cause, remedy);
  }

  /** Reports what is doubtful. */
  public void warning(Origin origin, String cause, String remedy) {
    if (warnings >= MAX_LISTED
        || diagnostics.add(
            origin.diagnostic(Diagnostic.WARNING, Words.brief(cause), Words.brief(remedy)))) {
      warnings++;
    }
  }

  /**
   * Counts what is about to be kept, so that a model which cannot fit is refused before it fills
   * the memory.
   */
  public void keep(int rows, Origin origin) {
    rowsKept += rows;
    Heap.require(rowsKept * BYTES_PER_ROW + BYTES_BESIDE_ROWS, origin.file(), "The model");
  }

  /** Records something that a format always assumes or leaves out. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** How many errors there have been. */
  public int errors() {
    return errors;
  }

  void add(Model model, Origin origin, ReadResult.Source source) {
    Origin first = origins.putIfAbsent(model.id(), origin);
    if (first != null) {
      error(
          origin,
          "Model %s was already read from %s.".formatted(Words.quote(model.id()), first.describe()),
          "Give each model its own id, or list only one of them.");
      return;
    }
    models.put(model.id(), model);
    sources.add(source);
  }

  /**
   * What was read.
   *
   * @throws BadInputException if there was an error
   */
  public ReadResult result() {
    return new ReadResult(
        List.copyOf(models.values()), warningsOrThrow(), List.copyOf(sources), List.copyOf(notes));
  }

  /**
   * The warnings by file and line.
   *
   * @throws BadInputException if there was an error
   */
  public List<Diagnostic> warningsOrThrow() {
    List<Diagnostic> all = new ArrayList<>(diagnostics);
    List<String> files = all.stream().map(d -> String.valueOf(d.file())).distinct().toList();
    all.sort(
        Comparator.<Diagnostic>comparingInt(d -> files.indexOf(String.valueOf(d.file())))
            .thenComparingInt(d -> Objects.requireNonNullElse(d.line(), 0)));
    countUnlisted(all, Diagnostic.ERROR, errors);
    countUnlisted(all, Diagnostic.WARNING, warnings);
    if (errors > 0) {
      throw new BadInputException(all, unparsable);
    }
    return List.copyOf(all);
  }

  private static void countUnlisted(List<Diagnostic> all, String severity, int count) {
    if (count > MAX_LISTED) {
      String cause = "%d more %ss are not listed.".formatted(count - MAX_LISTED, severity);
      all.add(Origin.NOWHERE.diagnostic(severity, cause, "Mend those above to see them."));
    }
  }
}
