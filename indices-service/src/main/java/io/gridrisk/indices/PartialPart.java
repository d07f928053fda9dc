package io.gridrisk.indices;

import io.gridrisk.events.Part;
import io.gridrisk.events.ShardFinished;
import io.gridrisk.events.internal.Json;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.io.Serializable;
import java.util.UUID;

/** One {@link Part} of a shard's partial, as JSON. */
@Entity
class PartialPart {
  @EmbeddedId private Key key = new Key(new UUID(0, 0), 0, "", 0);

  @SuppressWarnings("UnusedVariable") // Read by queries.
  private boolean counted;

  @SuppressWarnings("UnusedVariable") // Read by queries.
  private byte[] json = {};

  @Embeddable
  record Key(UUID studyId, int shard, String sha256, int part) implements Serializable {}

  protected PartialPart() {}

  PartialPart(ShardFinished finished) {
    Part part = finished.partial();
    this.key = new Key(finished.study().id(), finished.index(), part.sha256(), part.index());
    this.counted = part.count() == 1;
    this.json = Json.write(part);
  }

  Key key() {
    return key;
  }
}
