package io.gridrisk.engine.substation.nodal;

import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.Substation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** Pairs each event of a result with its definition in Arentz's table V.9 and section V.2.1. */
final class Definitions {
  record Defined(EventIndices indices, Predicate<Set<String>> holds) {}

  private Definitions() {}

  static List<Defined> of(Substation substation, NodalResult result) {
    int terminals = result.terminals().size();
    List<Defined> all = new ArrayList<>();
    all.add(new Defined(result.event("none"), Set::isEmpty));
    all.add(new Defined(result.event("any"), lost -> !lost.isEmpty()));
    all.add(new Defined(result.event("single"), lost -> lost.size() == 1));
    all.add(new Defined(result.event("double"), lost -> lost.size() == 2));
    all.add(new Defined(result.event("halfOrMore"), lost -> 2 * lost.size() >= terminals));
    all.add(new Defined(result.event("total"), lost -> lost.size() == terminals));
    for (String word : List.of("circuit", "generator", "load", "shunt", "sending", "receiving")) {
      String constant = word.toUpperCase(Locale.ROOT);
      List<String> ids =
          substation.elements().stream()
              .filter(
                  e ->
                      constant.equals(e.type().name()) || constant.equals(String.valueOf(e.role())))
              .map(Element::id)
              .toList();
      all.add(new Defined(result.event(word), lost -> ids.stream().anyMatch(lost::contains)));
    }
    for (int i = 0; i < terminals; i++) {
      int n = i;
      EventIndices terminal = result.terminals().get(i);
      all.add(new Defined(terminal, lost -> lost.contains(terminal.id())));
      all.add(new Defined(result.maximumLoss().get(n), lost -> lost.size() <= n));
      all.add(new Defined(result.fragility().get(n + 1), lost -> lost.size() > n));
    }
    return all;
  }
}
