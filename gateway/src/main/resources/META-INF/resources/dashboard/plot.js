/** The frame of a chart. */
import { html, svg } from "lit";
import { count } from "./format.js";

/** @typedef {(value: number) => number} Scale */

const HEIGHT = 220;
const [LEFT, RIGHT, TOP, BOTTOM] = [64, 34, 10, 26];

/**
 * Axes around what `draw` plots.
 *
 * @param {{label: string, width: number, xs: number[], ys: number[], formatY?: (tick: number) => string}} frame
 * @param {(x: Scale, y: Scale) => unknown} draw
 */
export function chart({ label, width, xs, ys, formatY = count }, draw) {
  /** @type {(marks: number[], from: number, to: number) => Scale} */
  const scale = (marks, from, to) => (value) =>
    from + ((to - from) * (value - marks[0])) / (marks[marks.length - 1] - marks[0]);
  const [x, y] = [scale(xs, LEFT, width - RIGHT), scale(ys, HEIGHT - BOTTOM, TOP)];
  return html`<svg class="plot" viewBox="0 0 ${width} ${HEIGHT}" role="img" aria-label=${label}>
    ${ys.map(
      (tick) => svg`<path class="rule" d="M${LEFT} ${y(tick)}H${width - RIGHT}" />
        <text x=${LEFT - 8} y=${y(tick) + 4} text-anchor="end">${formatY(tick)}</text>`,
    )}
    ${xs.map((tick) => svg`<text x=${x(tick)} y=${HEIGHT - 8} text-anchor="middle">${count(tick)}</text>`)}
    ${draw(x, y)}
  </svg>`;
}
