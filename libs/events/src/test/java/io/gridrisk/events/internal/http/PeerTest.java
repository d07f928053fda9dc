package io.gridrisk.events.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import org.junit.jupiter.api.Test;

class PeerTest {
  private static final ServiceSecret SECRET = new ServiceSecret("0123456789abcdef");

  @Test
  void onlyARefusalShowsAnotherSecret() throws IOException {
    var address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    HttpServer server = HttpServer.create(address, 0);
    server.createContext(
        "/q/health/live",
        exchange -> {
          String offered = exchange.getRequestHeaders().getFirst(ServiceSecret.HEADER);
          exchange.sendResponseHeaders(SECRET.matches(offered) ? 503 : 401, -1);
          exchange.close();
        });
    server.start();
    URI url = URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    try {
      assertThat(isRefused(url, new ServiceSecret("fedcba9876543210"))).isTrue();
      assertThat(isRefused(url, SECRET)).isFalse();
    } finally {
      server.stop(0);
    }
  }

  private static boolean isRefused(URI url, ServiceSecret secret) {
    return new Peer(HttpClient.newHttpClient(), "peer", url, secret).refusesSecret().join();
  }
}
