package io.gridrisk.cli;

import io.gridrisk.cli.internal.substation.Design;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.substation.Arrangement;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.formats.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The options from which {@code generate} and {@code compare} build standard arrangements. */
final class ArrangementOptions {
  static final String NAMES =
      "single-bus, sectionalised-bus, main-and-transfer, double-bus, ring, breaker-and-a-half,"
          + " breaker-and-a-third, double-breaker";

  private static final Pattern TERMINAL =
      Pattern.compile("(?:(.+):|([1-9]\\d{0,2})[xX])?\\s*(\\p{L}+)");

  @Option(
      names = "--terminals",
      paramLabel = "LIST",
      split = ",",
      hideParamSyntax = true,
      description =
          "The terminals in the order of their bays, each a circuit, generator, load or shunt, with an id or a count"
              + " if you like: North:circuit,T1:load or 4xcircuit,2xload.")
  List<String> terminals = new ArrayList<>();

  @Option(
      names = "--like",
      paramLabel = "FILE",
      description =
          "A substation that gives the failure data, and the terminals unless they are listed"
              + " (default: the typical data of Arentz, table VI.1).")
  List<String> like = new ArrayList<>();

  boolean given() {
    return !terminals.isEmpty() || !like.isEmpty();
  }

  static String name(Arrangement arrangement) {
    return arrangement.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Takes any letter case and punctuation, and either spelling of sectionalised. */
  static Arrangement named(String name) {
    String key = letters(name).replace("lized", "lised");
    for (Arrangement arrangement : Arrangement.values()) {
      if (letters(arrangement.name()).equals(key)
          || (arrangement == Arrangement.SECTIONALISED_BUS && key.equals("sectionalised"))) {
        return arrangement;
      }
    }
    throw new BadInputException(
        null, "There is no arrangement " + name + ".", "Use one of: " + NAMES + ".");
  }

  /** Reads the options once, to build any number of arrangements. */
  Design design(Inputs inputs, Terminal terminal) {
    if (!given()) {
      throw new BadInputException(
          null,
          "No terminals are given.",
          "Add --terminals 4xcircuit,2xload, or --like with a substation.");
    }
    if (like.isEmpty()) {
      terminal.tell(
          "note: The failure data are typical values (Arentz, table VI.1). --like FILE takes yours.");
      return Design.typical(parseTerminals());
    }
    List<Model> models = inputs.read(like).models();
    if (models.size() != 1 || !(models.get(0) instanceof Substation substation)) {
      throw new BadInputException(
          like.get(0),
          "--like needs just one substation.",
          "Pick one out with gridrisk convert --model.");
    }
    return Design.like(substation, parseTerminals(), terminal::tell);
  }

  private List<Element> parseTerminals() {
    List<Element> parsed = new ArrayList<>();
    Map<ElementType, Integer> counts = new EnumMap<>(ElementType.class);
    for (String item : terminals) {
      Matcher matcher = TERMINAL.matcher(item.strip());
      String word = matcher.matches() ? matcher.group(3).replaceFirst("(?i)s$", "") : "";
      ElementType type =
          Arrays.stream(ElementType.values())
              .filter(t -> t.isTerminal() && t.name().equalsIgnoreCase(word))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          null,
                          "\"" + item + "\" is not a terminal.",
                          "Write circuit, generator, load or shunt, alone or as in North:circuit or 4xcircuit."));
      int count = matcher.group(2) == null ? 1 : Integer.parseInt(matcher.group(2));
      for (int i = 0; i < count; i++) {
        String id =
            matcher.group(1) != null
                ? matcher.group(1).strip()
                : letters(type.name()) + counts.merge(type, 1, Integer::sum);
        parsed.add(Element.of(id, type, null));
      }
    }
    return parsed;
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }
}
