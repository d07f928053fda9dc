package io.gridrisk.system.dashboard;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A cable on loopback between the browser and the gateway, which a test can pull out. */
final class Relay implements AutoCloseable {
  private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Socket> sockets = new ArrayList<>();
  private boolean plugged = true;

  Relay(URI gateway) throws IOException {
    inBackground(
        () -> {
          while (!server.isClosed()) {
            connect(server.accept(), gateway);
          }
        });
  }

  URI url() {
    return URI.create("http://localhost:" + server.getLocalPort());
  }

  synchronized void unplug() throws IOException {
    plugged = false;
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  synchronized void plugIn() {
    plugged = true;
  }

  private synchronized void connect(Socket browser, URI gateway) throws IOException {
    if (!plugged) {
      browser.close();
      return;
    }
    Socket service = new Socket(gateway.getHost(), gateway.getPort());
    sockets.addAll(List.of(browser, service));
    inBackground(() -> copy(browser, service));
    inBackground(() -> copy(service, browser));
  }

  private static void copy(Socket from, Socket to) throws IOException {
    try (to) {
      from.getInputStream().transferTo(to.getOutputStream());
    }
  }

  private void inBackground(Task task) {
    threads.execute(
        () -> {
          try {
            task.run();
          } catch (IOException closed) {
            // A closed socket is how each task ends.
          }
        });
  }

  private interface Task {
    void run() throws IOException;
  }

  @Override
  public void close() throws IOException {
    server.close();
    unplug();
    threads.shutdownNow();
  }
}
