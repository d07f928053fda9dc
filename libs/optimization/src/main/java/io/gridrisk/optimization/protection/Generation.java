package io.gridrisk.optimization.protection;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.internal.Complaints;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A level of generation: the generators in service, at their sizes. */
record Generation(String name, List<Generator> generators) {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,5}(?:\\.\\d{1,9})?)(%?)");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("^[^\\[]*\\d,\\d");
  private static final double MAX_SIZE = 20;

  /**
   * The levels that the options ask for.
   *
   * @param all those on the feeders studied, in the model's order
   */
  static List<Generation> levels(ProtectionOptions options, List<Generator> all) {
    Set<String> ids = all.stream().map(Generator::id).collect(Collectors.toSet());
    Set<String> added =
        OptionReader.ids("newGenerators", options.newGenerators(), "Generator", ids);
    if (!added.isEmpty()) {
      return List.of(
          of(all.stream().filter(row -> !added.contains(row.id())).toList(), all), of(all, all));
    }
    List<Generation> levels = new ArrayList<>();
    for (String item : OptionReader.items(options.generation(), ids)) {
      Matcher size = SIZE.matcher(item);
      if (item.equalsIgnoreCase("steps")) {
        IntStream.rangeClosed(0, all.size()).forEach(n -> levels.add(of(all.subList(0, n), all)));
      } else if (size.matches() && !ids.contains(item)) {
        double factor = Double.parseDouble(size.group(1)) / (size.group(2).isEmpty() ? 1 : 100);
        if (factor > MAX_SIZE || DECIMAL_COMMA.matcher(options.generation()).find()) {
          throw unreadable(options);
        }
        levels.add(sized(factor, all));
      } else {
        Set<String> named =
            OptionReader.ids(
                "generation", ids.contains(item) ? item : item.replace('+', ','), "Generator", ids);
        levels.add(of(all.stream().filter(row -> named.contains(row.id())).toList(), all));
      }
    }
    if (levels.isEmpty()) {
      throw unreadable(options);
    }
    return levels.stream().distinct().toList();
  }

  private static InvalidInputException unreadable(ProtectionOptions options) {
    return new InvalidInputException(
        "Option generation cannot be \"" + options.generation() + "\".",
        "Give sizes up to 2000% between spaces, as in 0% 50% 100%, with a decimal point.");
  }

  private static Generation sized(double factor, List<Generator> all) {
    if (factor == 0 || factor == 1 || all.isEmpty()) {
      return of(factor == 0 ? List.of() : all, all);
    }
    return new Generation(
        Complaints.number(100 * factor) + "%", all.stream().map(row -> row.times(factor)).toList());
  }

  private static Generation of(List<Generator> some, List<Generator> all) {
    String ids = some.stream().map(Generator::id).collect(Collectors.joining("+"));
    return new Generation(some.isEmpty() ? "none" : some.equals(all) ? "all" : ids, some);
  }

  double ratedKva() {
    return generators.stream().mapToDouble(Generator::ratedKva).sum();
  }
}
