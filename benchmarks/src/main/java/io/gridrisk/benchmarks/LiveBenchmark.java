package io.gridrisk.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletionException;

/** Times edits of a running stack from outside, over HTTP and server-sent events. */
public final class LiveBenchmark {
  private LiveBenchmark() {}

  /** Exits with 0 if every target was met, 1 if one was missed or a check failed, 2 for misuse. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Locale.setDefault(Locale.ROOT);
    List<LiveCase> cases = new ArrayList<>();
    URI running = null;
    boolean quick = false;
    for (String arg : args) {
      Optional<LiveCase> named =
          Arrays.stream(LiveCase.values()).filter(one -> one.label().equals(arg)).findAny();
      if (named.isPresent()) {
        cases.add(named.get());
      } else if (arg.equals("--quick")) {
        quick = true;
      } else if (arg.matches("--port=\\d{1,5}")) {
        running = URI.create("http://127.0.0.1:" + arg.substring("--port=".length()));
      } else {
        usage();
        System.exit(arg.equals("--help") ? 0 : 2);
      }
    }
    if (cases.isEmpty()) {
      cases.addAll(List.of(LiveCase.values()));
    }
    boolean met = false;
    if (running != null) {
      met = run(cases, running, quick);
    } else {
      EmbeddedStack stack = EmbeddedStack.start();
      try {
        met = run(cases, stack.url(), quick);
      } finally {
        stack.stop(!met);
      }
    }
    System.exit(met ? 0 : 1);
  }

  private static boolean run(List<LiveCase> cases, URI url, boolean quick)
      throws InterruptedException {
    boolean met = true;
    for (LiveCase one : cases) {
      System.out.println(one.label() + (quick ? " (quick)" : "") + ": " + one.target);
      try {
        met &= one.run(new Gateway(url), quick);
      } catch (IllegalStateException | CompletionException e) {
        System.out.println("  FAILED: " + e.getMessage());
        met = false;
      }
    }
    return met;
  }

  private static void usage() {
    System.err.println("Usage: benchmarks/live [CASE]... [--quick] [--port=PORT]");
    for (LiveCase one : LiveCase.values()) {
      System.err.printf("  %-12s %s%n", one.label(), one.target);
    }
    System.err.println("  --quick      a tenth of the edits, to see that it works");
    System.err.println("  --port=PORT  use the stack on this port of 127.0.0.1, and start none");
  }
}
