package io.gridrisk.importers.internal.bdgd;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The layers that are read, each with its names in the current and the older layout. */
enum Layer {
  FEEDERS("CTMT"),
  SPANS("SSDMT"),
  SWITCHES("UNSEMT"),
  REGULATORS("UNREMT"),
  CAPACITORS("UNCRMT"),
  TRANSFORMERS("UNTRMT|UNTRD"),
  LV_CUSTOMERS("UCBT"),
  MV_CUSTOMERS("UCMT"),
  CONDUCTORS("SEGCON"),
  SETS("CONJ"),
  SUBSTATIONS("SUB");

  private static final Pattern UNUSED =
      word(
          "ARAT|BAR|BASE|BAY|BE|CRVCRG|CTAT|EP|EQ(CR|ME|RE|SE|SIAT|TRAT|TRD|TRM|TRMT|TRS|TRSX)|INDGER"
              + "|PIP|PNT|PONNOT|PT|RAMLIG|SSD[AB]T|UCAT|UG[ABM]T|UN(CR|RE|SE)[AB]T|UNTRAT|UNTRS");

  private final Pattern pattern;

  Layer(String names) {
    pattern = word(names);
  }

  /** Exports put the utility's name or a year around a layer's. */
  private static Pattern word(String names) {
    return Pattern.compile("(?i)(?<![a-z])(" + names + ")(?![a-z])");
  }

  /** The layer that a table or file of this name holds. */
  static @Nullable Layer named(String name) {
    Layer last = null;
    int position = -1;
    for (Layer layer : values()) {
      Matcher found = layer.pattern.matcher(name);
      // "sub" and "conj" also occur in other names, as in SSDMT_sub_north.
      if (found.find() && (layer.isTelling() ? found.start() > position : last == null)) {
        last = layer;
        position = found.start();
      }
    }
    return last;
  }

  /** Whether this names one of BDGD's other layers. */
  static boolean isUnused(String name) {
    return UNUSED.matcher(name).find();
  }

  /** Whether its name is seen only in BDGD. */
  boolean isTelling() {
    return this != SETS && this != SUBSTATIONS;
  }

  boolean holdsCustomers() {
    return this == LV_CUSTOMERS || this == MV_CUSTOMERS;
  }

  /**
   * The layers among a database's tables. UCBT_tab wins over its twin with points. Of other tables
   * of one layer, one under BDGD's own name wins with a warning; the rest may be its parts.
   */
  static Map<Layer, String> among(List<String> tables, String file, Findings findings) {
    Map<Layer, String> found = new EnumMap<>(Layer.class);
    Comparator<String> plainest =
        Comparator.comparing((String name) -> !name.toLowerCase(Locale.ROOT).endsWith("_tab"))
            .thenComparing(String::length)
            .thenComparing(Comparator.naturalOrder());
    for (String table : tables.stream().sorted(plainest).toList()) {
      Layer layer = named(table);
      if (layer == null || !table.matches("(?U)\\w[^\"\\p{Cntrl}]*")) {
        continue;
      }
      String taken = found.putIfAbsent(layer, table);
      if (taken == null || !layer.isTelling() || taken.equalsIgnoreCase(table + "_tab")) {
        continue;
      }
      String cause = "The tables %s and %s are of the same layer".formatted(taken, table);
      String remedy = "If they are its parts, merge them into one table. If not, remove one.";
      if (!layer.pattern.matcher(taken.replaceFirst("(?i)_tab$", "")).matches()) {
        throw new BadInputException(file, cause + ".", remedy);
      }
      findings.warning(Origin.of(file), cause + ", and only the first was read.", remedy);
    }
    return found;
  }
}
