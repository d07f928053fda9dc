package io.gridrisk.events.internal.http;

import io.vertx.ext.web.RoutingContext;

/** An amount, such as bytes or places in a queue, that the requests in progress share. */
public final class Capacity {
  private long free;

  public Capacity(long amount) {
    free = amount;
  }

  /** A share that is given back when the request ends, in whatever way. */
  public Share shareOf(RoutingContext context) {
    Share share = new Share();
    context.addEndHandler(ended -> share.giveBack());
    return share;
  }

  /** What one request holds. */
  public final class Share {
    private long held;
    private boolean ended;

    /** Adds to the share, unless that much is not free. */
    public boolean take(long amount) {
      synchronized (Capacity.this) {
        if (ended || amount > free) {
          return false;
        }
        free -= amount;
        held += amount;
        return true;
      }
    }

    private void giveBack() {
      synchronized (Capacity.this) {
        free += held;
        held = 0;
        ended = true;
      }
    }
  }
}
