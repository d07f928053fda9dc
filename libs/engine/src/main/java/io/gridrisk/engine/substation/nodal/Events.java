package io.gridrisk.engine.substation.nodal;

import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Numbers the events whose causes are tracked: a few fixed ones, then the loss of each terminal,
 * then the loss of at least 1, 2, ... terminals.
 */
final class Events {
  static final int NONE = 0;
  static final int SINGLE = 1;
  static final int DOUBLE = 2;
  static final int CIRCUIT = 3;
  static final int GENERATOR = 4;
  static final int LOAD = 5;
  static final int SHUNT = 6;
  static final int SENDING = 7;
  static final int RECEIVING = 8;
  private static final int FIXED = 9;

  private static final List<ElementType> TYPES_FROM_CIRCUIT =
      List.of(ElementType.CIRCUIT, ElementType.GENERATOR, ElementType.LOAD, ElementType.SHUNT);

  final int count;
  final int words;
  private final Network network;
  private final int terminals;
  private final long[] ofTotalLoss;

  Events(Network network) {
    this.network = network;
    terminals = network.terminals.length;
    count = FIXED + 2 * terminals;
    words = Bits.ofSize(count).length;
    ofTotalLoss = of(new Partition(IntStream.range(0, terminals).toArray(), network));
  }

  /** False for the loss of a type or role of terminal that the substation does not have. */
  boolean isPossible(int event) {
    return event <= DOUBLE || Bits.has(ofTotalLoss, event);
  }

  int terminal(int position) {
    return FIXED + position;
  }

  /** For {@code lost} from 1 to the number of terminals. */
  int atLeast(int lost) {
    return FIXED + terminals + lost - 1;
  }

  /** The set of events that hold when the terminals are so divided. */
  long[] of(Partition partition) {
    long[] set = Bits.ofSize(count);
    int lost = 0;
    for (int t = 0; t < terminals; t++) {
      if (partition.isLost(t)) {
        Element terminal = network.terminal(t);
        lost++;
        Bits.add(set, terminal(t));
        Bits.add(set, atLeast(lost));
        Bits.add(set, CIRCUIT + TYPES_FROM_CIRCUIT.indexOf(terminal.type()));
        if (terminal.role() != null) {
          Bits.add(set, terminal.role() == Element.Role.SENDING ? SENDING : RECEIVING);
        }
      }
    }
    if (lost <= 2) {
      Bits.add(set, NONE + lost);
    }
    return set;
  }
}
