package io.gridrisk.topology;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Studies;
import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.internal.Division;
import io.gridrisk.events.Event;
import io.gridrisk.events.ModelStored;
import io.gridrisk.events.ShardRequested;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.messaging.Outbox;
import io.gridrisk.events.internal.study.Packed;
import io.gridrisk.events.internal.study.PreparedStudy;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Publishes a version, with the plan of its default study. */
@Singleton
final class Announcer {
  private final PieceTable pieces;
  private final Outbox outbox;

  Announcer(PieceTable pieces, Outbox outbox) {
    this.pieces = pieces;
    this.outbox = outbox;
  }

  /**
   * A study in parts has no shards yet, because indices-service knows which parts have been run.
   */
  void announce(ModelHead head, Map<String, StudySpec.Pin> pins, Function<String, OpenModel> open) {
    StudyType<?, ?, ?> type = Studies.defaultFor(head.kind());
    OpenModel model = open.apply(head.id());
    Division division = model.rows.division();
    String partsSha256 = null;
    if (division != null) {
      List<Packed> packed = model.packer.pack(division.parts(), pins);
      pieces.keepOnly(head.id(), packed);
      partsSha256 = packed.get(0).sha256();
    }
    // A version that is announced again, after a restore, has the same study.
    UUID id = UUID.nameUUIDFromBytes(Json.write(List.of(head.id(), new TreeMap<>(pins))));
    StudySpec spec = new StudySpec(id, type.name(), head.id(), true, Map.of(), pins, partsSha256);
    List<ShardRequested> shards = List.of();
    String error = null;
    if (division == null) {
      Map<String, Model> pinned =
          pins.keySet().stream()
              .collect(Collectors.toMap(used -> used, used -> open.apply(used).rows.model()));
      try {
        shards = PreparedStudy.of(type, spec, pinned).firstRound(spec);
      } catch (InvalidInputException e) {
        // A valid model is kept even if its default study is refused.
        error = Faults.reason(e);
      }
    }
    List<Event> events = new ArrayList<>();
    events.add(new ModelStored(head.id(), head.version(), head.kind(), spec, shards.size(), error));
    events.addAll(shards);
    outbox.add(events);
    head.markAnnounced();
  }
}
