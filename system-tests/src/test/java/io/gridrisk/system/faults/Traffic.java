package io.gridrisk.system.faults;

import static java.util.Objects.requireNonNull;

import io.gridrisk.system.Patience;
import io.gridrisk.system.faults.History.Write;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The users of a stack: editors, studies, subscribers, and a probe of its readiness. */
final class Traffic implements AutoCloseable {
  private static final int EDIT_PAUSE_MILLIS = 800;
  private static final int STUDY_PAUSE_MILLIS = 3000;
  private static final int PROBE_PAUSE_MILLIS = 150;
  private static final int RECONNECT_PAUSE_MILLIS = 100;

  /** On a slow machine an audit would otherwise never catch up with the edits that go on. */
  private static final int MAX_EDITS_PER_FAULT = 120;

  private static final String STEADY = "the steady subscriber";

  private final Target target;
  private final History history;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Future<?>> users = new CopyOnWriteArrayList<>();
  private final Map<Edited, Editor> editors = new EnumMap<>(Edited.class);
  private final Map<String, Subscriber> subscribers = new ConcurrentHashMap<>();
  private final AtomicInteger editsLeft = new AtomicInteger(MAX_EDITS_PER_FAULT);
  private volatile boolean closed;

  Traffic(Target target, History history) {
    this.target = target;
    this.history = history;
  }

  void start(Random random) throws IOException {
    Random hangUps = new Random(random.nextLong());
    subscribe(STEADY, "", () -> Integer.MAX_VALUE);
    subscribe("the subscriber that hangs up", "", () -> hangUps.nextInt(2, 40));
    Patience.await("the subscribers")
        .until(() -> subscribers.values().stream().noneMatch(one -> one.lastId().isEmpty()));
    for (Question question : Question.values()) {
      target.store(question.model());
    }
    for (Edited edited : Edited.values()) {
      Editor editor = new Editor(edited, target, history, new Random(random.nextLong()));
      editors.put(edited, editor);
      repeat(
          EDIT_PAUSE_MILLIS,
          () -> {
            if (editsLeft.getAndDecrement() > 0) {
              editor.edit();
            }
          });
    }
    repeat(STUDY_PAUSE_MILLIS, () -> start(Question.IN_ROUNDS).ifPresent(this::awaitEnd));
    repeat(
        PROBE_PAUSE_MILLIS,
        () -> history.probes.add(target.client().get("/q/health/ready").call()));
  }

  /** Makes sure that the next blow meets edits, and a study under way. */
  void prepareForBlow() {
    editsLeft.set(MAX_EDITS_PER_FAULT);
    start(Question.SAMPLED);
  }

  /** Gives the study's id if it was taken. */
  private Optional<String> start(Question question) {
    Client.Answer answer = target.client().send("POST", "/api/studies", question.request());
    history.requests.add(answer.call());
    if (!answer.call().succeeded()) {
      return Optional.empty();
    }
    String id = answer.json().path("id").asText();
    history.startedStudies.add(id);
    return Optional.of(id);
  }

  /**
   * Makes an edit and starts a study, each as soon as it is taken. Completes, with the time, when a
   * subscriber has the edit's indices and the study has ended.
   */
  CompletableFuture<Long> newWork() {
    Runnable study =
        () ->
            awaitEnd(
                Patience.await("a study to be taken")
                    .until(() -> start(Question.SAMPLED), Optional::isPresent)
                    .orElseThrow());
    Runnable edit =
        () -> {
          Write write =
              Patience.await("an edit to be taken")
                  .until(requireNonNull(editors.get(Edited.STATION))::edit, Optional::isPresent)
                  .orElseThrow();
          Patience.await("the indices of " + write)
              .until(() -> steady().hasIndices(write.model(), requireNonNull(write.version())));
        };
    return CompletableFuture.allOf(
            CompletableFuture.runAsync(study, threads), CompletableFuture.runAsync(edit, threads))
        .thenApply(done -> System.nanoTime());
  }

  /** Adds a subscriber that resumes from the first record of every partition. */
  void subscribeFromTheStart() {
    String start = steady().lastId().replaceAll("(?<=[-.])\\d+", "0");
    subscribe(
        "subscriber %d, from the start".formatted(subscribers.size() + 1),
        start,
        () -> Integer.MAX_VALUE);
  }

  Subscriber steady() {
    return requireNonNull(subscribers.get(STEADY));
  }

  boolean allHaveIndices(String model, long version) {
    return subscribers.values().stream().allMatch(one -> one.hasIndices(model, version));
  }

  /** Throws what has stopped a user, since the checks mean nothing without the traffic. */
  void requireFlowing() throws ExecutionException, InterruptedException {
    for (Future<?> user : users) {
      if (user.isDone()) {
        user.get();
      }
    }
  }

  @Override
  public void close() {
    closed = true; // Java 17's HTTP client swallows an interrupt while it waits for a line.
    threads.shutdownNow();
  }

  private void awaitEnd(String id) {
    Patience.await("the end of study " + id)
        .until(
            () -> target.client().read("/api/studies/" + id).json().path("status").asText(),
            status -> !status.equals("running"));
  }

  private void subscribe(String name, String lastId, IntSupplier eventsPerConnection) {
    String models =
        Stream.concat(
                Stream.of(Edited.values()).map(edited -> edited.id),
                Stream.of(Question.values()).map(question -> question.modelId))
            .collect(Collectors.joining(","));
    Subscriber subscriber =
        new Subscriber(
            target.client().url().resolve("/api/events?model=" + models),
            lastId,
            history.stream(name),
            eventsPerConnection);
    subscribers.put(name, subscriber);
    repeat(RECONNECT_PAUSE_MILLIS, subscriber::connect);
  }

  private void repeat(int pauseMillis, Runnable step) {
    Future<?> user =
        threads.submit(
            () -> {
              while (!closed) {
                step.run();
                Thread.sleep(pauseMillis);
              }
              return true;
            });
    users.add(user);
  }
}
