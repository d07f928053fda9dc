package io.gridrisk.importers.internal.bdgd;

import io.gridrisk.engine.distribution.Remark;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** Gathers the repairs and assumptions by sort, with the elements that each concerns. */
final class Remarks {
  private static final int MAX_NAMED = 10_000;
  private static final int CHARACTERS_PER_REMARK = 4_000;

  /** What was found, and what was done about it. */
  enum Sort {
    NODES_BY_FEEDER("Node ids recur from feeder to feeder, so each feeder's were taken as its own"),
    HEAD_GUESSED(
        "Feeders with no starting node (PAC_INI) in the network are fed at their likeliest head"),
    HEAD_MOVED("Feeders whose breaker lies behind their starting node are fed through it"),
    HEAD_BREAKER_ADDED("Feeders with no head breaker were given one"),
    HEAD_CLOSED("Open switches that would leave their whole feeder dead were closed"),
    FEEDER_EMPTY("Feeders with no network were left out"),
    VOLTAGE_UNKNOWN("Feeders with no known voltage code (TEN_NOM) have no nominal voltage"),
    ID_REPEATED("Elements with a missing or repeated id were given one"),
    DOUBLED_SPAN("Doubled spans, between the same two nodes as another, were left out"),
    DOUBLED_ROW("Switches, regulators and transformers that are listed twice count once"),
    SWITCH_ON_SPAN(
        "Closed switches between the same two nodes as a span were put in series with it"),
    NO_FAR_NODE("Elements with a missing node, or the same one at both ends, lead nowhere"),
    LOOP_SWITCH("Closed loops and joined feeders were opened at a switch, which became a tie"),
    LOOP_CUT("Closed loops and joined feeders with no switch to open were cut at one end of"),
    GAP_CLOSED("Islands within 2 m of their own feeder were joined to it, between the nodes"),
    TIE_BY_GEOMETRY("Open switches whose node ids do not meet were tied to a node within 2 m"),
    OPEN_TO_NOTHING("Open switches with no supply found on one side give no transfer"),
    OTHER_FEEDER(
        "Elements that another feeder supplies than the one they name (CTMT) count with their supply"),
    TRANSFORMER_REVERSED(
        "Reversed transformers, whose PAC_1 is not on the network, are fed at their other node"),
    TRANSFORMER_BY_GEOMETRY(
        "Transformers with no node on the network were joined to a node within 2 m"),
    TRANSFORMER_FUSE(
        "Transformers with no fuse link on record (CAP_ELO) were taken to have a fuse"),
    DEACTIVATED("Deactivated equipment was left out, or is a plain connection if it is closed"),
    SWITCH_TYPE("Devices of an unknown type (TIP_UNID) count as manual switches"),
    SWITCH_STATE("Switches that are neither open nor closed (P_N_OPE) count as closed"),
    SOLID_BLADE("Fuse cutouts with a solid blade count as switches"),
    LENGTH_DRAWN("Spans with no length (COMP) have their drawn length"),
    LENGTH_UNKNOWN("Spans with no length (COMP) and no drawing never fail"),
    CONDUCTOR_UNKNOWN("Conductor types that SEGCON does not give have no impedance or ampacity"),
    CUSTOMER_BY_GEOMETRY(
        "Medium-voltage customers whose node is not on the network were put within 2 m, at"),
    CUSTOMERS_UNPLACED("Customers are left out where the network lacks their transformer or node"),
    MONTHS_ABSENT(
        "Yearly energy, DIC or FIC is too low, since the columns of some months are absent"),
    MIXED_SETS("Loads with customers of several sets (CONJ) count in the commonest");

    private final String text;

    Sort(String text) {
      this.text = text;
    }
  }

  private final List<Remark> sentences = new ArrayList<>();
  private final Map<Sort, Set<String>> named = new EnumMap<>(Sort.class);

  void say(String id, String text) {
    sentences.add(new Remark("bdgd-" + id, text));
  }

  void add(Sort sort, String element) {
    named.computeIfAbsent(sort, key -> new TreeSet<>()).add(element);
  }

  /** A long list goes on in further remarks. */
  List<Remark> all() {
    List<Remark> all = new ArrayList<>(sentences);
    named.forEach(
        (sort, names) -> {
          String id = "bdgd-" + sort.name().toLowerCase(Locale.ROOT).replace('_', '-');
          StringJoiner text = new StringJoiner(", ", sort.text + " (" + names.size() + "): ", ".");
          int part = 1;
          for (String name : names.stream().limit(MAX_NAMED).toList()) {
            if (text.length() > CHARACTERS_PER_REMARK) {
              all.add(new Remark(part == 1 ? id : id + "-" + part, text.toString()));
              text = new StringJoiner(", ", sort.text + " (part " + ++part + "): ", ".");
            }
            text.add(name);
          }
          if (names.size() > MAX_NAMED) {
            text.add("and " + (names.size() - MAX_NAMED) + " more");
          }
          all.add(new Remark(part == 1 ? id : id + "-" + part, text.toString()));
        });
    return all;
  }
}
