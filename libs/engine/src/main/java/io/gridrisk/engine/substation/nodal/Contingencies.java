package io.gridrisk.engine.substation.nodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Spells out ranked contingencies by id, with what each takes out. */
final class Contingencies {
  private final Network network;
  private final Islands islands;
  private final Switching switching;
  private final long[] normallyLive;
  private final Map<int[], Contingency> described = new TreeMap<>(Arrays::compare);

  Contingencies(NodalSetup setup) {
    network = setup.network();
    islands = new Islands(network, new Outcomes(network, setup.events()));
    switching = new Switching(network, islands);
    normallyLive = islands.liveElements(network.normallyOpen);
  }

  List<Contingency> describe(List<Rankings.Ranked> ranking) {
    return ranking.stream()
        .map(ranked -> described.computeIfAbsent(ranked.codes(), unused -> describe(ranked)))
        .toList();
  }

  private Contingency describe(Rankings.Ranked ranked) {
    switching.outcome(ranked.codes(), ranked.codes().length);
    long[] live = islands.liveElements(switching.out);
    List<String> lost = new ArrayList<>();
    List<String> dead = new ArrayList<>();
    List<String> opened = new ArrayList<>();
    List<String> closed = new ArrayList<>();
    for (int e = 0; e < network.size; e++) {
      boolean normallyOpen = Bits.has(network.normallyOpen, e);
      if (Bits.has(switching.tripped, e) || Bits.has(switching.border, e)) {
        if (!normallyOpen) {
          opened.add(network.id(e));
        }
        continue;
      }
      if (Bits.has(switching.closed, e)) {
        closed.add(network.id(e));
      }
      if (!Bits.has(live, e) && (Bits.has(normallyLive, e) || Bits.has(switching.closed, e))) {
        dead.add(network.id(e));
        if (network.elements.get(e).type().isTerminal()) {
          lost.add(network.id(e));
        }
      }
    }
    List<Contingency.Member> members = new ArrayList<>();
    for (int code : ranked.codes()) {
      members.add(new Contingency.Member(network.id(Codes.element(code)), Codes.stateName(code)));
    }
    return new Contingency(
        List.copyOf(members),
        ranked.probability(),
        ranked.frequencyPerYear(),
        List.copyOf(lost),
        List.copyOf(dead),
        List.copyOf(opened),
        List.copyOf(closed));
  }
}
