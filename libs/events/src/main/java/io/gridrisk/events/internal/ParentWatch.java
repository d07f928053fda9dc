package io.gridrisk.events.internal;

import io.quarkus.runtime.Quarkus;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.logging.Logger;

/** Ends the service when the launcher is gone, so that a killed launcher leaves no orphans. */
@Singleton
final class ParentWatch {
  private static final Logger LOG = Logger.getLogger(ParentWatch.class);
  private static final Duration GRACE = Duration.ofSeconds(5);

  /** Runs before the wait for the database, and so before {@link Settings} can be injected. */
  void start(@Observes @Initialized(ApplicationScoped.class) Object event) {
    ConfigProvider.getConfig()
        .getOptionalValue("gridrisk.parent-pid", Long.class)
        .ifPresent(
            pid -> {
              Thread thread = new Thread(() -> watch(pid), "parent-watch");
              thread.setDaemon(true);
              thread.start();
            });
  }

  private static void watch(long pid) {
    Optional<ProcessHandle> parent = ProcessHandle.of(pid);
    // A killed process counts as alive until it is reaped, but it loses its children at once.
    boolean direct = ProcessHandle.current().parent().equals(parent);
    while (parent.filter(ProcessHandle::isAlive).isPresent()
        && (!direct || ProcessHandle.current().parent().equals(parent))) {
      Faults.pause(Duration.ofMillis(500));
    }
    LOG.warnf("Process %d is gone, so this service stops.", pid);
    Quarkus.asyncExit();
    Faults.pause(GRACE);
    Runtime.getRuntime().halt(1);
  }
}
