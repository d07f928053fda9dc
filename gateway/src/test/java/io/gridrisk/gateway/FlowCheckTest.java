package io.gridrisk.gateway;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class FlowCheckTest {
  private final CompletableFuture<Boolean> frozen = new CompletableFuture<>();

  @Test
  void oneReadyWorkerIsEnoughWhileAnotherIsSilent() {
    assertThat(FlowCheck.any(List.of(frozen, completedFuture(false), completedFuture(true))))
        .isCompletedWithValue(true);
  }

  @Test
  void noWorkerIsReadyOnlyWhenAllHaveSaidSo() {
    CompletableFuture<Boolean> any = FlowCheck.any(List.of(completedFuture(false), frozen));
    assertThat(any).isNotDone();

    frozen.complete(false);

    assertThat(any).isCompletedWithValue(false);
  }
}
