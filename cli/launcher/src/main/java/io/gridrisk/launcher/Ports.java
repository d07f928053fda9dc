package io.gridrisk.launcher;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The loopback ports of one stack. A TCP port lies unbound while its process starts or restarts, so
 * each is claimed by holding the UDP port of the same number, which other launchers respect.
 */
final class Ports implements AutoCloseable {
  static final String LOOPBACK = "127.0.0.1";

  // Below the ranges from which Linux and macOS give ports to outgoing connections.
  private static final int FIRST = 20_000;
  private static final int END = 32_768;
  private static final int ATTEMPTS = 1_000;
  private static final int ATTEMPTS_AFTER_CRASH = 100;

  private final List<DatagramSocket> claims = new ArrayList<>();

  @SuppressWarnings("AddressSelection") // A literal names one address.
  static InetSocketAddress address(int port) {
    return new InetSocketAddress(LOOPBACK, port);
  }

  /** Claims the port that the user asked for, or any if that is 0. */
  int claim(int port) {
    if (port == 0) {
      return claimAny();
    }
    try {
      return bind(port);
    } catch (IOException e) {
      throw LaunchException.usage(
          "Cannot listen on port %d: %s. Choose another with --port."
              .formatted(port, e.getMessage()));
    }
  }

  /**
   * A process that has just ended, and so has no command line, may not yet have closed its port.
   */
  int claimAfterCrash(int port) throws InterruptedException {
    for (int attempt = 0; port != 0 && attempt < ATTEMPTS_AFTER_CRASH; attempt++) {
      try {
        return bind(port);
      } catch (IOException stillHeld) {
        Thread.sleep(100);
      }
    }
    return claim(port);
  }

  int claimAny() {
    for (int attempt = 1; ; attempt++) {
      try {
        return bind(ThreadLocalRandom.current().nextInt(FIRST, END));
      } catch (IOException e) {
        if (attempt == ATTEMPTS) {
          throw LaunchException.failure("Found no free port on loopback: " + e.getMessage());
        }
      }
    }
  }

  private int bind(int port) throws IOException {
    InetSocketAddress address = address(port);
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(address);
      claims.add(new DatagramSocket(address));
      return port;
    }
  }

  @Override
  public void close() {
    claims.forEach(DatagramSocket::close);
  }
}
