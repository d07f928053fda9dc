package io.gridrisk.contingency;

import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A worker whose secret topology-service refuses can fetch no model, and so is not ready. */
@Readiness
@Singleton
final class SecretCheck implements HealthCheck {
  private final Peer topology;

  SecretCheck(Peers peers) {
    this.topology = peers.topology();
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("service-secret")
        .status(!topology.refusesSecret().join())
        .build();
  }
}
