package io.gridrisk.contingency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TurnsTest {
  private final Turns turns = new Turns(1);
  private final List<String> done = new CopyOnWriteArrayList<>();
  private final List<Thread> threads = new ArrayList<>();

  @Test
  void theLowestRankGoesFirstAndEqualsInTheOrderOfArrival() throws InterruptedException {
    turns.take(
        0,
        () -> {
          queue(36, "long");
          queue(4, "short");
          queue(4, "short, later");
          queue(12, "middling");
          assertThat(done).isEmpty();
        });
    for (Thread thread : threads) {
      thread.join();
    }

    assertThat(done).containsExactly("short", "short, later", "middling", "long");
  }

  @Test
  void workThatThrowsGivesItsTurnBack() {
    Runnable broken =
        () -> {
          throw new IllegalStateException();
        };

    assertThatIllegalStateException().isThrownBy(() -> turns.take(1, broken));
    turns.take(1, () -> done.add("next"));

    assertThat(done).containsExactly("next");
  }

  private void queue(int rank, String name) {
    Thread thread = new Thread(() -> turns.take(rank, () -> done.add(name)));
    threads.add(thread);
    thread.start();
    while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
      Thread.onSpinWait();
    }
  }
}
