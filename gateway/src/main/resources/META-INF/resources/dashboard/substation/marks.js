/** What a contingency does to each element and wire. */
import { isDevice } from "./types.js";

/** @import { Contingency, Element } from "./types.js" */

/** @typedef {"failed" | "opened" | "closed" | "dead" | "lost"} Mark */

/** @type {(element: Element, contingency: Contingency | undefined) => Mark[]} */
export function marksOf({ id }, contingency) {
  if (!contingency) return [];
  /** @type {[Mark, string[]][]} */
  const lists = [
    ["failed", contingency.members.map(({ element }) => element)],
    ["opened", contingency.openedDevices],
    ["closed", contingency.closedDevices],
    ["dead", contingency.deadElements],
    ["lost", contingency.lostTerminals],
  ];
  return lists.filter(([, ids]) => ids.includes(id)).map(([mark]) => mark);
}

/** @type {(element: Element, marks: Mark[]) => boolean} */
export const isOpen = (element, marks) =>
  isDevice(element) &&
  (marks.includes("opened") || (element.normallyOpen === true && !marks.includes("closed")));

/**
 * Whether the wires on an element are dead. An open device says nothing of either side.
 *
 * @type {(element: Element, marks: Mark[]) => boolean}
 */
export const deadensWires = (element, marks) => marks.includes("dead") && !isOpen(element, marks);
