package io.gridrisk.events;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The key of a record about one shard, which names its study even if its value is unreadable. */
public record ShardKey(UUID studyId, int index) {
  private static final Pattern FORM =
      Pattern.compile("(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})/(\\d{1,9})");

  /** Reads a key, if it is one of this form. */
  public static Optional<ShardKey> parse(@Nullable String key) {
    Matcher matcher = FORM.matcher(key == null ? "" : key);
    return matcher.matches()
        ? Optional.of(
            new ShardKey(UUID.fromString(matcher.group(1)), Integer.parseInt(matcher.group(2))))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return studyId + "/" + index;
  }
}
