package io.gridrisk.importers.internal.bdgd;

import io.gridrisk.engine.distribution.Device;
import org.jspecify.annotations.Nullable;

/** What lies between two nodes, and will be a section. */
final class Link {
  final String id;
  final String feeder;
  Joint from;
  Joint to;

  /** Null for a connection that never fails. */
  TypicalValues.@Nullable Element element;

  Device.@Nullable Type device;
  boolean open;
  boolean remote;
  double metres;
  String conductor = "";

  /** A span's course, or the one point of anything else. */
  double[] course = Shapes.NONE;

  Link(String id, String feeder, Joint from, Joint to) {
    this.id = id;
    this.feeder = feeder;
    this.from = from;
    this.to = to;
    from.links.add(this);
    to.links.add(this);
  }

  boolean isSpan() {
    return element != null && element.isLine();
  }

  /** Whether it can stand at the head of a feeder. */
  boolean trips() {
    return device == Device.Type.BREAKER || device == Device.Type.RECLOSER;
  }

  Joint other(Joint end) {
    return end.equals(from) ? to : from;
  }

  void move(Joint end, Joint other) {
    end.links.remove(this);
    other.links.add(this);
    if (other.point.length == 0) {
      other.point = end.point;
    }
    if (end.equals(from)) {
      from = other;
    } else {
      to = other;
    }
  }

  void turn() {
    Joint start = from;
    from = to;
    to = start;
    course = Shapes.reversed(course);
  }
}
