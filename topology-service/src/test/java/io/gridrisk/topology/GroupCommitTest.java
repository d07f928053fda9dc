package io.gridrisk.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class GroupCommitTest {
  private final List<List<String>> committed = new CopyOnWriteArrayList<>();
  private final Map<String, String> faults = new ConcurrentHashMap<>();
  private final CompletableFuture<Boolean> gate = new CompletableFuture<>();
  private final GroupCommit<String> commits =
      new GroupCommit<>(
          (key, group) -> {
            gate.join();
            if (group.contains("bad")) {
              throw new GroupCommit.JobFailedException(
                  group.indexOf("bad"), new IllegalArgumentException("refused"));
            }
            if (group.contains("unfit")) {
              throw new IllegalStateException("not committed");
            }
            committed.add(group);
          });

  @Test
  void jobsThatWaitShareOneTransactionInOrder() throws InterruptedException {
    runBehindTheFirst("first", "a", "b", "c");

    assertThat(committed).containsExactly(List.of("first"), List.of("a", "b", "c"));
    assertThat(faults).isEmpty();
  }

  @Test
  void aJobThatFailsTakesNoOtherWithIt() throws InterruptedException {
    runBehindTheFirst("first", "a", "b", "bad", "c", "d");

    assertThat(committed).containsExactly(List.of("first"), List.of("a", "b"), List.of("c", "d"));
    assertThat(faults).isEqualTo(Map.of("bad", "refused"));
  }

  @Test
  void aFailureThatNamesNoJobIsTracedToIt() throws InterruptedException {
    runBehindTheFirst("first", "a", "unfit", "b", "c");

    assertThat(committed).containsExactly(List.of("first"), List.of("a"), List.of("b", "c"));
    assertThat(faults).isEqualTo(Map.of("unfit", "not committed"));
  }

  private void runBehindTheFirst(String... jobs) throws InterruptedException {
    List<Thread> threads = new ArrayList<>();
    for (String job : jobs) {
      Thread thread = new Thread(() -> commits.run("model", job));
      thread.setUncaughtExceptionHandler((failed, fault) -> faults.put(job, fault.getMessage()));
      thread.start();
      while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
        Thread.sleep(1);
      }
      threads.add(thread);
    }
    gate.complete(true);
    for (Thread thread : threads) {
      thread.join();
    }
  }
}
