package io.gridrisk.launcher;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;

/** How to ask a process whether it is ready. */
enum Probe {
  /** It accepts connections. */
  PORT,
  /** Its readiness check passes. */
  HEALTH;

  private static final int TIMEOUT_MILLIS = 10_000;

  static URI url(int port) {
    return url(Ports.LOOPBACK, port);
  }

  static URI url(String host, int port) {
    return URI.create("http://" + host + ":" + port);
  }

  boolean passes(String host, int port) {
    try {
      return this == PORT ? accepts(port) : isHealthy(host, port);
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean accepts(int port) throws IOException {
    try (Socket socket = new Socket(Proxy.NO_PROXY)) {
      socket.connect(Ports.address(port), TIMEOUT_MILLIS);
      return true;
    }
  }

  private static boolean isHealthy(String host, int port) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection)
            url(host, port).resolve("/q/health/ready").toURL().openConnection(Proxy.NO_PROXY);
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    try {
      return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
    } finally {
      connection.disconnect();
    }
  }
}
