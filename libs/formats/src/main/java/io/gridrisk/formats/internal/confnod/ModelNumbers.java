package io.gridrisk.formats.internal.confnod;

import io.gridrisk.engine.substation.FailureModel;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Numbers the failure models that are written, class by class, and writes their file. */
final class ModelNumbers {
  private static final int MAX_NUMBER = 99;

  private final Map<ElementClass, TreeMap<Integer, FailureModel>> classes =
      new EnumMap<>(ElementClass.class);
  private final Losses losses;

  ModelNumbers(Losses losses) {
    this.losses = losses;
  }

  /** A model keeps the number that its id ends in, if that is free. */
  int number(ElementClass kind, FailureModel model) {
    TreeMap<Integer, FailureModel> taken = classes.computeIfAbsent(kind, key -> new TreeMap<>());
    for (Map.Entry<Integer, FailureModel> entry : taken.entrySet()) {
      if (entry.getValue().equals(model)) {
        return entry.getKey();
      }
    }
    String digits = model.id().replaceFirst("^.*-", "");
    int wanted = digits.matches("[1-9]\\d?") ? Integer.parseInt(digits) : 1;
    int number =
        IntStream.concat(IntStream.of(wanted), IntStream.rangeClosed(1, MAX_NUMBER))
            .filter(n -> !taken.containsKey(n))
            .findFirst()
            .orElse(0);
    if (number == 0) {
      losses.refuse(
          "There are more than "
              + MAX_NUMBER
              + " "
              + kind.word()
              + " models, which ConfNod cannot number.");
    } else {
      taken.put(number, model);
    }
    return number;
  }

  String file() {
    StringBuilder out = new StringBuilder();
    classes.forEach(
        (kind, models) -> {
          out.append(kind.mnemonic).append('\n');
          models.forEach((number, model) -> write(number, model, out));
          out.append(Block.END_OF_BLOCK).append('\n');
        });
    return out.append(Block.END_OF_FILE).append('\n').toString();
  }

  boolean isEmpty() {
    return classes.isEmpty();
  }

  private void write(int number, FailureModel model, StringBuilder out) {
    String subject = "Failure model " + model.id();
    Double stuckProbability = model.stuckProbability();
    if (stuckProbability != null && stuckProbability > 0) {
      losses.refuse(
          subject + " has a stuckProbability, and ConfNod has only stuckPerYear and stuckHours.");
    }
    Chain chain = Chain.of(model);
    int[] states =
        IntStream.rangeClosed(Chain.NORMAL, Chain.STUCK).filter(chain::reaches).toArray();
    out.append(
        new LineBuilder(subject, losses)
            .put(Columns.MODEL_NUMBER, number)
            .name(Columns.MODEL_NAME, Objects.requireNonNullElse(model.name(), model.id()))
            .put(Columns.STATE_COUNT, states.length)
            .line());
    for (int from : states) {
      LineBuilder line = new LineBuilder(subject, losses).put(Columns.STATE, from);
      int transition = 0;
      for (int to : states) {
        if (chain.rate(from, to) > 0) {
          line.put(Columns.target(transition), to)
              .real(Columns.rate(transition), chain.rate(from, to));
          transition++;
        }
      }
      out.append(line.line());
    }
  }
}
