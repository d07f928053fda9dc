package io.gridrisk.topology;

import io.gridrisk.events.internal.http.ProblemException;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code If-Match} and {@code If-None-Match} headers, whose tags are version numbers. Null
 * allows anything.
 */
record Precondition(@Nullable String ifMatch, @Nullable String ifNoneMatch) {

  Precondition(@Nullable String ifMatch) {
    this(ifMatch, null);
  }

  /** Throws a 412 unless the model is as the client believes. */
  void check(ModelHead head) {
    if (ifNoneMatch != null && head.exists() && matches(ifNoneMatch, head.version())) {
      throw new ProblemException(
          412, "Model " + head.id() + " exists, and If-None-Match forbids it. Choose another id.");
    }
    if (!allows(head.exists(), head.version())) {
      String state = head.exists() ? "is at version " + head.version() : "does not exist";
      throw new ProblemException(
          412,
          "Model "
              + head.id()
              + " "
              + state
              + ", and If-Match asks for "
              + ifMatch
              + ". Read it again and repeat the edit.");
    }
  }

  /** The quotes may be left out, as shells tend to do; a weak tag never matches (RFC 9110). */
  boolean allows(boolean exists, long version) {
    return ifMatch == null || (exists && matches(ifMatch, version));
  }

  private static boolean matches(String tags, long version) {
    Set<String> matching = Set.of("*", Long.toString(version), tag(version));
    return Arrays.stream(tags.split(",")).map(String::strip).anyMatch(matching::contains);
  }

  static String tag(long version) {
    return "\"" + version + "\"";
  }
}
