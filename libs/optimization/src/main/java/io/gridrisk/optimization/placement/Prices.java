package io.gridrisk.optimization.placement;

import io.gridrisk.engine.StudyType.Option;
import io.gridrisk.engine.distribution.internal.Complaints;
import io.gridrisk.engine.internal.StudyInput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What each kind of equipment costs. The defaults are placeholders of a plausible size. */
final class Prices {
  private static final double MAX_PRICE = 1e12;

  /** The options' names begin with these, by gene from 1. */
  private static final List<String> KINDS = List.of("indicator", "manualSwitch", "automaticSwitch");

  private static final List<String> NOUNS =
      List.of("a fault indicator", "a manual switch", "an automatic switch");

  private static final List<String> ITEMS = List.of("Price", "Installation", "Upkeep");
  private static final List<String> HELP =
      List.of("To buy %s.", "To install %s, new or moved.", "To keep %s for a year.");
  private static final double[][] DEFAULTS = {
    {800, 200, 20}, {2_500, 1_000, 70}, {12_000, 3_000, 300}
  };

  private final double[][] amounts = new double[KINDS.size()][ITEMS.size()];
  private final Map<String, Object> inForce = new LinkedHashMap<>();
  private final List<String> assumed = new ArrayList<>();

  Prices(StudyInput input) {
    for (int kind = 0; kind < KINDS.size(); kind++) {
      for (int item = 0; item < ITEMS.size(); item++) {
        String name = KINDS.get(kind) + ITEMS.get(item);
        amounts[kind][item] = input.number(name, DEFAULTS[kind][item], 0, MAX_PRICE);
        inForce.put(name, amounts[kind][item]);
        if (!input.has(name)) {
          assumed.add(name);
        }
      }
    }
  }

  static List<Option> help() {
    List<Option> help = new ArrayList<>();
    for (int kind = 0; kind < KINDS.size(); kind++) {
      for (int item = 0; item < ITEMS.size(); item++) {
        help.add(
            new Option(
                KINDS.get(kind) + ITEMS.get(item),
                Complaints.number(DEFAULTS[kind][item]),
                HELP.get(item).replace("%s", NOUNS.get(kind))));
      }
    }
    return help;
  }

  /** A movable device that leaves its site is installed elsewhere before another is bought. */
  double investment(byte[] present, byte[] plan) {
    double sum = 0;
    for (int kind = 0; kind < KINDS.size(); kind++) {
      int installed = 0;
      int freed = 0;
      for (int site = 0; site < plan.length; site++) {
        if (plan[site] != present[site]) {
          installed += plan[site] == kind + 1 ? 1 : 0;
          freed += present[site] == kind + 1 ? 1 : 0;
        }
      }
      sum += Math.max(0, installed - freed) * amounts[kind][0] + installed * amounts[kind][1];
    }
    return sum;
  }

  /** Summed by kind, so that plans with as many of each have the same bits. */
  double upkeepPerYear(byte[] plan) {
    int[] counts = new int[KINDS.size() + 1];
    for (byte gene : plan) {
      counts[gene]++;
    }
    double sum = 0;
    for (int kind = 0; kind < KINDS.size(); kind++) {
      sum += counts[kind + 1] * amounts[kind][2];
    }
    return sum;
  }

  Map<String, Object> inForce() {
    return inForce;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Complaints.note(
        warnings, "Option", assumed, "not given, so a placeholder is used. Give your own prices.");
    return warnings;
  }
}
