/** The words on the diagram and the room they take. They are set in a font of fixed width. */
import { isDevice, isTerminal, nameOf } from "../types.js";

/** @import { Element } from "../types.js" */

const CHARACTER_WIDTH = 6.7;
export const LINE_HEIGHT = 12;
const LINE_LENGTH = 18;

/** @param {string} words */
function shorten(words) {
  const letters = [...words];
  if (letters.length <= LINE_LENGTH) return words;
  // Names in a series differ at their end, so the cut is in the middle.
  return [...letters.slice(0, LINE_LENGTH - 7), "…", ...letters.slice(-6)].join("");
}

/**
 * A device shows its id, a bus its name, and a terminal its name on up to two lines.
 *
 * @param {Element} element
 */
export function labelLines(element) {
  const words = isDevice(element) ? element.id : nameOf(element);
  // "Generator 4 500 MW" must not break before the 4.
  const breaks = [...words.matchAll(/ (?!\d{1,2}(?: \d|$))/g)].map((space) => space.index);
  if (!isTerminal(element) || words.length <= 10 || breaks.length === 0) return [shorten(words)];
  const middle = (words.length - 1) / 2;
  const [at] = breaks.sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
  return [shorten(words.slice(0, at)), shorten(words.slice(at + 1))];
}

/** @param {Element | undefined} element */
export function labelWidth(element) {
  if (!element) return 0;
  return Math.ceil(CHARACTER_WIDTH * Math.max(...labelLines(element).map((line) => line.length)));
}
