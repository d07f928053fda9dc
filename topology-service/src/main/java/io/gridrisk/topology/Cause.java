package io.gridrisk.topology;

import io.gridrisk.events.internal.audit.Author;

/**
 * Why a version is made.
 *
 * @param origin the door that the change came through
 */
record Cause(String origin, Author author) {

  /** Call it on the request's own thread. */
  static Cause ofRequest(String origin) {
    return new Cause(origin, Author.ofRequest());
  }

  /** That of a model which refers to the changed one. */
  Cause passedOn() {
    return new Cause("reference", author);
  }
}
