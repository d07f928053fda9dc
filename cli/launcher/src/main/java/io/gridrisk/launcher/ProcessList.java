package io.gridrisk.launcher;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** What a launcher has started, as it records it for {@code status} and for its successor. */
record ProcessList(long launcherPid, String url, List<Entry> entries) {
  private static final ObjectMapper JSON =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  /** A program, with the pid that it last had. */
  record Entry(
      String service, @Nullable Long pid, int port, Probe probe, int restarts, String log) {

    /** The process, unless it has ended or its pid has passed to another. */
    Optional<ProcessHandle> process(DataDirectory data) {
      return Optional.ofNullable(pid)
          .flatMap(ProcessHandle::of)
          .filter(handle -> commandLine(handle).contains(data.programs() + "/"));
    }
  }

  /** Empty if no launcher left a readable list. */
  static Optional<ProcessList> read(DataDirectory data) throws IOException {
    try {
      return Optional.of(JSON.readValue(Files.readAllBytes(data.processList()), ProcessList.class));
    } catch (NoSuchFileException | JsonProcessingException e) {
      return Optional.empty();
    }
  }

  String hostOf(Entry entry) {
    return entry.service().equals("gateway") ? URI.create(url).getHost() : Ports.LOOPBACK;
  }

  void write(DataDirectory data) throws IOException {
    Folders.writePrivate(data.processList(), JSON.writeValueAsString(this));
  }

  /** Ends what a killed launcher left, which as a rule is already shutting down. */
  void endLeftovers(DataDirectory data) {
    List<ProcessHandle> leftovers =
        entries.stream().flatMap(entry -> entry.process(data).stream()).toList();
    leftovers.forEach(ProcessHandle::destroy);
    leftovers.forEach(ProcessList::awaitOrKill);
  }

  /** Gives a process that was told to stop its time, then kills it. */
  static void awaitOrKill(ProcessHandle process) {
    if (!ends(process)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      ends(process);
    }
  }

  private static boolean ends(ProcessHandle process) {
    long deadline = System.nanoTime() + Duration.ofSeconds(Lifeline.GRACE_SECONDS).toNanos();
    // An orphan that no one reaps still counts as alive, but it has no command line.
    while (process.isAlive() && !commandLine(process).isEmpty()) {
      if (System.nanoTime() - deadline > 0) {
        return false;
      }
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
    }
    return true;
  }

  private static String commandLine(ProcessHandle process) {
    return process.info().commandLine().orElse("");
  }
}
