package io.gridrisk.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.ServerSocket;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class PortsTest {
  @Test
  void refusesAPortOnWhichAnotherProgramListens() throws Exception {
    try (ServerSocket other = new ServerSocket(0, 1, Ports.address(0).getAddress());
        Ports ports = new Ports()) {
      assertThatThrownBy(() -> ports.claim(other.getLocalPort()))
          .hasMessageContainingAll("port " + other.getLocalPort(), "--port");
    }
  }

  @Test
  void afterACrashWaitsForThePortToBeClosed() throws Exception {
    try (ServerSocket dying = new ServerSocket(0, 1, Ports.address(0).getAddress());
        Ports ports = new Ports()) {
      int port = dying.getLocalPort();
      FutureTask<Integer> claim = new FutureTask<>(() -> ports.claimAfterCrash(port));
      new Thread(claim).start();
      assertThatThrownBy(() -> claim.get(300, TimeUnit.MILLISECONDS))
          .isInstanceOf(TimeoutException.class);

      dying.close();

      assertThat(claim.get()).isEqualTo(port);
    }
  }

  @Test
  void aClaimHoldsAgainstAnotherLauncherBeforeAnythingListens() {
    try (Ports second = new Ports()) {
      int port;
      try (Ports first = new Ports()) {
        port = first.claim(0);
        assertThatThrownBy(() -> second.claim(port)).isInstanceOf(LaunchException.class);
      }
      assertThat(second.claim(port)).isEqualTo(port);
    }
  }
}
