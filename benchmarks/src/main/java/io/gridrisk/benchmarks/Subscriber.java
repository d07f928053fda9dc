package io.gridrisk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.EOFException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One event stream of one model, which notes when each version's indices arrive. */
final class Subscriber implements Flow.Subscriber<String> {
  private final CompletableFuture<Boolean> open = new CompletableFuture<>();
  private final NavigableMap<Long, Arrival> arrivals = new TreeMap<>();
  private Flow.@Nullable Subscription subscription;
  private @Nullable Throwable fault;
  private String name = "";
  private String data = "";

  /** An {@code indices} event, with the {@link System#nanoTime} at which it was complete. */
  record Arrival(long version, double saidiHours, long nanos) {}

  @Override
  public synchronized void onSubscribe(Flow.Subscription lines) {
    subscription = lines;
    lines.request(Long.MAX_VALUE);
  }

  @Override
  public void onNext(String line) {
    open.complete(true);
    if (line.startsWith("event:")) {
      name = line.substring("event:".length()).strip();
    } else if (line.startsWith("data:")) {
      data = line.substring("data:".length());
    } else if (line.isEmpty()) {
      if (name.equals("indices")) {
        long now = System.nanoTime();
        JsonNode event = Gateway.parse(data.getBytes(UTF_8));
        add(new Arrival(event.path("version").asLong(), event.path("saidiHours").asDouble(), now));
      }
      name = "";
    }
  }

  private synchronized void add(Arrival arrival) {
    if (!arrivals.isEmpty() && arrivals.lastKey() >= arrival.version()) {
      fault =
          new IllegalStateException(
              "version %d came after %d".formatted(arrival.version(), arrivals.lastKey()));
    }
    arrivals.put(arrival.version(), arrival);
    notifyAll();
  }

  @Override
  public synchronized void onError(Throwable cause) {
    if (fault == null) {
      fault = cause;
    }
    open.completeExceptionally(cause);
    notifyAll();
  }

  @Override
  public void onComplete() {
    onError(new EOFException("the gateway closed it"));
  }

  void awaitOpen() {
    open.orTimeout(Gateway.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
  }

  /** The first indices that include a version: its own, or a later one's if it was superseded. */
  synchronized Arrival await(long version) throws InterruptedException {
    long deadline = System.nanoTime() + Gateway.PATIENCE.toNanos();
    while (fault == null) {
      Map.Entry<Long, Arrival> first = arrivals.ceilingEntry(version);
      if (first != null) {
        return first.getValue();
      }
      long left = deadline - System.nanoTime();
      if (left <= 0) {
        throw new IllegalStateException("The indices of version " + version + " never came.");
      }
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    throw new IllegalStateException("An event stream failed: " + fault, fault);
  }

  synchronized List<Arrival> arrivals() {
    return List.copyOf(arrivals.values());
  }

  synchronized void close() {
    if (subscription != null) {
      subscription.cancel();
    }
  }
}
