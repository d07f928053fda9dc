package io.gridrisk.engine.substation;

/** A conductor between two elements. It has no direction and never fails. */
public record Connection(String id, String from, String to) {
  /** A connection named after its ends. */
  public static Connection between(String from, String to) {
    return new Connection(from + "-" + to, from, to);
  }
}
