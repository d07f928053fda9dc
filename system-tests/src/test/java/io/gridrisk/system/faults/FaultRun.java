package io.gridrisk.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.system.Patience;
import io.gridrisk.system.faults.History.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import org.awaitility.core.ConditionTimeoutException;

/** Deals faults one at a time under steady traffic, and audits the stack after each. */
public final class FaultRun {
  private static final int FAULTS_PER_COMPARISON = 10;

  private final Target target;
  private final long seed;
  private final Random random;
  private final History history = new History();
  private final Report report = new Report();
  private final long startNanos = System.nanoTime();
  private final Comparison comparison = new Comparison();
  private final Traffic traffic;

  private FaultRun(Target target, long seed) throws IOException {
    this.target = target;
    this.seed = seed;
    this.random = new Random(seed);
    this.traffic = new Traffic(target, history);
  }

  /**
   * Rewrites the report's file after each fault, and stops at one that the stack does not survive.
   */
  public static Report run(Target target, List<Fault> faults, long seed, Path file)
      throws IOException, InterruptedException, ExecutionException {
    FaultRun run = new FaultRun(target, seed);
    try (Traffic traffic = run.traffic) {
      target.awaitWhole();
      traffic.start(run.random);
      traffic.newWork().get();
      run.deal(faults, file);
    }
    return run.report;
  }

  private void deal(List<Fault> faults, Path file) throws IOException, InterruptedException {
    Saboteur saboteur = new Saboteur(target, traffic, history, random);
    Audit audit = new Audit(target, traffic, history, comparison);
    boolean survives = true;
    for (int number = 1; number <= faults.size() && survives; number++) {
      Report.Entry entry = report.add(faults.get(number - 1));
      boolean last = number == faults.size();
      try {
        entry.recovered(strike(saboteur, faults.get(number - 1)) / 1e9);
        target.awaitWhole();
        if (last) {
          audit.forgetVersions();
        }
        audit.run(entry::blame);
        traffic.requireFlowing();
      } catch (ExecutionException | ConditionTimeoutException e) {
        entry.blame("The stack did not recover: " + e.getMessage());
        survives = false;
      }
      if (last || !survives || number % FAULTS_PER_COMPARISON == 0) {
        comparison.compareWaiting();
      }
      report.restOn(evidence());
      Files.writeString(file, report.toString());
      System.out.println(entry);
    }
    if (report.violations().isEmpty()) {
      assertThat(history.writes).as("acknowledged writes").hasSizeGreaterThan(faults.size());
      assertThat(comparison.compared()).as("compared results").isGreaterThan(faults.size());
    }
  }

  /** Gives the nanoseconds from the blow until work that was asked for after it is done. */
  private long strike(Saboteur saboteur, Fault fault)
      throws IOException, InterruptedException, ExecutionException {
    traffic.prepareForBlow();
    Thread.sleep(random.nextInt(300));
    long blow = System.nanoTime();
    Saboteur.Aftermath aftermath = saboteur.strike(fault);
    history.strikes.add(Span.since(blow));
    try {
      CompletableFuture<Long> done = traffic.newWork();
      watchOutage();
      return done.get() - blow;
    } finally {
      aftermath.settle();
    }
  }

  /** An outage is certain until the last look that finds something missing. */
  private void watchOutage() {
    long from = System.nanoTime();
    AtomicLong to = new AtomicLong(from);
    Patience.await("a process of every kind")
        .pollInterval(Duration.ofMillis(40))
        .until(
            () -> {
              long look = System.nanoTime();
              boolean manned = target.isManned();
              if (!manned) {
                to.set(look);
              }
              return manned;
            });
    history.outages.add(new Span(from, to.get()));
  }

  private String evidence() {
    return ("Seed %d, %d s: %d acknowledged writes, %d studies, %d results compared, %d events heard,"
            + " %d unreadable records, %d probes of which %d within outages.")
        .formatted(
            seed,
            Duration.ofNanos(System.nanoTime() - startNanos).toSeconds(),
            history.writes.size(),
            history.studies.size(),
            comparison.compared(),
            history.streams.values().stream().mapToInt(events -> events.size()).sum(),
            history.unreadable.size(),
            history.probes.size(),
            history.probesInOutages().size());
  }
}
