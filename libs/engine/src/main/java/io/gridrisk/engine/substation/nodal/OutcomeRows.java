package io.gridrisk.engine.substation.nodal;

import io.gridrisk.engine.internal.LruCache;
import java.util.Arrays;

/**
 * Remembers, for a state, the outcome of adding each further element to it. The enumeration needs
 * each state's neighbours too, and they lie in the few rows of its prefix's neighbours. Rows are
 * filled on demand and the least recently used are dropped, so memory is bounded.
 */
final class OutcomeRows {
  private static final int BUDGET_ENTRIES = 2_000_000;
  private static final int MAX_ROWS = 4_096;

  /** Fault, repair and stuck. Maintenance has the effect of repair. */
  private static final int EFFECTS = 3;

  private final Switching switching;
  private final int rowLength;
  private final LruCache<String, Row> rows;

  OutcomeRows(Network network, Switching switching) {
    this.switching = switching;
    rowLength = EFFECTS * network.size;
    rows = new LruCache<>(Math.min(MAX_ROWS, BUDGET_ENTRIES / rowLength));
  }

  /** The row of the first {@code count} codes, less the one at {@code skipped} (-1 for none). */
  Row row(int[] codes, int count, int skipped) {
    StringBuilder effects = new StringBuilder(count);
    for (int i = 0; i < count; i++) {
      if (i != skipped) {
        effects.append((char) effect(codes[i]));
      }
    }
    String key = effects.toString();
    Row row = rows.get(key);
    return row != null ? row : rows.put(key, new Row(key));
  }

  private static int effect(int code) {
    return Codes.state(code) == Codes.MAINTENANCE ? Codes.withState(code, Codes.REPAIR) : code;
  }

  /** One state and its extensions by one element. */
  final class Row {
    final int outcome;
    private final int[] codes;
    private final long[] movedDevices;

    /** An outcome's number plus one, or 0 if not yet evaluated. */
    private final int[] extended = new int[rowLength];

    private Row(String effects) {
      codes = new int[effects.length() + 1];
      Arrays.setAll(codes, i -> i < effects.length() ? effects.charAt(i) : 0);
      outcome = switching.outcome(codes, effects.length());
      movedDevices = switching.movedDevices();
    }

    int outcomeWith(int code) {
      int effect = effect(code);
      int slot = EFFECTS * Codes.element(effect) + Codes.state(effect) - Codes.FAULT;
      if (extended[slot] == 0) {
        extended[slot] = evaluate(effect) + 1;
      }
      return extended[slot] - 1;
    }

    private int evaluate(int code) {
      if (Codes.state(code) == Codes.STUCK && !Bits.has(movedDevices, Codes.element(code))) {
        return outcome;
      }
      codes[codes.length - 1] = code;
      return switching.outcome(codes, codes.length);
    }
  }
}
