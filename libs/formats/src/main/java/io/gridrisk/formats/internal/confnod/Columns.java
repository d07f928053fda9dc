package io.gridrisk.formats.internal.confnod;

/** A field of a line: its columns, from 1 and inclusive, and what it holds. */
record Columns(int first, int last, String what) {
  // Table C.2
  static final Columns MODEL_NUMBER = new Columns(1, 2, "model number");
  static final Columns MODEL_NAME = new Columns(5, 16, "description");
  static final Columns STATE_COUNT = new Columns(22, 23, "number of states");

  // Table C.3
  static final Columns STATE = new Columns(3, 4, "state");
  static final int TRANSITIONS_PER_LINE = 5;

  // Section C.1.2.2
  static final Columns TITLE = new Columns(1, 80, "title");
  static final Columns BUS = new Columns(1, 4, "bus number");

  // Table C.4
  static final Columns NUMBER = new Columns(1, 3, "element number");
  static final Columns TYPE = new Columns(5, 5, "type");
  static final Columns MODEL = new Columns(7, 8, "model number");
  static final Columns NAME = new Columns(10, 29, "name");
  static final Columns TO_BUS = new Columns(31, 34, "far bus");
  static final Columns CIRCUIT = new Columns(35, 36, "circuit number");
  static final Columns PLANT = new Columns(38, 41, "plant");
  static final Columns UNITS = new Columns(43, 44, "number of machines");
  static final Columns ACTIVE_LOAD = new Columns(46, 49, "active load");
  static final Columns REACTIVE_LOAD = new Columns(51, 54, "reactive load");
  static final Columns SHUNT = new Columns(56, 61, "shunt rating");
  static final Columns ROLE = new Columns(67, 67, "role");
  static final Columns OPEN = new Columns(72, 72, "normal position");

  // Table C.5
  static final int CONNECTIONS_PER_LINE = 7;

  static Columns target(int transition) {
    return new Columns(6 + 9 * transition, 7 + 9 * transition, "next state");
  }

  static Columns rate(int transition) {
    return new Columns(9 + 9 * transition, 13 + 9 * transition, "rate");
  }

  static Columns from(int connection) {
    return new Columns(1 + 10 * connection, 3 + 10 * connection, "connection's first element");
  }

  static Columns to(int connection) {
    return new Columns(5 + 10 * connection, 7 + 10 * connection, "connection's second element");
  }

  int width() {
    return last - first + 1;
  }

  String place() {
    return first == last ? "column " + first : "columns " + first + "-" + last;
  }
}
