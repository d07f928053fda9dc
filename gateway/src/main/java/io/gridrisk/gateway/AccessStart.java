package io.gridrisk.gateway;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Ends a gateway whose access settings are unsafe or incomplete, before it listens. */
@Singleton
final class AccessStart {
  private static final int BAD_USAGE = 2;

  @Produces
  @Singleton
  AccessSettings read(@ConfigProperty(name = "quarkus.http.host") String address) {
    try {
      return new AccessSettings(System.getenv(), address);
    } catch (IllegalArgumentException refusal) {
      System.err.println(refusal.getMessage());
      // An exit would wait for the start that it is part of.
      Runtime.getRuntime().halt(BAD_USAGE);
      throw refusal;
    }
  }

  /** Comes before the wait for the broker. */
  void check(@Observes @Priority(0) StartupEvent event, AccessSettings settings) {}
}
