package io.gridrisk.indices;

import io.gridrisk.events.Part;
import io.gridrisk.events.ShardFinished;
import io.gridrisk.events.internal.Json;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;

/** The partials of running studies. Each method runs in its caller's transaction. */
@Singleton
final class Partials {
  private static final String OF_SHARD = "key.studyId = :study and key.shard = :shard";

  private final EntityManager entities;

  Partials(EntityManager entities) {
    this.entities = entities;
  }

  /** Keeps a part, and says whether it completes its shard. That is so once for each shard. */
  boolean add(ShardFinished finished) {
    PartialPart part = new PartialPart(finished);
    PartialPart.Key key = part.key();
    List<Object[]> present =
        entities
            .createQuery(
                "select key.sha256, key.part, counted from PartialPart where " + OF_SHARD,
                Object[].class)
            .setParameter("study", key.studyId())
            .setParameter("shard", key.shard())
            .getResultList();
    List<Object> sameDocument =
        present.stream().filter(row -> row[0].equals(key.sha256())).map(row -> row[1]).toList();
    if (present.stream().anyMatch(row -> (Boolean) row[2]) || sameDocument.contains(key.part())) {
      return false;
    }
    entities.persist(part);
    if (sameDocument.size() + 1 < finished.partial().count()) {
      return false;
    }
    if (!sameDocument.isEmpty()) {
      entities
          .createQuery(
              "update PartialPart set counted = true where key.sha256 = :sha256 and " + OF_SHARD)
          .setParameter("sha256", key.sha256())
          .setParameter("study", key.studyId())
          .setParameter("shard", key.shard())
          .executeUpdate();
    }
    return true;
  }

  /** The parts of each complete partial, in shard order. */
  Collection<List<Part>> load(UUID studyId) {
    SortedMap<Integer, List<Part>> shards = new TreeMap<>();
    for (Object[] row :
        entities
            .createQuery(
                "select key.shard, json from PartialPart where key.studyId = :study and counted = true",
                Object[].class)
            .setParameter("study", studyId)
            .getResultList()) {
      shards
          .computeIfAbsent((Integer) row[0], shard -> new ArrayList<>())
          .add(Json.read((byte[]) row[1], Part.class));
    }
    return shards.values();
  }

  void remove(UUID studyId) {
    entities
        .createQuery("delete from PartialPart where key.studyId = :study")
        .setParameter("study", studyId)
        .executeUpdate();
  }
}
