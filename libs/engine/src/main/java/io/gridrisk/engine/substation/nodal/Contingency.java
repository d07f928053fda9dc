package io.gridrisk.engine.substation.nodal;

import java.util.List;

/**
 * Element states that together cause an event, none of them spare. The figures are those of the
 * combination itself, whatever the other elements do.
 *
 * @param lostTerminals the terminals out of service when all else is normal
 * @param deadElements the normally live elements that are isolated, faulted or left without supply
 * @param openedDevices the normally closed devices that open
 * @param closedDevices the normally open devices that close
 */
public record Contingency(
    List<Member> members,
    double probability,
    double frequencyPerYear,
    List<String> lostTerminals,
    List<String> deadElements,
    List<String> openedDevices,
    List<String> closedDevices) {

  /**
   * One element that is not normal.
   *
   * @param state maintenance, activeFault, repair, stuck or failsToOpen
   */
  public record Member(String element, String state) {}
}
