package io.gridrisk.topology;

import io.gridrisk.events.internal.http.Bodies;
import io.gridrisk.events.internal.http.Capacity;
import io.gridrisk.events.internal.http.Doors;
import io.gridrisk.events.internal.http.ProblemDocument;
import io.gridrisk.formats.internal.Heap;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Lets in as many large bodies at once as the memory can turn into models. The gateway always
 * declares their length.
 */
@Singleton
final class BodyDoor {
  private static final String SERVICE = "topology-service";
  private static final int BEFORE_THE_BODY_IS_READ = -100;

  /** Reading, checking and storing a model takes about ten times its JSON. */
  private static final int GROWTH = 10;

  private final Capacity memory = new Capacity(Heap.BYTES);

  void install(@Observes Router router) {
    router.route().order(BEFORE_THE_BODY_IS_READ).handler(this::admit);
  }

  /** A GIS database grows less, so a body that would take all is let in by itself. */
  private void admit(RoutingContext context) {
    long bytes = Bodies.declaredBytes(context.request());
    if (bytes > Bodies.MAX_BYTES) {
      Doors.refuse(context, ProblemDocument.of(413, Bodies.cannotFit(SERVICE)));
    } else if (bytes > Bodies.SMALL_BYTES
        && !memory.shareOf(context).take(Math.min(Heap.BYTES, GROWTH * bytes))) {
      Doors.refuse(context, ProblemDocument.of(429, Bodies.busy(SERVICE)));
    } else {
      context.next();
    }
  }
}
