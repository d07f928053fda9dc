package io.gridrisk.gateway;

import io.gridrisk.events.internal.Settings;
import io.gridrisk.events.internal.http.Bodies;
import io.gridrisk.events.internal.http.Capacity;
import io.gridrisk.events.internal.http.Doors;
import io.gridrisk.events.internal.http.ProblemDocument;
import io.gridrisk.events.internal.http.ProblemException;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Holds request bodies, each to its stated limit and all together to the gateway's memory. */
@Singleton
final class Uploads {
  /** The limit of a request that holds no model and no changes. */
  private static final int MAX_SMALL_MEGABYTES = 1;

  private static final String SERVICE = "the gateway";
  private static final String SHARE = Uploads.class.getName();

  private final int maxMegabytes;
  private final CurrentVertxRequest current;
  private final Capacity memory = new Capacity(Bodies.MAX_BYTES);

  Uploads(Settings settings, CurrentVertxRequest current) {
    this.maxMegabytes = settings.maxUploadMegabytes();
    this.current = current;
  }

  void install(@Observes Router router) {
    router.route().order(Admission.ORDER + 1).handler(this::admit);
  }

  /** A body that declares too great a length is refused before any of it is read. */
  private void admit(RoutingContext context) {
    try {
      checkSize(Bodies.declaredBytes(context.request()), maxMegabytes);
    } catch (ProblemException e) {
      Doors.refuse(context, ProblemDocument.of(e.status(), String.valueOf(e.getMessage())));
      return;
    }
    context.put(SHARE, memory.shareOf(context)).next();
  }

  /** Reads a model, a list of changes or an import. */
  byte[] read(InputStream body) {
    return read(body, maxMegabytes);
  }

  private byte[] read(InputStream body, int megabytes) {
    RoutingContext context = current.getCurrent();
    try {
      return read(body, megabytes, context.get(SHARE));
    } catch (ProblemException refusal) {
      Doors.drain(context);
      throw refusal;
    } catch (IOException clientLeft) {
      throw new ProblemException(400, "The request's body broke off. Send it again.");
    }
  }

  /** Memory is counted as it fills, so a client that declares much and sends little holds none. */
  private static byte[] read(InputStream body, int megabytes, Capacity.Share share)
      throws IOException {
    List<byte[]> pieces = new ArrayList<>();
    int bytes = 0;
    for (byte[] piece = next(body); piece.length > 0; piece = next(body)) {
      bytes += piece.length;
      checkSize(bytes, megabytes);
      if (!pieces.isEmpty() && !share.take(piece.length)) {
        throw new ProblemException(429, Bodies.busy(SERVICE));
      }
      pieces.add(piece);
    }
    ByteBuffer whole = ByteBuffer.allocate(bytes);
    pieces.forEach(whole::put);
    return whole.array();
  }

  /** Reads any other request. */
  byte[] readSmall(InputStream body) {
    return read(body, MAX_SMALL_MEGABYTES);
  }

  private static byte[] next(InputStream body) throws IOException {
    return body.readNBytes(Bodies.SMALL_BYTES);
  }

  private static void checkSize(long bytes, int megabytes) {
    if (bytes > (long) megabytes << 20) {
      throw new ProblemException(
          413, "The request is over the limit of " + megabytes + " MB. Send less at a time.");
    }
    if (bytes > Bodies.MAX_BYTES) {
      throw new ProblemException(413, Bodies.cannotFit(SERVICE));
    }
  }
}
