package io.gridrisk.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.benchmarks.EmbeddedStack.Member;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Times a long study through the services with one worker and with two, each on one core. */
public final class ScaleBenchmark {
  private static final double TARGET = 1.7;
  private static final int ORDER = 4;
  private static final int WARM_UPS = 5;

  private ScaleBenchmark() {}

  private record Run(double seconds, JsonNode result) {}

  /** Exits with 0 if the target was met with equal results, 1 if not, 2 for misuse. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Locale.setDefault(Locale.ROOT);
    if (List.of(args).equals(List.of("footprint"))) {
      Footprint.measure();
      System.exit(0);
    } else if (args.length > 0) {
      System.err.println("Usage: benchmarks/scale [footprint]");
      System.exit(2);
    }
    Run two = run(2);
    Run one = run(1);
    double speedUp = one.seconds() / two.seconds();
    boolean equal = one.result().equals(two.result());
    System.out.printf(
        "Two workers are %.2f times as fast as one (target %.1f). The results %s.%n",
        speedUp, TARGET, equal ? "are equal" : "DIFFER");
    System.exit(equal && speedUp >= TARGET ? 0 : 1);
  }

  private static Run run(int count) throws IOException, InterruptedException {
    EmbeddedStack stack = EmbeddedStack.start(count, Map.of("WORKER_THREADS", "1"));
    boolean failed = true;
    try {
      List<Member> members = stack.members();
      List<ProcessHandle> workers =
          members.stream()
              .filter(member -> member.service().equals("contingency-service"))
              .map(Member::process)
              .toList();
      for (int core = 0; core < count; core++) {
        Programs.run(
            "taskset",
            "--all-tasks",
            "--cpu-list",
            "--pid",
            Integer.toString(core),
            Long.toString(workers.get(core).pid()));
      }
      LongStudies studies = new LongStudies(new Gateway(stack.url()), "ivaipora");
      for (int i = 0; i < WARM_UPS; i++) {
        studies.runOne(ORDER - 1);
      }
      Run run = time(studies, workers, stack.up());
      failed = false;
      return run;
    } finally {
      stack.stop(failed);
    }
  }

  private static Run time(LongStudies studies, List<ProcessHandle> workers, Process up)
      throws InterruptedException {
    List<ProcessHandle> others =
        Stream.concat(Stream.of(up.toHandle(), ProcessHandle.current()), up.descendants())
            .filter(process -> !workers.contains(process))
            .toList();
    double workersBefore = cpuSeconds(workers);
    double othersBefore = cpuSeconds(others);
    long start = System.nanoTime();
    JsonNode study = studies.runOne(ORDER);
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf(
        "Workers: %d. %d shards in %.1f s. Processor time: %.1f s in the workers, %.1f s in all else.%n",
        workers.size(),
        study.path("shardsDone").asInt(),
        seconds,
        cpuSeconds(workers) - workersBefore,
        cpuSeconds(others) - othersBefore);
    return new Run(seconds, study.required("result"));
  }

  private static double cpuSeconds(List<ProcessHandle> processes) {
    return processes.stream()
            .mapToLong(
                process -> process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis())
            .sum()
        / 1e3;
  }
}
