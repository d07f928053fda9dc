package io.gridrisk.engine.internal;

import static io.gridrisk.engine.internal.Decimals.plain;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.StudyType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads a study's options and checks its model, gathering every problem before it refuses. */
public final class StudyInput {
  private static final int MAX_NUMBER_LENGTH = 40;

  private final Map<String, String> options;
  private final List<Problem> problems = new ArrayList<>();

  /** Starts with the model's own problems and any unknown option. */
  public StudyInput(StudyType<?, ?, ?> type, Model model, Map<String, String> options) {
    this(type, requireKind(type, model).problems(), options);
  }

  /** Starts with problems that have been found already. */
  public StudyInput(StudyType<?, ?, ?> type, List<Problem> found, Map<String, String> options) {
    this.options = options;
    problems.addAll(found);
    List<String> known = type.options().stream().map(StudyType.Option::name).toList();
    for (String name : new TreeSet<>(options.keySet())) {
      if (!known.contains(name)) {
        refuse(
            "The " + type.name() + " study has no option \"" + name + "\".",
            "Its options are " + String.join(", ", known) + ".");
      }
    }
  }

  /** Gives the model back if the study is of its kind. */
  public static Model requireKind(StudyType<?, ?, ?> type, Model model) {
    if (!model.kind().equals(type.modelKind())) {
      throw new InvalidInputException(
          "Model "
              + model.id()
              + " is a "
              + model.kind()
              + ", but the "
              + type.name()
              + " study needs a "
              + type.modelKind()
              + ".",
          "Choose another model or another study.");
    }
    return model;
  }

  /** Whether the user gave this option. */
  public boolean has(String name) {
    return options.containsKey(name);
  }

  /** Whether the user gave this option this word, in any letter case. */
  public boolean is(String name, String word) {
    String text = options.get(name);
    return text != null && text.strip().equalsIgnoreCase(word);
  }

  /** A whole number, which may be written as 1e6. */
  public long whole(String name, long fallback, long min, long max) {
    if (!has(name)) {
      return fallback;
    }
    BigDecimal value = decimal(name);
    if (value == null
        || value.compareTo(BigDecimal.valueOf(min)) < 0
        || value.compareTo(BigDecimal.valueOf(max)) > 0
        || value.stripTrailingZeros().scale() > 0) {
      refuseValue(name, "Give a whole number from " + min + " to " + max + ".");
      return fallback;
    }
    return value.longValue();
  }

  /** A number within the bounds, both included. */
  public double number(String name, double fallback, double min, double max) {
    if (!has(name)) {
      return fallback;
    }
    BigDecimal value = decimal(name);
    if (value == null || value.doubleValue() < min || value.doubleValue() > max) {
      refuseValue(
          name,
          "Give a number from " + plain(min) + " to " + plain(max) + ", with a decimal point.");
      return fallback;
    }
    return value.doubleValue();
  }

  /** Numbers within the bounds, between spaces, commas or semicolons, perhaps in brackets. */
  public List<Double> numbers(String name, List<Double> fallback, double min, double max) {
    if (!has(name)) {
      return fallback;
    }
    List<Double> values = new ArrayList<>();
    String list = options.getOrDefault(name, "").replace('[', ' ').replace(']', ' ').strip();
    for (String text : list.split("[\\s,;]+", -1)) {
      BigDecimal value = parse(text);
      if (value == null || value.doubleValue() < min || value.doubleValue() > max) {
        refuseValue(
            name, "Give numbers from " + plain(min) + " to " + plain(max) + ", between spaces.");
        return fallback;
      }
      values.add(value.doubleValue());
    }
    return List.copyOf(values);
  }

  /** One of the words; the first is the default. */
  public String choice(String name, String... words) {
    for (String word : words) {
      if (is(name, word)) {
        return word;
      }
    }
    if (has(name)) {
      refuseValue(name, "Give one of: " + String.join(", ", words) + ".");
    }
    return words[0];
  }

  /** Notes an error. */
  public void refuse(String cause, String remedy) {
    problems.add(Problem.error(cause, remedy));
  }

  /**
   * Ends the reading and gives the warnings.
   *
   * @throws InvalidInputException if there was any error
   */
  public List<String> accept() {
    Errors.refuse(problems);
    return problems.stream().map(Problem::message).toList();
  }

  private void refuseValue(String name, String remedy) {
    refuse("Option " + name + " cannot be \"" + options.get(name) + "\".", remedy);
  }

  private @Nullable BigDecimal decimal(String name) {
    return parse(options.getOrDefault(name, "").strip());
  }

  private static @Nullable BigDecimal parse(String text) {
    try {
      return text.length() > MAX_NUMBER_LENGTH ? null : new BigDecimal(text);
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
