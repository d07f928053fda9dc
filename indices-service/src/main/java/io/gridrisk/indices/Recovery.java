package io.gridrisk.indices;

import static java.util.stream.Collectors.joining;

import io.gridrisk.events.ModelDeleted;
import io.gridrisk.events.ShardRequested;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.Topics;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.MemoryWatch;
import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import io.gridrisk.events.internal.messaging.Broker;
import io.gridrisk.events.internal.study.Head;
import jakarta.inject.Singleton;
import java.net.http.HttpRequest;
import java.util.List;
import org.jboss.logging.Logger;

/**
 * Asks again for what was on its way through Kafka, when Kafka may no longer have it: after a
 * restore, on new topics, or after a stop so long that records could have expired. Any step may be
 * repeated.
 */
@Singleton
final class Recovery {
  private static final Logger LOG = Logger.getLogger(Recovery.class);
  private static final List<String> CARRYING_WORK =
      List.of(Topics.MODELS, Topics.LIVE_SHARDS, Topics.BATCH_SHARDS, Topics.EQUIVALENT_STATES);

  private final Broker broker;
  private final Rows rows;
  private final Peer topology;
  private final StudyLedger ledger;
  private final Rounds rounds;

  Recovery(Broker broker, Rows rows, Peers peers, StudyLedger ledger, Rounds rounds) {
    this.broker = broker;
    this.rows = rows;
    this.topology = peers.topology();
    this.ledger = ledger;
    this.rounds = rounds;
  }

  void runIfNeeded() {
    String topicIds =
        broker.describe(CARRYING_WORK).stream()
            .map(topic -> topic.topicId().toString())
            .collect(joining(" "));
    if (exists(
        "select from broker_seen where topic_ids <> ? or seen_at < now() - interval '1 day'",
        topicIds)) {
      for (Head head : Json.read(topology.fetch(topology.request("/heads")), Head[].class)) {
        catchUpWith(head);
      }
      // Read last, since an event that was left in an outbox may just have opened a study.
      List<StudySpec> running =
          rows.select(
              "select spec from study where status = 'RUNNING' order by default_study desc, created_at",
              row -> Json.read(row.getString(1), StudySpec.class));
      running.forEach(this::restart);
      LOG.infof("Kafka may have lost work, so %d running studies began again.", running.size());
    }
    rows.change(
        """
        insert into broker_seen (topic_ids) values (?)
        on conflict (only_row) do update set topic_ids = excluded.topic_ids, seen_at = now()
        """,
        topicIds);
  }

  private void catchUpWith(Head head) {
    String id = head.modelId();
    if (head.deletedVersion() > 0
        && !exists(
            "select from model_progress where id = ? and deleted_version >= ?",
            id,
            head.deletedVersion())) {
      ledger.forget(new ModelDeleted(id, head.deletedVersion()));
    }
    if (head.version() > head.deletedVersion()
        && !exists(
            "select from study where model_id = ? and version = ? and default_study",
            id,
            head.version())) {
      topology.fetch(
          topology.request("/heads/%s/announcement", id).POST(HttpRequest.BodyPublishers.noBody()));
    }
  }

  /** From its first round, since this release may not plan or read shards as the last one did. */
  private void restart(StudySpec spec) {
    try {
      List<ShardRequested> shards = rounds.first(spec);
      ledger.restart(spec.id(), shards);
      if (shards.isEmpty()) {
        rounds.end(spec, 0);
      }
    } catch (RuntimeException | OutOfMemoryError fault) {
      if (Faults.willPass(fault)) {
        throw fault;
      }
      ledger.refuse(spec.id(), Faults.reason(fault));
      MemoryWatch.notice(fault);
    }
  }

  private boolean exists(String query, Object... values) {
    return !rows.select(query, row -> true, values).isEmpty();
  }
}
