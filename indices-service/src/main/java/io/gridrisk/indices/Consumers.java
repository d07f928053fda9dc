package io.gridrisk.indices;

import io.gridrisk.events.ModelDeleted;
import io.gridrisk.events.ModelStored;
import io.gridrisk.events.RecordRejected;
import io.gridrisk.events.ShardFinished;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.internal.messaging.Inbox;
import io.gridrisk.events.internal.study.StudiesInParts;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Feeds the three topics that this service reads into the ledger. */
@Singleton
final class Consumers {
  private final Inbox inbox;
  private final StudyLedger ledger;
  private final Rounds rounds;
  private final DeadLetters letters;
  private final StudiesInParts inParts;

  Consumers(
      Inbox inbox, StudyLedger ledger, Rounds rounds, DeadLetters letters, StudiesInParts inParts) {
    this.inParts = inParts;
    this.inbox = inbox;
    this.ledger = ledger;
    this.rounds = rounds;
    this.letters = letters;
  }

  @Incoming("models")
  @Blocking
  public void model(ConsumerRecord<String, byte[]> record) {
    inbox.receive(
        record,
        event -> {
          if (event instanceof ModelDeleted deleted) {
            ledger.forget(deleted);
          } else if (event instanceof ModelStored stored) {
            inSteps(
                stored.study(),
                () -> {
                  if (ledger.follow(stored)) {
                    rounds.end(stored.study(), 0);
                  }
                });
          }
        });
  }

  @Incoming("partials")
  @Blocking(value = "partials", ordered = false)
  public void partial(ConsumerRecord<String, byte[]> record) {
    inbox.receive(
        record,
        event -> {
          ShardFinished finished = (ShardFinished) event;
          inSteps(
              finished.study(),
              () ->
                  ledger
                      .count(finished)
                      .ifPresent(spec -> rounds.end(spec, finished.shardsPlanned())));
        });
  }

  @Incoming("dead-letters")
  @Blocking
  public void deadLetter(ConsumerRecord<String, byte[]> record) {
    inbox.receive(
        record,
        event -> {
          // In this order, a letter that can be replayed has already failed its study.
          try {
            ledger.fail((RecordRejected) event);
          } finally {
            letters.add((RecordRejected) event, Instant.ofEpochMilli(record.timestamp()));
          }
        });
  }

  /**
   * A study in parts plans and merges in no time, so its steps share a transaction and wait for the
   * disk once. Any other plans and merges with no lock held.
   */
  private void inSteps(StudySpec spec, Runnable steps) {
    if (spec.partsSha256() != null && inParts.fetchList(spec)) {
      QuarkusTransaction.requiringNew().run(steps);
    } else {
      steps.run();
    }
  }
}
