package io.gridrisk.topology;

import io.gridrisk.events.internal.http.ProblemException;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An {@code If-Match} header, whose tags are version numbers. Null allows anything. */
record Precondition(@Nullable String ifMatch) {

  /** Throws a 412 unless the model is as the client believes. */
  void check(ModelHead head) {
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
    if (ifMatch == null) {
      return true;
    }
    Set<String> matching = Set.of("*", Long.toString(version), tag(version));
    return exists
        && Arrays.stream(ifMatch.split(",")).map(String::strip).anyMatch(matching::contains);
  }

  static String tag(long version) {
    return "\"" + version + "\"";
  }
}
