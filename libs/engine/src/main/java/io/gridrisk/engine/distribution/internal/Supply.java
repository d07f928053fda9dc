package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.internal.Lazy;
import io.gridrisk.engine.internal.LruCache;
import io.gridrisk.engine.internal.NaturalOrder;
import io.gridrisk.engine.internal.StudyInput;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.NodalResult;
import io.gridrisk.engine.substation.nodal.NodalStudy;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** How the sources fail: by their own rates, or as terminals of substation models. */
record Supply(List<SourceOutage> outages, List<String> warnings) {
  /** The default study's order, so that the figures are those shown for the substation. */
  private static final Map<String, String> NODAL_OPTIONS =
      Map.of("top", "1", "sensitivity", "none");

  /** Every edit of a feeder asks again for its substation's. */
  private static final LruCache<Substation, SoftReference<Lazy<NodalResult>>> STUDIED =
      new LruCache<>(256);

  private static NodalResult studyOf(Substation substation) {
    Lazy<NodalResult> result;
    synchronized (STUDIED) {
      SoftReference<Lazy<NodalResult>> kept = STUDIED.get(substation);
      result = kept == null ? null : kept.get();
      if (result == null) {
        result = new Lazy<>(() -> NodalStudy.run(substation, NODAL_OPTIONS));
        STUDIED.put(substation, new SoftReference<>(result));
      }
    }
    return result.get();
  }

  /** Notes each link that leads nowhere. */
  static void check(Distribution model, Map<String, Model> referenced, StudyInput input) {
    for (Source source : model.sources()) {
      if (source.substation() == null || source.terminal() == null) {
        continue;
      }
      if (!(referenced.get(source.substation()) instanceof Substation substation)) {
        input.refuse(
            "Source "
                + source.id()
                + " names "
                + source.substation()
                + ", which is no known substation model.",
            "Give that model with this one, or correct the id.");
        continue;
      }
      List<String> terminals =
          substation.elements().stream()
              .filter(e -> e.type() == ElementType.LOAD)
              .map(Element::id)
              .toList();
      if (!terminals.contains(source.terminal())) {
        input.refuse(
            "Source "
                + source.id()
                + " names "
                + source.terminal()
                + ", which is no load terminal of substation "
                + substation.id()
                + ".",
            terminals.isEmpty()
                ? "Add a load terminal to the substation."
                : "Use one of: " + Complaints.list(terminals) + ".");
      }
      substation.problems().stream()
          .filter(problem -> problem.severity() == Problem.Severity.ERROR)
          .forEach(
              problem ->
                  input.refuse(
                      "In substation " + substation.id() + ": " + problem.cause(),
                      problem.remedy()));
    }
  }

  /** Studies each substation once. The links must have passed {@link #check}. */
  static Supply of(Distribution model, Map<String, Model> referenced) {
    List<Source> sources = model.sources();
    List<SourceOutage> outages = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Map<String, List<Integer>> bySubstation = new TreeMap<>();
    IntStream.range(0, sources.size())
        .boxed()
        .sorted(Comparator.comparing(row -> sources.get(row).id(), NaturalOrder.IDS))
        .forEach(
            row -> {
              Source source = sources.get(row);
              if (source.substation() != null) {
                bySubstation.computeIfAbsent(source.substation(), id -> new ArrayList<>()).add(row);
              } else if (source.failuresPerYear() != null && source.failuresPerYear() > 0) {
                outages.add(
                    new SourceOutage(
                        row,
                        List.of(row),
                        source.failuresPerYear(),
                        Objects.requireNonNull(source.repairHours())));
              }
            });
    bySubstation.forEach(
        (id, rows) -> {
          NodalResult nodal = studyOf((Substation) Objects.requireNonNull(referenced.get(id)));
          outages.addAll(new TerminalOutages(nodal.equivalentModel(), sources, rows).outages());
          nodal.warnings().forEach(warning -> warnings.add("In substation " + id + ": " + warning));
        });
    return new Supply(outages, warnings);
  }
}
