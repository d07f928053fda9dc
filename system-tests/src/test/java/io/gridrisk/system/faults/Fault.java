package io.gridrisk.system.faults;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The kinds of fault, with their names in the report. */
public enum Fault {
  WORKER("kill one of two workers"),
  ALL_WORKERS("kill both workers"),
  FROZEN_WORKER("freeze a worker"),
  TOPOLOGY("kill topology-service"),
  INDICES("kill indices-service"),
  GATEWAY("kill the gateway"),
  BROKER("kill the broker"),
  DATABASE("kill PostgreSQL"),
  LAUNCHER("kill the launcher"),
  REPLAY("replay a topic"),
  UNREADABLE("send unreadable records");

  final String label;

  Fault(String label) {
    this.label = label;
  }

  /** Deals from shuffled decks, so that no kind comes again before all have come. */
  public static List<Fault> deal(List<Fault> kinds, int count, long seed) {
    Random random = new Random(seed);
    List<Fault> dealt = new ArrayList<>();
    while (dealt.size() < count) {
      List<Fault> deck = new ArrayList<>(kinds);
      Collections.shuffle(deck, random);
      dealt.addAll(deck);
    }
    return List.copyOf(dealt.subList(0, count));
  }
}
