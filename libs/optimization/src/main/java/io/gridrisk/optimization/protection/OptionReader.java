package io.gridrisk.optimization.protection;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.StudyType.Option;
import io.gridrisk.engine.distribution.internal.Complaints;
import io.gridrisk.engine.internal.NaturalOrder;
import io.gridrisk.engine.internal.StudyInput;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads options with the defaults of their help text, and remembers what is in force. */
final class OptionReader {
  private static final Pattern WORD_BREAK = Pattern.compile("_(.)");

  final Map<String, Object> inForce = new LinkedHashMap<>();

  private final StudyInput input;
  private final Map<String, String> given;
  private final Map<String, String> defaults = new HashMap<>();

  OptionReader(StudyInput input, Map<String, String> given, List<Option> help) {
    this.input = input;
    this.given = given;
    help.forEach(option -> defaults.put(option.name(), option.defaultValue()));
  }

  /** As files spell a constant. */
  static String word(Enum<?> constant) {
    return WORD_BREAK
        .matcher(constant.name().toLowerCase(Locale.ROOT))
        .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
  }

  /** The items of a list, between commas or semicolons or else spaces, perhaps as JSON has it. */
  static List<String> items(String text, Collection<String> known) {
    return Arrays.stream(text.replaceAll("^\\[|]$|\"", "").split("[,;]", -1))
        .map(String::strip)
        .flatMap(item -> known.contains(item) ? Stream.of(item) : Stream.of(item.split("\\s+", -1)))
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /**
   * The ids that an option names, or all or none of them.
   *
   * @throws InvalidInputException if one is not known
   */
  static Set<String> ids(String option, String text, String noun, Set<String> known) {
    if (text.equalsIgnoreCase("all") || text.equalsIgnoreCase("none")) {
      return text.equalsIgnoreCase("all") ? known : Set.of();
    }
    List<String> ids = items(text, known);
    List<String> unknown = ids.stream().filter(id -> !known.contains(id)).toList();
    if (!unknown.isEmpty()) {
      throw new InvalidInputException(
          Complaints.named(noun, unknown)
              + ": named in option "
              + option
              + ", but not among those studied.",
          known.isEmpty()
              ? "There is none: leave the option out."
              : "Choose from "
                  + Complaints.list(known.stream().sorted(NaturalOrder.IDS).toList())
                  + ".");
    }
    return Set.copyOf(ids);
  }

  String text(String name) {
    String text = given.getOrDefault(name, "").strip();
    return keep(name, text.isEmpty() ? fallback(name) : text);
  }

  double number(String name, double least, double most) {
    return keep(name, input.number(name, Double.parseDouble(fallback(name)), least, most));
  }

  boolean flag(String name) {
    return keep(name, Boolean.parseBoolean(choice(name, "true", "false")));
  }

  String choice(String name, String... words) {
    return keep(name, input.has(name) ? input.choice(name, words) : fallback(name));
  }

  <E extends Enum<E>> E choice(String name, Class<E> type) {
    List<String> words = Stream.of(type.getEnumConstants()).map(OptionReader::word).toList();
    return type.getEnumConstants()[words.indexOf(choice(name, words.toArray(String[]::new)))];
  }

  private String fallback(String name) {
    return Objects.requireNonNull(defaults.get(name));
  }

  private <T> T keep(String name, T value) {
    inForce.put(name, value);
    return value;
  }
}
