package io.gridrisk.engine.internal;

import io.gridrisk.engine.StudyType;

/**
 * A study's numeric option, with its range.
 *
 * @param fallback the default, or NaN if there is none
 */
public record NumericOption(String key, double fallback, double least, double most, String help) {
  /** As the study's help lists it. */
  public StudyType.Option described() {
    return new StudyType.Option(
        key, Double.isNaN(fallback) ? "none" : Decimals.plain(fallback), help);
  }

  /** The given value, or else the default. A bad one is noted in the input. */
  public double read(StudyInput input, boolean whole) {
    if (!input.has(key)) {
      return fallback;
    }
    // What stands in for a bad value must not raise complaints of its own.
    double standIn = Double.isNaN(fallback) ? most : fallback;
    return whole
        ? (double) input.whole(key, (long) standIn, (long) least, (long) most)
        : input.number(key, standIn, least, most);
  }
}
