package io.gridrisk.engine.distribution.internal;

import java.util.ArrayList;
import java.util.List;

/** The ranges of blocks that ties restore, ascending. */
final class Pickups {
  static final Pickups NONE = new Pickups(List.of(), 0);

  /** The blocks from {@code from} to before {@code to}. */
  record Range(int from, int to, Step step, int tie) {}

  final List<Range> ranges;

  /** The time to work the slowest device that they need. */
  final double hours;

  Pickups(List<Range> ranges, double hours) {
    this.ranges = ranges;
    this.hours = hours;
  }

  /** With so much added to every block's number. */
  Pickups shifted(int blocks) {
    List<Range> moved = new ArrayList<>(ranges.size());
    for (Range range : ranges) {
      moved.add(new Range(range.from() + blocks, range.to() + blocks, range.step(), range.tie()));
    }
    return new Pickups(moved, hours);
  }
}
