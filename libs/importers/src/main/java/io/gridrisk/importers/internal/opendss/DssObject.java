package io.gridrisk.importers.internal.opendss;

import io.gridrisk.formats.internal.Origin;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An object of a script, with the values that it was given and that bear on reliability. Those of a
 * winding, a conductor or a terminal have its number after their name, as in {@code kv2}.
 */
final class DssObject {
  final DssClass type;
  final String name;
  final Origin origin;
  final Map<String, Double> numbers = new HashMap<>();
  final Map<String, String> texts = new HashMap<>();

  /** By terminal: the conductors that a command opened, from 1. */
  final Map<Integer, BitSet> openConductors = new HashMap<>();

  /** The wires of a line or a geometry, by conductor. */
  final Map<Integer, DssObject> wires = new HashMap<>();

  /** The line code, geometry or spacing that it names. */
  @Nullable DssObject code;

  boolean enabled = true;
  boolean isSwitch;

  DssObject(DssClass type, String name, Origin origin) {
    this.type = type;
    this.name = name;
    this.origin = origin;
  }

  String id() {
    return type.label + "." + name;
  }

  double number(String property, double otherwise) {
    return numbers.getOrDefault(property, otherwise);
  }

  int whole(String property, int otherwise) {
    return (int) number(property, otherwise);
  }

  boolean has(String property) {
    return numbers.containsKey(property);
  }

  void set(String property, double value) {
    numbers.put(property, value);
  }

  /** Takes another's value, or its lack of one. */
  void copy(DssObject other, String... properties) {
    for (String property : properties) {
      numbers.compute(property, (key, old) -> other.numbers.get(key));
    }
  }

  int phases() {
    return whole("phases", 3);
  }

  int terminals() {
    return type.hasWindings() ? whole("windings", 2) : 2;
  }

  /** The bus at a terminal, without its nodes; empty if none is given. */
  String bus(int terminal) {
    String bus = texts.getOrDefault("bus" + terminal, "");
    return bus.indexOf('.') < 0 ? bus : bus.substring(0, bus.indexOf('.'));
  }

  /** The node of the bus that a conductor goes to; unless it is named, the conductor's number. */
  String node(int terminal, int conductor) {
    String[] parts = texts.getOrDefault("bus" + terminal, "").split("\\.", -1);
    return conductor < parts.length ? parts[conductor] : String.valueOf(conductor);
  }

  /** Whether commands left every phase of a terminal open. */
  boolean isOpen(int terminal) {
    BitSet open = openConductors.get(terminal);
    return open != null && open.nextClearBit(1) > phases();
  }
}
