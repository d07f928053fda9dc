package io.gridrisk.formats.internal.grids;

import io.gridrisk.formats.internal.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A column of other people's tables, and the names that it goes by, ours first. */
enum Heading {
  ROW("row"),
  ID("id", "UID"),
  GENERATOR_ROW("generatorRow", "gen_row"),
  GENERATOR("generator", "GEN UID", "unit"),
  BRANCH_ROW("branchRow"),
  BRANCH("branch", "line"),
  BUS("bus", "Bus ID"),
  BUS_NAME("Bus Name"),
  PEAK("peakMw", "MW Load"),
  SHUNT("MW Shunt G"),
  COST("interruptionCostPerMwh", "interruption_cost_usd_per_mwh"),
  AREA("Area"),
  LATITUDE("lat"),
  LONGITUDE("lng"),
  FROM("from", "from_bus", "fbus"),
  TO("to", "to_bus", "tbus"),
  REACTANCE("reactancePu", "x_pu", "X"),
  RATING("ratingMw", "rating_mva", "rate_a_mva", "Cont Rating", "rateA"),
  TAP("Tr Ratio"),
  KIND("kind", "type"),
  CAPACITY("capacityMw", "pmax_mw", "pmax"),
  UNIT_TYPE("Unit Type"),
  FUEL("Fuel", "fuelType"),
  TECHNOLOGY("technology"),
  FAILURES("failuresPerYear", "permanent_outages_per_year", "Perm OutRate"),
  MTTF("mttfHours", "mttf", "mttf_h", "MTTF Hr"),
  OUTAGE_RATE("forcedOutageRate", "FOR"),
  REPAIR("repairHours", "repair_h", "mttr", "mttrHours", "mttr_h", "MTTR Hr", "Duration"),
  REPAIRS("repairsPerYear"),
  HOUR("hour"),
  PERIOD("Period"),
  LOAD_FRACTION("loadPu", "loadShape"),
  LOAD_MW("loadMw"),
  CONTROL_MODE("Control Mode"),
  VOLUME("Max Volume GWh");

  private static final Map<String, Heading> BY_KEY = new HashMap<>();

  static {
    for (Heading heading : values()) {
      heading.names().forEach(name -> BY_KEY.put(Words.key(name), heading));
    }
  }

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> names;

  Heading(String... names) {
    this.names = List.of(names);
  }

  /** Whatever the letter case and punctuation. */
  static @Nullable Heading named(String text) {
    return BY_KEY.get(Words.key(text));
  }

  List<String> names() {
    return names;
  }
}
