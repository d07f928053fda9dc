package io.gridrisk.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps one program running, on a thread of its own, until it is told to stop. */
final class Supervisor {
  private static final Duration FIRST_DELAY = Duration.ofMillis(250);
  private static final Duration LONGEST_DELAY = Duration.ofSeconds(15);

  /** A process that lived this long was not in a crash loop. */
  private static final Duration STEADY = Duration.ofSeconds(30);

  private final Program program;
  private final Log log;
  private final Path workingFolder;
  private final Path temporaryFolder;
  private final Consumer<String> report;
  private final Runnable onStart;
  private final Thread thread;

  private volatile @Nullable Process process;
  private volatile @Nullable LaunchException failure;
  private final AtomicInteger deaths = new AtomicInteger();

  Supervisor(Program program, DataDirectory data, Consumer<String> report, Runnable onStart) {
    this.program = program;
    this.log = new Log(data.logs().resolve(program.name() + ".log"));
    this.workingFolder = data.programs();
    this.temporaryFolder = data.temporary().resolve(program.name());
    this.report = report;
    this.onStart = onStart;
    this.thread = new Thread(this::supervise, program.name());
  }

  /** The wait before a restart, after so many short lives in a row. */
  static Duration backOff(int shortLives) {
    Duration delay = FIRST_DELAY.multipliedBy(1L << Math.min(shortLives, 16));
    return delay.compareTo(LONGEST_DELAY) < 0 ? delay : LONGEST_DELAY;
  }

  void start() {
    thread.start();
  }

  void requestStop() {
    thread.interrupt();
  }

  void awaitStop() throws InterruptedException {
    thread.join();
  }

  Program program() {
    return program;
  }

  Log log() {
    return log;
  }

  int deaths() {
    return deaths.get();
  }

  /** Why the program could not be set up, if so. */
  @Nullable LaunchException failure() {
    return failure;
  }

  boolean isReady() {
    Process current = process;
    return current != null
        && current.isAlive()
        && program.probe().passes(program.host(), program.port());
  }

  /** Whether the process has ended on request, which a JVM tells as 0 or as 128 + SIGTERM. */
  boolean stoppedInOrder() throws InterruptedException {
    Process last = process;
    return last != null
        && last.waitFor(1, TimeUnit.SECONDS)
        && List.of(0, 143).contains(last.exitValue());
  }

  ProcessList.Entry entry() {
    Process current = process;
    return new ProcessList.Entry(
        program.service(),
        current == null ? null : current.pid(),
        program.port(),
        program.probe(),
        deaths(),
        log.file().toString());
  }

  private void supervise() {
    try {
      List<String> command = Lifeline.around(program.prepare(log), program.stopSignal());
      int shortLives = 0;
      while (true) {
        long startNanos = System.nanoTime();
        String end = runOnce(command);
        if (System.nanoTime() - startNanos > STEADY.toNanos()) {
          shortLives = 0;
        }
        Thread.sleep(backOff(shortLives++).toMillis());
        deaths.incrementAndGet();
        report.accept("%s %s; restarting it. See %s".formatted(program.name(), end, log.file()));
        emptyTemporaryFolder();
      }
    } catch (InterruptedException stopRequested) {
      stopProcess();
    } catch (LaunchException e) {
      failure = e;
    } catch (IOException | RuntimeException e) {
      failure = LaunchException.failure("Could not set up %s: %s".formatted(program.name(), e));
    }
  }

  /** Returns how the process ended. */
  private String runOnce(List<String> command) throws InterruptedException {
    try {
      ProcessBuilder builder = log.process(command).directory(workingFolder.toFile());
      builder.environment().putAll(program.environment());
      Process started = builder.start();
      process = started;
      onStart.run();
      while (!started.waitFor(1, TimeUnit.MINUTES)) {
        log.trim();
      }
      return "ended with status " + started.exitValue();
    } catch (IOException e) {
      return "could not be started (" + e.getMessage() + ")";
    }
  }

  /** Each worker that is killed leaves 70 MB of the solver's libraries there. */
  private void emptyTemporaryFolder() {
    try {
      Folders.delete(temporaryFolder);
      Folders.createPrivate(temporaryFolder);
    } catch (IOException e) {
      report.accept("%s could not be emptied: %s".formatted(temporaryFolder, e));
    }
  }

  private void stopProcess() {
    Process current = process;
    if (current == null) {
      return;
    }
    try {
      current.getOutputStream().close();
    } catch (IOException e) {
      current.destroy();
    }
    ProcessList.awaitOrKill(current.toHandle());
  }
}
