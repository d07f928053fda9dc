package io.gridrisk.topology.gis;

import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.MemoryWatch;
import io.gridrisk.events.internal.messaging.Inbox;
import io.gridrisk.formats.internal.Heap;
import io.gridrisk.importers.internal.gis.Feed;
import io.gridrisk.importers.internal.gis.Mapping;
import io.gridrisk.topology.FedModels;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Runs a thread for each link whose lease this replica holds. */
@Singleton
final class Followers {
  private static final Logger LOG = Logger.getLogger(Followers.class);
  private static final Duration PAUSE = Duration.ofSeconds(2);

  private final UUID replica = UUID.randomUUID();
  private final Set<Links.Lease> held = ConcurrentHashMap.newKeySet();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final Links links;
  private final FedModels models;
  private final Inbox inbox;
  private final Map<String, Object> kafka;

  Followers(
      Links links,
      FedModels models,
      Inbox inbox,
      @Identifier("default-kafka-broker") Map<String, Object> kafka) {
    this.links = links;
    this.models = models;
    this.inbox = inbox;
    this.kafka = kafka;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task catches its own faults.
  void start(@Observes StartupEvent event) {
    timer.scheduleWithFixedDelay(this::renew, 0, PAUSE.toMillis(), TimeUnit.MILLISECONDS);
  }

  void stop(@Observes ShutdownEvent event) {
    timer.shutdownNow();
    held.clear();
  }

  /** Takes up a change of the links at once. */
  void wake() {
    timer.execute(this::renew);
  }

  private void renew() {
    try {
      List<Links.Lease> leases = links.lease(replica);
      held.retainAll(leases);
      for (Links.Lease lease : leases) {
        if (held.add(lease)) {
          Thread thread = new Thread(() -> follow(lease), "gis-" + lease.modelId());
          thread.setDaemon(true);
          thread.start();
        }
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      MemoryWatch.notice(e);
      LOG.debugf("The links to GISs will be read again: %s", Faults.reason(e));
    }
  }

  private void follow(Links.Lease lease) {
    while (held.contains(lease)) {
      try {
        followUntilFault(lease);
      } catch (RuntimeException | VirtualMachineError fault) {
        // The service goes on even if memory ran out, as the same snapshot would end every restart.
        if (held.contains(lease)) {
          report(lease, fault);
        }
      }
      Faults.pause(PAUSE);
    }
  }

  private void followUntilFault(Links.Lease lease) {
    Links.Link link = links.of(lease.modelId());
    if (link == null) {
      return;
    }
    Mapping mapping = Mapping.of(link.mapping(), models.kindOf(lease.modelId()));
    try (Follower follower = new Follower(lease, mapping, links, models, inbox, kafka)) {
      while (held.contains(lease)) {
        follower.step();
      }
    }
  }

  private void report(Links.Lease lease, Throwable fault) {
    String problem = "The GIS is not being followed, and is tried again. " + Faults.reason(fault);
    LOG.warnf(
        Faults.willPass(fault) || Heap.ranOut(fault) ? null : fault,
        "Model %s: %s",
        lease.modelId(),
        problem);
    try {
      links.show(lease, new Feed.State(0, false, 0, 0, Set.of(), problem));
      if (!Faults.willPass(fault)) {
        models.markStale(lease.modelId(), problem, () -> links.save(lease, Map.of()));
      }
    } catch (RuntimeException e) {
      LOG.debugf("The problem could not be stored: %s", Faults.reason(e));
    }
  }
}
