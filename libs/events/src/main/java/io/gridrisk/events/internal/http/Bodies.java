package io.gridrisk.events.internal.http;

import io.gridrisk.formats.internal.Heap;
import io.vertx.core.http.HttpServerRequest;

/** How much of a service's memory the bodies of requests and answers may take. */
public final class Bodies {
  /** A body is in memory twice while it is passed on. */
  public static final long MAX_BYTES = Heap.BYTES / 4;

  /** Bodies up to this size, such as edits, are not held up by large ones. */
  public static final int SMALL_BYTES = 16 * 1024;

  private Bodies() {}

  /** The length that a request declares, or -1. */
  public static long declaredBytes(HttpServerRequest request) {
    String length = request.getHeader("Content-Length");
    return length == null ? -1 : Long.parseLong(length);
  }

  /** The reason for a 413. */
  public static String cannotFit(String service) {
    return "The request is too large for the memory of %s, whose %d MB take bodies of up to %d MB. %s"
        .formatted(service, Heap.BYTES >> 20, MAX_BYTES >> 20, Heap.REMEDY);
  }

  /** The reason for a 429. */
  public static String busy(String service) {
    return "Other uploads fill the memory of " + service + ". Send this one when they have ended.";
  }
}
