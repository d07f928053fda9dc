package io.gridrisk.formats.internal.confnod;

import io.gridrisk.engine.substation.FailureModel;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The stochastic models of all the listed files (tables C.2 and C.3). */
final class ModelLibrary {
  private static final String HEADER_LAYOUT =
      "model number in columns 1-2, description in 5-16, number of states in 22-23";
  private static final String STATE_LAYOUT =
      "state in columns 3-4, next state in 6-7, rate in 9-13, and more such pairs every 9 columns";

  private final Map<String, Defined> models = new HashMap<>();
  private final Findings findings;

  /** A model and its first line. A damaged one has been reported, and never fails. */
  record Defined(FailureModel model, Origin origin, boolean damaged) {}

  ModelLibrary(Findings findings) {
    this.findings = findings;
  }

  boolean isEmpty() {
    return models.isEmpty();
  }

  @Nullable Defined get(String id) {
    return models.get(id);
  }

  /** The numbers of a class's models, for a message. */
  String numbers(ElementClass kind) {
    return IntStream.range(0, 100)
        .filter(number -> models.containsKey(kind.modelId(number)))
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(", "));
  }

  void read(ElementClass kind, Block block) {
    List<Line> lines = block.lines();
    for (int start = 0, end = 1; start < lines.size(); start = end++) {
      while (end < lines.size() && lines.get(end).text(Columns.MODEL_NUMBER) == null) {
        end++;
      }
      model(kind, lines.get(start), lines.subList(start + 1, end));
    }
  }

  private void model(ElementClass kind, Line header, List<Line> states) {
    Integer number = header.required(Columns.MODEL_NUMBER);
    String name = header.text(Columns.MODEL_NAME);
    Integer count = header.required(Columns.STATE_COUNT);
    String subject = "The " + kind.word() + " model " + (number == null ? "here" : number);
    if (count != null && count != states.size()) {
      header.error(
          Columns.STATE_COUNT,
          "%s declares %d states, and has lines for %d.".formatted(subject, count, states.size()),
          "Give each state one line, with columns 1-2 blank.");
    }
    boolean sound = header.finish(HEADER_LAYOUT);
    Chain chain = new Chain();
    Set<Integer> seen = new HashSet<>();
    for (Line line : states) {
      state(subject, line, chain, seen);
      sound &= line.finish(STATE_LAYOUT);
    }
    sound = sound && complete(subject, chain, header.origin());
    if (number == null) {
      return;
    }
    String id = kind.modelId(number);
    FailureModel model = sound ? chain.toModel(id, name) : FailureModel.of(id);
    Defined first = models.putIfAbsent(id, new Defined(model, header.origin(), !sound));
    if (first != null && !first.model.equals(model)) {
      findings.error(
          header.origin(),
          subject + " is defined differently at " + first.origin.describe() + ".",
          "Renumber one of them, or list only one models file.");
    }
  }

  private static void state(String subject, Line line, Chain chain, Set<Integer> seen) {
    Integer from = line.required(Columns.STATE);
    if (from != null && (from < Chain.NORMAL || from > Chain.STUCK || !seen.add(from))) {
      line.error(
          Columns.STATE,
          subject + " cannot have a line for " + Chain.describe(from) + " here.",
          "Give at most one line each to 1 normal, 2 maintenance, 3 active fault, 4 repair and 5 stuck.");
      from = null;
    }
    for (int i = 0; i < Columns.TRANSITIONS_PER_LINE; i++) {
      Columns rateColumns = Columns.rate(i);
      boolean blank = line.text(rateColumns) == null;
      if (line.text(Columns.target(i)) == null && blank) {
        continue;
      }
      Integer to = line.required(Columns.target(i));
      Double rate = line.real(rateColumns);
      if (blank) {
        line.error(
            rateColumns,
            subject + " has a transition with no rate.",
            "Write how often it happens a year.");
      } else if (rate != null && rate < 0) {
        line.error(
            rateColumns,
            subject + " has a negative rate, " + line.text(rateColumns) + ".",
            "Write 0 or more.");
      } else if (from != null && to != null && rate != null && rate > 0) {
        if (!Chain.allows(from, to)) {
          line.error(
              Columns.target(i),
              "%s goes from %s to %s, which GridRisk's element models cannot do."
                  .formatted(subject, Chain.describe(from), Chain.describe(to)),
              "Use only 1 to 2, 3, 4 or 5; 3 to 4; and 2, 3, 4 or 5 to 1.");
        } else if (chain.rate(from, to) > 0) {
          line.error(
              Columns.target(i),
              subject + " has this transition twice.",
              "Add the two rates into one.");
        } else {
          chain.set(from, to, rate);
        }
      }
    }
  }

  private boolean complete(String subject, Chain chain, Origin origin) {
    boolean sound = true;
    for (int state = Chain.MAINTENANCE; state <= Chain.STUCK; state++) {
      if (chain.reaches(state) && chain.exitRate(state) == 0) {
        findings.error(
            origin,
            subject + " never leaves " + Chain.describe(state) + ".",
            "Give that state a rate out.");
        sound = false;
      } else if (!chain.reaches(state) && chain.exitRate(state) > 0) {
        findings.warning(
            origin,
            subject + " never enters " + Chain.describe(state) + ", so that state was left out.",
            "Give it a rate in, or remove its line.");
      }
    }
    if (chain.reaches(Chain.ACTIVE_FAULT)
        && chain.rate(Chain.ACTIVE_FAULT, Chain.NORMAL) > 0
        && chain.reaches(Chain.REPAIR)) {
      findings.error(
          origin,
          subject + " has a repair state that an active fault can skip.",
          "Lead state 3 only to state 4, or remove state 4.");
      return false;
    }
    return sound;
  }
}
