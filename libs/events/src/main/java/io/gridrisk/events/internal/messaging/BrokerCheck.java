package io.gridrisk.events.internal.messaging;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** No service is ready without the broker. */
@Readiness
@Singleton
final class BrokerCheck implements HealthCheck {
  private final Broker broker;

  BrokerCheck(Broker broker) {
    this.broker = broker;
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("broker").status(broker.isUp().join()).build();
  }
}
