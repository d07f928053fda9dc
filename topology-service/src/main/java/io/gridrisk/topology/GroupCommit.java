package io.gridrisk.topology;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.gridrisk.events.internal.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets the jobs that queue for one key share a transaction. There is no timer: a group is whatever
 * came while the one before was running.
 */
final class GroupCommit<J> {
  private final BiConsumer<String, List<J>> transaction;
  private final LoadingCache<String, Line> lines =
      Caffeine.newBuilder().weakValues().build(key -> new Line());

  /** Says which job of a group failed. */
  static final class JobFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int index;
    private final RuntimeException fault;

    JobFailedException(int index, RuntimeException fault) {
      super(fault);
      this.index = index;
      this.fault = fault;
    }
  }

  private final class Ticket {
    final J job;
    volatile boolean done;
    @Nullable RuntimeException fault;

    Ticket(J job) {
      this.job = job;
    }

    void end(@Nullable RuntimeException failure) {
      fault = failure;
      done = true;
    }
  }

  private final class Line {
    private final List<Ticket> waiting = new ArrayList<>();
    private boolean busy;

    /** Gives the group that the caller must run, or none if another has run its job. */
    synchronized List<Ticket> join(Ticket ticket) {
      waiting.add(ticket);
      while (busy && !ticket.done) {
        try {
          wait();
        } catch (InterruptedException e) {
          waiting.remove(ticket);
          throw Faults.interrupted(e);
        }
      }
      if (ticket.done) {
        return List.of();
      }
      List<Ticket> group = List.copyOf(waiting);
      waiting.clear();
      busy = true;
      return group;
    }

    synchronized void leave() {
      busy = false;
      notifyAll();
    }
  }

  /** {@code transaction} runs a group's jobs in order, all or nothing. */
  GroupCommit(BiConsumer<String, List<J>> transaction) {
    this.transaction = transaction;
  }

  /** Returns once the job is committed, or throws what it would have thrown alone. */
  void run(String key, J job) {
    Line line = lines.get(key);
    Ticket ticket = new Ticket(job);
    List<Ticket> group = line.join(ticket);
    if (!group.isEmpty()) {
      try {
        commit(key, group);
      } finally {
        group.stream()
            .filter(other -> !other.done)
            .forEach(
                other ->
                    other.end(
                        new Faults.UnavailableException(
                            "The edit was cut short. Send it again.", null)));
        line.leave();
      }
    }
    if (ticket.fault != null) {
      throw ticket.fault;
    }
  }

  /**
   * After a failure the jobs before it are committed by themselves, and it is tried again after
   * them.
   */
  private void commit(String key, List<Ticket> group) {
    int from = 0;
    int to = group.size();
    while (from < group.size()) {
      List<Ticket> tried = group.subList(from, to);
      try {
        transaction.accept(key, tried.stream().map(ticket -> ticket.job).toList());
        tried.forEach(ticket -> ticket.end(null));
      } catch (JobFailedException failed) {
        to = from + Math.max(1, failed.index);
        if (failed.index > 0) {
          continue;
        }
        tried.get(0).end(failed.fault);
      } catch (RuntimeException fault) {
        if (tried.size() > 1 && !Faults.willPass(fault)) {
          to = from + 1;
          continue;
        }
        tried.forEach(ticket -> ticket.end(fault));
      }
      from = to;
      to = group.size();
    }
  }
}
