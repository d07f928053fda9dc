package io.gridrisk.importers.internal.gis;

import io.gridrisk.formats.internal.Words;

/** An event or a row that cannot be used. The message gives the cause and a remedy. */
final class UnmappableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnmappableException(String message) {
    super(Words.brief(message));
  }

  /** The same fault, with the place in front. */
  UnmappableException at(String place) {
    return new UnmappableException(place + ": " + getMessage());
  }
}
