package io.gridrisk.gateway;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A place in the stream: the next offset of each partition that the gateway follows. Its text is an
 * event's id, which therefore means the same to every replica.
 */
final class Position {
  private static final Pattern TEXT = Pattern.compile("[0-9a-f]{1,8}-[0-9.]+");
  private static final Pattern OFFSET = Pattern.compile("\\d{1,15}");

  /** Tells these topics from others of the same names, whose offsets mean something else. */
  private final String epoch;

  private final long[] offsets;

  Position(String epoch, long... offsets) {
    this.epoch = epoch;
    this.offsets = offsets;
  }

  /** The position with this id, if it is one in the same topics as this. */
  Optional<Position> parse(String id) {
    if (!TEXT.matcher(id).matches() || !id.startsWith(epoch + "-")) {
      return Optional.empty();
    }
    String[] parts = id.substring(epoch.length() + 1).split("\\.", -1);
    if (parts.length != offsets.length
        || !Arrays.stream(parts).allMatch(OFFSET.asMatchPredicate())) {
      return Optional.empty();
    }
    return Optional.of(
        new Position(epoch, Arrays.stream(parts).mapToLong(Long::parseLong).toArray()));
  }

  long offset(int slot) {
    return offsets[slot];
  }

  /** The position after a record, or this one if that is behind it. */
  Position past(int slot, long offset) {
    if (offset < offsets[slot]) {
      return this;
    }
    long[] moved = offsets.clone();
    moved[slot] = offset + 1;
    return new Position(epoch, moved);
  }

  /** The first position that is behind neither this nor the other. */
  Position atLeast(Position other) {
    return new Position(
        epoch,
        IntStream.range(0, offsets.length)
            .mapToLong(slot -> Math.max(offsets[slot], other.offsets[slot]))
            .toArray());
  }

  /** How many records the other has passed and this has not. */
  long behind(Position other) {
    long records = 0;
    for (int slot = 0; slot < offsets.length; slot++) {
      records += Math.max(0, other.offsets[slot] - offsets[slot]);
    }
    return records;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Position that
        && epoch.equals(that.epoch)
        && Arrays.equals(offsets, that.offsets);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(offsets);
  }

  @Override
  public String toString() {
    StringBuilder id = new StringBuilder(epoch);
    for (int slot = 0; slot < offsets.length; slot++) {
      id.append(slot == 0 ? '-' : '.').append(offsets[slot]);
    }
    return id.toString();
  }
}
