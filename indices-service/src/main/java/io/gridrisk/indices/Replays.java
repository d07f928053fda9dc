package io.gridrisk.indices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.events.ChangesRequested;
import io.gridrisk.events.CloudEvent;
import io.gridrisk.events.Event;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.StudyStatus;
import io.gridrisk.events.StudyUpdated;
import io.gridrisk.events.Topics;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.audit.AuditTrail;
import io.gridrisk.events.internal.audit.Author;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.messaging.Outbox;
import io.gridrisk.indices.DeadLetters.Letter;
import io.gridrisk.indices.DeadLetters.Replay;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Does again what a dead letter kept from being done. A letter is replayed once. */
@Singleton
final class Replays {
  private final DeadLetters letters;
  private final StudyLedger ledger;
  private final StudyViews views;
  private final Rounds rounds;
  private final Outbox outbox;
  private final AuditTrail trail;

  Replays(
      DeadLetters letters,
      StudyLedger ledger,
      StudyViews views,
      Rounds rounds,
      Outbox outbox,
      AuditTrail trail) {
    this.trail = trail;
    this.letters = letters;
    this.ledger = ledger;
    this.views = views;
    this.rounds = rounds;
    this.outbox = outbox;
  }

  void replay(Letter letter) {
    if (letter.replay() != null) {
      return;
    }
    UUID studyId = letter.summary().studyId();
    Supplier<Replay> work = studyId == null ? resending(letter) : rerunning(studyId);
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              letters.awaitTurn();
              if (letters.find(letter.id()).filter(now -> now.replay() == null).isPresent()) {
                Replay replay = work.get();
                letters.markReplayed(letter, replay);
                var detail = Map.of("deadLetterId", letter.id(), "outcome", replay.outcome());
                trail.record(Author.ofRequest(), "deadLetter.replayed", null, null, detail);
              }
            });
  }

  /**
   * A study that has ended stays so, and its partials are gone. So a new one asks the same question
   * of the same versions, under an id that any other letter of the failed study arrives at too.
   */
  private Supplier<Replay> rerunning(UUID failedId) {
    UUID id = UUID.nameUUIDFromBytes(("replay of " + failedId).getBytes(UTF_8));
    Replay rerun = done("rerun", "The study was started again as " + id + ".", id);
    if (views.spec(id).isPresent()) {
      return () -> rerun;
    }
    StudySpec failed = views.spec(failedId).orElse(null);
    StudyUpdated state = views.state(failedId).orElse(null);
    if (failed == null || state == null) {
      return () -> done("unneeded", "The study is not stored.", null);
    }
    if (state.status() != StudyStatus.FAILED) {
      return () -> done("unneeded", "The study's status is " + state.status().label() + ".", null);
    }
    StudySpec again =
        new StudySpec(
            id,
            failed.type(),
            failed.modelId(),
            failed.defaultStudy(),
            failed.options(),
            failed.models(),
            failed.partsSha256());
    var shards = rounds.first(again);
    return () -> {
      if (!ledger.startInPlaceOf(failedId, again, shards)) {
        return done("unneeded", "The model has been changed or deleted since.", null);
      }
      if (shards.isEmpty()) {
        rounds.end(again, 0);
      }
      return rerun;
    };
  }

  private Supplier<Replay> resending(Letter letter) {
    String topic = letter.summary().topic();
    if (!Topics.ALL.contains(topic)) {
      throw unfit("It came from a GIS, whose records count only in order. Take a new snapshot.");
    }
    if (letter.summary().truncated()) {
      throw unfit("Only the start of its record was kept. Have its producer send it again.");
    }
    byte[] value = Base64.getDecoder().decode(requireNonNull(letter.valueBase64()));
    Event event;
    try {
      event = topic.equals(Topics.CHANGES) ? changes(value) : CloudEvent.decode(value);
    } catch (IllegalArgumentException e) {
      throw unfit(Faults.reason(e) + " Have its producer send a mended record.");
    }
    if (!event.topic().equals(topic)) {
      throw unfit("Its event belongs on " + event.topic() + ". Have its producer send it there.");
    }
    return () -> {
      outbox.add(List.of(event));
      return done("resent", "The event was sent to " + topic + " again.", null);
    };
  }

  /** In CloudEvents' binary mode the value is the data alone. */
  private static Event changes(byte[] value) {
    JsonNode json = Json.read(value, JsonNode.class);
    return json.has("modelId") ? Json.read(json, ChangesRequested.class) : CloudEvent.decode(value);
  }

  private static Replay done(String outcome, String detail, @Nullable UUID studyId) {
    return new Replay(Instant.now(), outcome, detail, studyId);
  }

  private static ProblemException unfit(String why) {
    return new ProblemException(409, "This dead letter cannot be replayed. " + why);
  }
}
