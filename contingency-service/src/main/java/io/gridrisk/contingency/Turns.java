package io.gridrisk.contingency;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;

/** Lets a few threads work at once. Of those that wait, the lowest rank goes first. */
final class Turns {
  private record Waiter(int rank, long arrival, CompletableFuture<Boolean> turn) {}

  private final Queue<Waiter> waiting =
      new PriorityQueue<>(Comparator.comparingInt(Waiter::rank).thenComparingLong(Waiter::arrival));
  private int free;
  private long arrivals;

  Turns(int atOnce) {
    free = atOnce;
  }

  void take(int rank, Runnable work) {
    enter(rank).join();
    try {
      work.run();
    } finally {
      handOn();
    }
  }

  private synchronized CompletableFuture<Boolean> enter(int rank) {
    if (free > 0) {
      free--;
      return CompletableFuture.completedFuture(true);
    }
    Waiter waiter = new Waiter(rank, arrivals++, new CompletableFuture<>());
    waiting.add(waiter);
    return waiter.turn();
  }

  private synchronized void handOn() {
    Waiter next = waiting.poll();
    if (next == null) {
      free++;
    } else {
      next.turn().complete(true);
    }
  }
}
