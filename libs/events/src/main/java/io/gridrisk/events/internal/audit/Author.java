package io.gridrisk.events.internal.audit;

import io.gridrisk.events.internal.Json;
import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.common.vertx.VertxContext;
import java.util.Base64;
import java.util.Optional;

/**
 * Who made a change. The gateway names the caller that it has verified, and the name follows the
 * request inward.
 *
 * @param id never changes or passes to another, as a name may
 */
public record Author(String id, String name) {
  /** Carries the author between services. */
  public static final String HEADER = "GridRisk-Author";

  private static final int MAX_CHARACTERS = 300;

  public Author {
    id = storable(id);
    name = storable(name);
  }

  /** That of the request which this thread serves, if it serves one. */
  public static Optional<Author> current() {
    return VertxContext.isOnDuplicatedContext() ? ContextLocals.get(HEADER) : Optional.empty();
  }

  /** Only a holder of the services' secret can write without naming an author. */
  public static Author ofRequest() {
    return current().orElseGet(() -> new Author("service", "service"));
  }

  public static Author fromHeader(String value) {
    return Json.read(Base64.getDecoder().decode(value), Author.class);
  }

  public String toHeader() {
    return Base64.getEncoder().encodeToString(Json.write(this));
  }

  /** Makes it the author of the request which this thread serves. */
  public void makeCurrent() {
    ContextLocals.put(HEADER, this);
  }

  /** PostgreSQL takes no NUL. */
  private static String storable(String text) {
    return text.codePoints()
        .limit(MAX_CHARACTERS)
        .map(character -> Character.isISOControl(character) ? ' ' : character)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }
}
