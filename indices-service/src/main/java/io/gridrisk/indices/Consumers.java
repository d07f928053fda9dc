package io.gridrisk.indices;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.events.ModelDeleted;
import io.gridrisk.events.ModelStored;
import io.gridrisk.events.Part;
import io.gridrisk.events.RecordRejected;
import io.gridrisk.events.ShardFinished;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.messaging.Inbox;
import io.gridrisk.events.internal.study.PreparedStudies;
import io.gridrisk.events.internal.study.PreparedStudy;
import io.gridrisk.events.internal.study.StudiesInParts;
import io.gridrisk.formats.StudyJson;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Feeds the three topics that this service reads into the ledger. */
@Singleton
final class Consumers {
  private final Inbox inbox;
  private final StudyLedger ledger;
  private final PreparedStudies studies;
  private final StudiesInParts inParts;

  Consumers(Inbox inbox, StudyLedger ledger, PreparedStudies studies, StudiesInParts inParts) {
    this.inParts = inParts;
    this.inbox = inbox;
    this.ledger = ledger;
    this.studies = studies;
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
                    endRound(stored.study(), 0);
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
                      .ifPresent(spec -> endRound(spec, finished.shardsPlanned())));
        });
  }

  @Incoming("dead-letters")
  @Blocking
  public void deadLetter(ConsumerRecord<String, byte[]> record) {
    inbox.receive(record, event -> ledger.fail((RecordRejected) event));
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

  /**
   * Plans or merges. After a crash in here the round's last partial is delivered again, and leads
   * here again.
   */
  private void endRound(StudySpec spec, int shardsDone) {
    Collection<List<Part>> partials = shardsDone == 0 ? List.of() : ledger.partialsOf(spec.id());
    if (partials.size() != shardsDone) {
      return; // The study has ended or moved on meanwhile.
    }
    try {
      take(
          spec,
          shardsDone,
          spec.partsSha256() == null
              ? studies.get(spec).next(spec, partials.stream().map(Part::join))
              : inParts.next(spec, partials.stream().map(Part::join)));
    } catch (InvalidInputException | ProblemException refusal) {
      ledger.refuse(spec.id(), Faults.reason(refusal));
    }
  }

  private void take(StudySpec spec, int shardsDone, PreparedStudy.Step step) {
    StudyResult result = step.result();
    if (result == null || !step.shards().isEmpty()) {
      byte[] soFar = result == null ? null : StudyJson.write(result);
      ledger.continueAfter(shardsDone, spec.id(), step.shards(), soFar, step.convergence());
    } else {
      ledger.finishAfter(
          shardsDone,
          spec.id(),
          spec.partsSha256() == null ? StudyJson.write(result) : null,
          Figures.of(result),
          step.convergence());
    }
  }
}
