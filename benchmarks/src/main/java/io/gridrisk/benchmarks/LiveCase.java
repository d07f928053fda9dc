package io.gridrisk.benchmarks;

import io.gridrisk.benchmarks.LiveNetwork.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The speed targets of a live network. */
enum LiveCase {
  SMALL("an edit of 3,000 sections reaches a subscriber, p95 within 250 ms", 250, 200),
  UTILITY("the same in a utility of 500,000 sections, p95 within 500 ms", 500, 100),
  STREAM("200 edits a second for a minute, the median lag growing by 100 ms at most", 100, 12_000),
  SUBSCRIBERS("an edit reaches the last of 500 subscribers, p95 within 250 ms", 250, 100),
  BUSY("as small, while long studies fill the workers, p95 within 1 s", 1_000, 100);

  private static final int PER_SECOND = 200;
  private static final int WINDOWS = 6;

  final String target;
  private final int targetMillis;
  private final int edits;

  LiveCase(String target, int targetMillis, int edits) {
    this.target = target;
    this.targetMillis = targetMillis;
    this.edits = edits;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Prints the figures and says whether the target was met. A quick run has a tenth of the edits.
   */
  boolean run(Gateway gateway, boolean quick) throws InterruptedException {
    int count = quick ? edits / 10 : edits;
    try (LiveNetwork network =
        this == UTILITY ? new LiveNetwork(gateway, 100, 1_000) : new LiveNetwork(gateway, 3, 200)) {
      print(network.store(this == SUBSCRIBERS ? 500 : 1));
      List<Timing> warmUp = oneByOne(network, quick ? 3 : 30, () -> {});
      print("first edit: %.0f ms".formatted(warmUp.get(0).eventMillis()));
      double millis =
          switch (this) {
            case STREAM -> lagGrowthMillis(network, count / PER_SECOND);
            case BUSY -> report(whileBusy(gateway, network, count));
            default -> report(oneByOne(network, count, () -> {}));
          };
      print(network.check());
      boolean met = millis <= targetMillis;
      print("%s: %.0f ms against %d".formatted(met ? "met" : "MISSED", millis, targetMillis));
      return met;
    }
  }

  private static List<Timing> oneByOne(LiveNetwork network, int count, Runnable between)
      throws InterruptedException {
    long deadline = System.nanoTime() + Gateway.PATIENCE.toNanos();
    List<Timing> timings = new ArrayList<>();
    while (timings.size() < count && System.nanoTime() - deadline < 0) {
      timings.add(network.edit());
      between.run();
    }
    return timings;
  }

  private static List<Timing> whileBusy(Gateway gateway, LiveNetwork network, int count)
      throws InterruptedException {
    try (LongStudies studies = new LongStudies(gateway)) {
      studies.start();
      int before = studies.keepRunning();
      List<Timing> timings = oneByOne(network, count, studies::keepRunning);
      print("shards of the long studies done meanwhile: " + (studies.keepRunning() - before));
      return timings;
    }
  }

  /** How far the last window's median lag is above the best earlier window's. */
  private static double lagGrowthMillis(LiveNetwork network, int seconds)
      throws InterruptedException {
    network.stream(PER_SECOND, seconds / WINDOWS);
    List<Timing> timings = network.stream(PER_SECOND, seconds);
    report(timings);
    int size = timings.size() / WINDOWS;
    double best = Double.POSITIVE_INFINITY;
    double median = 0;
    for (int i = 0; i < WINDOWS; i++) {
      List<Timing> window = timings.subList(i * size, (i + 1) * size);
      print(spread("from %d s".formatted(i * seconds / WINDOWS), window, Timing::eventMillis));
      median = percentile(window, Timing::eventMillis, 50);
      best = Math.min(best, median);
    }
    return median - best;
  }

  /** Returns the 95th percentile of the time to the event. */
  private static double report(List<Timing> timings) {
    print(spread("to the answer", timings, Timing::answerMillis));
    print(spread("to the event", timings, Timing::eventMillis));
    for (Edits.Kind kind : Edits.Kind.values()) {
      List<Timing> ofKind = timings.stream().filter(timing -> timing.kind() == kind).toList();
      if (!ofKind.isEmpty()) {
        String label = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        print(spread("  " + label, ofKind, Timing::eventMillis));
      }
    }
    return percentile(timings, Timing::eventMillis, 95);
  }

  private static String spread(String what, List<Timing> timings, ToDoubleFunction<Timing> millis) {
    return "%-14s %,6d edits   median %6.0f ms   p95 %6.0f ms   worst %6.0f ms"
        .formatted(
            what,
            timings.size(),
            percentile(timings, millis, 50),
            percentile(timings, millis, 95),
            percentile(timings, millis, 100));
  }

  /** By nearest rank. */
  private static double percentile(
      List<Timing> timings, ToDoubleFunction<Timing> millis, int percent) {
    double[] sorted = timings.stream().mapToDouble(millis).sorted().toArray();
    return sorted[(sorted.length * percent + 99) / 100 - 1];
  }

  private static void print(String line) {
    System.out.println("  " + line);
  }
}
