package io.gridrisk.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The newest records, in memory. Each subscriber reads them at its own pace. */
final class Journal {
  static final int MAX_ENTRIES = 10_000;
  private static final int MAX_BYTES = 16 * 1024 * 1024;
  private static final int PAGE_ENTRIES = 500;

  private final Repeats repeats = new Repeats();
  private final Entry[] ring = new Entry[MAX_ENTRIES];
  private long first;
  private long next;
  private long bytes;
  private Position head;

  /** A record between two positions, with its event written once for all who are in step. */
  static final class Entry {
    final long number;
    final int slot;
    final long offset;
    final Position before;
    final Position after;
    final @Nullable Update update;
    final byte[] frame;

    private Entry(long number, Heard heard, Position before, @Nullable Update update) {
      this.number = number;
      this.slot = heard.slot();
      this.offset = heard.offset();
      this.before = before;
      this.after = before.past(slot, offset);
      this.update = update;
      this.frame = update == null ? new byte[0] : update.frame(after).getBytes(UTF_8);
    }
  }

  /** Records before the start are not kept: they only show which later ones are repeats. */
  Journal(Position start) {
    this.head = start;
  }

  synchronized Position head() {
    return head;
  }

  synchronized void add(Heard heard) {
    Update update = repeats.news(heard);
    if (heard.offset() < head.offset(heard.slot())) {
      return;
    }
    while (first < next && (next - first == MAX_ENTRIES || bytes > MAX_BYTES)) {
      bytes -= entry(first).frame.length;
      ring[(int) (first++ % MAX_ENTRIES)] = null;
    }
    Entry entry = new Entry(next, heard, head, update);
    ring[(int) (next++ % MAX_ENTRIES)] = entry;
    bytes += entry.frame.length;
    head = entry.after;
  }

  /**
   * Some entries from the given number on, or nothing if the journal does not reach back to the
   * position. The reader may have passed some of them already.
   */
  synchronized Optional<List<Entry>> read(Position position, long fromNumber) {
    if (position.behind(first < next ? entry(first).before : head) > 0) {
      return Optional.empty();
    }
    long number = Math.max(first, fromNumber);
    while (number < next && entry(number).offset < position.offset(entry(number).slot)) {
      number++;
    }
    List<Entry> page = new ArrayList<>();
    while (number < next && page.size() < PAGE_ENTRIES) {
      page.add(entry(number++));
    }
    return Optional.of(page);
  }

  private Entry entry(long number) {
    return ring[(int) (number % MAX_ENTRIES)];
  }
}
