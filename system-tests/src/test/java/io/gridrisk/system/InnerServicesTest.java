package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The three services behind the gateway, called directly. */
class InnerServicesTest {
  private static final String HEADER = "GridRisk-Service-Secret";

  private final RunningStack stack = SharedStack.get();

  @ParameterizedTest
  @ValueSource(strings = {"topology-service", "contingency-service", "indices-service"})
  void onlyMonitorsGetInWithoutTheSecret(String service) {
    Gateway inner = new Gateway(URI.create("http://127.0.0.1:" + stack.port(service)));
    ProblemDocuments.of(inner.request().get("/models"), 401);
    ProblemDocuments.of(inner.sending("{").put("/models/inner"), 401);
    ProblemDocuments.of(inner.request().get("/q/health/../../models"), 401);
    ProblemDocuments.of(inner.request().header(HEADER, "another").get("/models"), 401);
    ProblemDocuments.of(inner.request().header(HEADER, "another").get("/q/health/ready"), 401);
    ProblemDocuments.of(inner.request().header(HEADER, stack.secret()).get("/no-route"), 404);
    assertThat(inner.request().get("/q/health/live").statusCode()).isEqualTo(200);
    assertThat(inner.request().get("/q/metrics").statusCode()).isEqualTo(200);
  }

  @Test
  void theSecretIsTheOwnersAlone() throws IOException {
    assertThat(Files.getPosixFilePermissions(stack.data().resolve("service.secret")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assertThat(stack.gateway().request().get("/api/models").headers().toString())
        .doesNotContain(stack.secret());
    try (Stream<Path> logs = Files.list(stack.data().resolve("logs"))) {
      assertThat(logs).isNotEmpty().noneMatch(log -> Repository.read(log).contains(stack.secret()));
    }
  }
}
