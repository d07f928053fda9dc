package io.gridrisk.topology;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.internal.RowChange;
import io.gridrisk.events.internal.Sha256;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelJson;
import io.gridrisk.formats.internal.EditableModel;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.json.JsonChanges;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;

/** A version of a model in memory, ready for the next edit. Whoever uses it holds its lock. */
final class OpenModel {
  /** Deltas may add this much to the cost of reading a version before a snapshot is taken. */
  private static final double DELTAS_PER_SNAPSHOT = 0.25;

  private static final int LEAST_DELTA_BYTES = 16 * 1024;

  final ReentrantLock lock = new ReentrantLock();
  final EditableModel rows;
  final PartPacker packer = new PartPacker();

  private Content settled;
  private volatile Content content;

  private record Content(String sha256, long snapshotBytes, long deltaBytes) {}

  OpenModel(Model model, String sha256, int snapshotBytes) {
    rows = new EditableModel(model);
    content = new Content(sha256, snapshotBytes, 0);
    settled = content;
  }

  /** Reads a snapshot and the deltas that follow it. */
  static OpenModel of(String id, String sha256, List<byte[]> chain) {
    OpenModel open =
        new OpenModel(
            ModelJson.read(new InputFile(id + ".json", chain.get(0))), sha256, chain.get(0).length);
    for (byte[] delta : chain.subList(1, chain.size())) {
      open.rows.replay(delta);
      open.follow(sha256, delta);
    }
    open.settle();
    return open;
  }

  boolean holds(String sha256) {
    return content.sha256().equals(sha256);
  }

  /**
   * Follows the edits that a replica has stored since, and says whether that led to this content.
   */
  boolean catchUp(String sha256, Contents contents) {
    List<byte[]> deltas = contents.deltasBetween(content.sha256(), sha256);
    try {
      for (byte[] delta : deltas) {
        rows.apply(
            rows.read(delta).stream().map(JsonChanges.Located::change).toList(),
            change -> Origin.NOWHERE);
        follow(sha256, delta);
      }
    } catch (RuntimeException | Error e) {
      discard();
      throw e;
    }
    settle();
    return holds(sha256);
  }

  /** Its size as JSON, roughly. */
  long bytes() {
    return content.snapshotBytes() + content.deltaBytes();
  }

  /**
   * Stores the lists of changes that have been applied to its rows, and gives the new content's
   * hash.
   */
  String store(List<List<RowChange>> applied, Contents contents) {
    String id = rows.header().id();
    List<byte[]> deltas = applied.stream().map(JsonChanges::write).toList();
    long deltaBytes = content.deltaBytes() + deltas.stream().mapToLong(delta -> delta.length).sum();
    if (deltaBytes
        <= Math.max(LEAST_DELTA_BYTES, DELTAS_PER_SNAPSHOT * (double) content.snapshotBytes())) {
      deltas.forEach(delta -> follow(contents.addDelta(id, content.sha256(), delta), delta));
    } else {
      byte[] json = ModelJson.write(rows.model());
      content = new Content(Sha256.of(json), json.length, 0);
      contents.addSnapshot(id, content.sha256(), json);
    }
    return content.sha256();
  }

  void settle() {
    rows.settle();
    settled = content;
  }

  void revert() {
    Content before = settled;
    discard();
    if (!before.sha256().isEmpty()) {
      rows.revert();
      content = before;
      settled = before;
    }
  }

  /** Makes sure that nobody uses it again. */
  void discard() {
    content = new Content("", 0, 0);
    settled = content;
  }

  private void follow(String sha256, byte[] delta) {
    content = new Content(sha256, content.snapshotBytes(), content.deltaBytes() + delta.length);
  }
}
