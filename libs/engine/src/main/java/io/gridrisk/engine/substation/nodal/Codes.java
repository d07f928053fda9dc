package io.gridrisk.engine.substation.nodal;

/**
 * An element that is not normal, packed in one int. A state of the substation is a list of these in
 * ascending order.
 */
final class Codes {
  static final int MAINTENANCE = 0;
  static final int FAULT = 1;
  static final int REPAIR = 2;
  static final int STUCK = 3;

  /** The states of the Markov chain, normal aside. */
  static final int CHAIN_STATES = 4;

  /** A breaker that a fault called on in vain. It is no state of the chain, and is listed last. */
  static final int FAILS_TO_OPEN = 4;

  private static final String[] NAMES = {
    "maintenance", "activeFault", "repair", "stuck", "failsToOpen"
  };

  private Codes() {}

  static int of(int element, int state) {
    return element << 3 | state;
  }

  static int element(int code) {
    return code >> 3;
  }

  static int state(int code) {
    return code & 7;
  }

  static int withState(int code, int state) {
    return of(element(code), state);
  }

  static String stateName(int code) {
    return NAMES[state(code)];
  }
}
