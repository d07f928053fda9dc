package io.gridrisk.engine.distribution.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * The blocks that one fault has taken out, in ranges by when they come back. Stages are entered
 * from the last to the first, and a block is back from the earliest after which it stays fed.
 */
final class Waiting {
  private record Group(int from, int to, int stage, Step step, int tie, double hours) {
    Group part(int first, int after) {
      return new Group(first, after, stage, step, tie, hours);
    }
  }

  private List<Group> groups = new ArrayList<>();
  private List<Group> spare = new ArrayList<>();

  void start(int from, int to, int stages) {
    groups.clear();
    groups.add(new Group(from, to, stages, Step.REPAIR, Wiring.NONE, Switchgear.NEVER));
  }

  /** Whether any block comes back sooner for the ranges, ascending, that this stage feeds. */
  boolean restore(int stage, List<Pickups.Range> fed, double hours) {
    boolean sooner = false;
    int first = 0;
    spare.clear();
    for (int g = 0; g < groups.size(); g++) {
      Group group = groups.get(g);
      int at = group.from();
      while (first < fed.size() && fed.get(first).to() <= at) {
        first++;
      }
      for (int i = first;
          group.stage() == stage + 1 && i < fed.size() && fed.get(i).from() < group.to();
          i++) {
        Pickups.Range range = fed.get(i);
        int from = Math.max(at, range.from());
        int to = Math.min(group.to(), range.to());
        if (from < to) {
          if (at < from) {
            spare.add(group.part(at, from));
          }
          spare.add(new Group(from, to, stage, range.step(), range.tie(), hours));
          at = to;
          sooner = true;
        }
      }
      if (at < group.to()) {
        spare.add(at == group.from() ? group : group.part(at, group.to()));
      }
    }
    List<Group> old = groups;
    groups = spare;
    spare = old;
    return sooner;
  }

  void writeTo(Responses responses) {
    for (int g = 0; g < groups.size(); g++) {
      Group group = groups.get(g);
      responses.addGroup(group.from(), group.to(), group.step(), group.tie(), group.hours());
    }
  }
}
