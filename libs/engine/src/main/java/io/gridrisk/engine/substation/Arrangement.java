package io.gridrisk.engine.substation;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.internal.Errors;
import java.util.List;

/** The standard busbar arrangements. Terminals are placed in the order in which they are listed. */
public enum Arrangement {
  /** One bus, and one breaker for each terminal. */
  SINGLE_BUS,
  /** Two sections joined by a closed coupler; terminals alternate between them. */
  SECTIONALISED_BUS,
  /** A main bus, and a transfer bus reached by open bypasses and an open transfer bay. */
  MAIN_AND_TRANSFER,
  /** Two coupled buses; each bay has one breaker and a closed and an open selector, alternating. */
  DOUBLE_BUS,
  /** One breaker between each terminal and the next. */
  RING,
  /** Diameters of three breakers and two terminals; an odd last terminal gets two breakers. */
  BREAKER_AND_A_HALF,
  /** Diameters of four breakers and three terminals; the last may be shorter. */
  BREAKER_AND_A_THIRD,
  /** Two breakers for each terminal, one to each bus. */
  DOUBLE_BREAKER;

  /**
   * Builds a substation around the terminals. Every breaker lies between two disconnectors.
   *
   * @param terminals one with no failure model takes {@link Equipment#terminal()}
   * @throws InvalidInputException if the terminals or the equipment make no valid substation
   */
  public Substation generate(String id, List<Element> terminals, Equipment equipment) {
    for (Element terminal : terminals) {
      if (!terminal.type().isTerminal()) {
        throw new InvalidInputException(
            "Element " + terminal.id() + " is not a terminal.",
            "List only circuits, generators, loads and shunts.");
      }
    }
    Switchyard yard = new Switchyard(terminals, equipment);
    switch (this) {
      case SINGLE_BUS -> yard.singleBus();
      case SECTIONALISED_BUS -> yard.sectionalisedBus();
      case MAIN_AND_TRANSFER -> yard.mainAndTransfer();
      case DOUBLE_BUS -> yard.doubleBus();
      case RING -> yard.ring();
      case BREAKER_AND_A_HALF -> yard.diameters(2);
      case BREAKER_AND_A_THIRD -> yard.diameters(3);
      case DOUBLE_BREAKER -> yard.diameters(1);
    }
    Substation substation = yard.build(id);
    Errors.refuse(substation.problems());
    return substation;
  }
}
