package io.gridrisk.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupervisorTest {
  private static final Duration LIMIT = Duration.ofMinutes(2);

  private record Script(String text, String stopSignal) implements Program {
    @Override
    public String service() {
      return "script";
    }

    @Override
    public int port() {
      return 0;
    }

    @Override
    public Probe probe() {
      return Probe.PORT;
    }

    @Override
    public List<String> prepare(Log log) {
      return List.of("sh", "-c", text);
    }
  }

  @TempDir Path folder;

  private final List<String> reports = new CopyOnWriteArrayList<>();

  @Test
  void restartsAProcessThatEndsAndSaysWhy() throws Exception {
    Supervisor supervisor = start(new Script("echo out of disk >&2; exit 3", "TERM"));

    await().atMost(LIMIT).until(() -> reports.size() >= 2);
    stop(supervisor);

    assertThat(reports.get(0)).startsWith("script ended with status 3");
    assertThat(supervisor.log().tail()).contains("out of disk\n  out of disk");
  }

  @Test
  void aRestartedProcessFindsNothingThatTheLastOneLeft() throws Exception {
    Path temporary =
        Files.createDirectories(DataDirectory.at(folder).temporary().resolve("script"));
    Supervisor supervisor =
        start(
            new Script(
                "cd '%s' && echo \"found [$(ls)]\" && touch solver".formatted(temporary), "TERM"));

    await().atMost(LIMIT).until(() -> reports.size() >= 2);
    stop(supervisor);

    assertThat(supervisor.log().tail()).contains("found []\n  found []").doesNotContain("[solver]");
  }

  @Test
  void stopsAProcessWithTheSignalThatItAsksFor() throws Exception {
    Supervisor supervisor =
        start(
            new Script(
                "trap 'echo tidied up; exit' USR1; touch begun; while :; do sleep 0.1; done",
                "USR1"));
    await().atMost(LIMIT).until(() -> Files.exists(folder.resolve("programs/begun")));

    stop(supervisor);

    assertThat(supervisor.log().tail()).endsWith("tidied up");
    assertThat(reports).isEmpty();
  }

  @Test
  void waitsTwiceAsLongEachTimeUpToALimit() {
    assertThat(IntStream.of(0, 1, 2, 6, 1000).mapToObj(n -> Supervisor.backOff(n).toMillis()))
        .containsExactly(250L, 500L, 1000L, 15_000L, 15_000L);
  }

  private Supervisor start(Program program) throws Exception {
    DataDirectory data = DataDirectory.at(folder);
    Files.createDirectories(data.logs());
    Files.createDirectories(data.programs());
    Supervisor supervisor = new Supervisor(program, data, reports::add, () -> {});
    supervisor.start();
    return supervisor;
  }

  private static void stop(Supervisor supervisor) throws InterruptedException {
    supervisor.requestStop();
    supervisor.awaitStop();
  }
}
