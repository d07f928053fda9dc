package io.gridrisk.formats.internal.history;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user says of a table that it cannot show by itself.
 *
 * @param columns by field, its heading; an empty one leaves the field unread
 * @param dayFirst whether 01/02/2024 is in February
 * @param decimalComma whether 1,500 is one and a half
 */
public record Spelling(
    Map<String, String> columns, @Nullable Boolean dayFirst, @Nullable Boolean decimalComma) {
  /** Everything is left to the table. */
  public static final Spelling DETECTED = new Spelling(Map.of(), null, null);
}
