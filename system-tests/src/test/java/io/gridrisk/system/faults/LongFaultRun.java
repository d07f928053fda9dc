package io.gridrisk.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.system.Repository;
import io.gridrisk.system.RunningStack;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The long run of docs/faults.md. It runs only when it is named. */
class LongFaultRun {
  @Test
  void nothingIsViolated() throws Exception {
    long seed = Long.getLong("seed", 1);
    String named = System.getProperty("kinds");
    List<Fault> kinds =
        named == null
            ? List.of(Fault.values())
            : Stream.of(named.split(",")).map(Fault::valueOf).toList();
    List<Fault> faults = Fault.deal(kinds, Integer.getInteger("faults", 100), seed);
    Path file = Repository.ROOT.resolve("system-tests/target/faults.md");
    Map<String, String> fewExamples =
        Map.of("JAVA_OPTS", "-Dgridrisk.examples=examples/aschidamini-8");

    try (Target target =
        new Target(
            RunningStack.start(Repository.scratch("faults"), 0, Target.WORKERS, fewExamples))) {
      Report report = FaultRun.run(target, faults, seed, file);

      System.out.println(report);
      assertThat(report.violations()).isEmpty();
    }
  }
}
