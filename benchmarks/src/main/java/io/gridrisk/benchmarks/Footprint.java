package io.gridrisk.benchmarks;

import io.gridrisk.benchmarks.EmbeddedStack.Member;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Measures the heap and the disk that a large network takes in a running stack. */
final class Footprint {
  private static final int FEEDERS = 100;
  private static final int TRUNK_SPANS = 1_000;
  private static final int EDITS = 100;

  private final EmbeddedStack stack;
  private final List<Member> members;
  private Map<String, Long> lastBytes = Map.of();

  private Footprint(EmbeddedStack stack) throws IOException {
    this.stack = stack;
    members = stack.members();
  }

  static void measure() throws IOException, InterruptedException {
    EmbeddedStack stack = EmbeddedStack.start();
    boolean failed = true;
    try {
      new Footprint(stack).run();
      failed = false;
    } finally {
      stack.stop(failed);
    }
  }

  private void run() throws IOException, InterruptedException {
    Gateway gateway = new Gateway(stack.url());
    try (LiveNetwork network = new LiveNetwork(gateway, FEEDERS, TRUNK_SPANS)) {
      report("Empty", 0, "");
      String stored = network.store(1);
      network.edit();
      report(stored, FEEDERS * TRUNK_SPANS * 5, "section");
      for (int i = 0; i < EDITS; i++) {
        network.edit();
      }
      report("After " + EDITS + " edits", EDITS, "edit");
    }
  }

  /** Prints what is in use, and what each of so many things has added. */
  private void report(String title, int count, String thing) throws IOException {
    Map<String, Long> bytes = new LinkedHashMap<>();
    for (Member member : members) {
      if (member.service().endsWith("-service") || member.service().equals("gateway")) {
        bytes.put("heap of " + member.service(), liveHeapBytes(member.process()));
      }
    }
    bytes.put("PostgreSQL's tables", diskBytes(stack.data().resolve("postgres/base"), ""));
    bytes.put("Kafka's records", diskBytes(stack.data().resolve("kafka"), "/gridrisk\\..*\\.log"));
    System.out.println(title);
    bytes.forEach(
        (what, now) -> {
          long added = now - lastBytes.getOrDefault(what, 0L);
          String each =
              count == 0 ? "" : "%,12d bytes more for each %s".formatted(added / count, thing);
          System.out.printf("  %-28s %7.1f MB%s%n", what, now / 1e6, each);
        });
    lastBytes = bytes;
  }

  /** The histogram follows a full collection, and ends with its total. */
  private static long liveHeapBytes(ProcessHandle process) throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String histogram =
        Programs.run(jcmd, Long.toString(process.pid()), "GC.class_histogram").strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
  }

  private static long diskBytes(Path folder, String ending) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(path -> path.toString().matches(".*" + ending))
          .mapToLong(path -> path.toFile().length())
          .sum();
    }
  }
}
