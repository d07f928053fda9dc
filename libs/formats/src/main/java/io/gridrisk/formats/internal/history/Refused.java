package io.gridrisk.formats.internal.history;

/** A row that cannot be read. It has no stack trace, as a file may have millions. */
final class Refused extends RuntimeException {
  private static final long serialVersionUID = 1;

  final String reason;
  final String remedy;
  final String value;

  /** The reason leaves out the value, so that rows can be grouped by it. */
  Refused(String reason, String remedy, String value) {
    super(reason, null, false, false);
    this.reason = reason;
    this.remedy = remedy;
    this.value = value;
  }
}
