/** The frame of a chart. */
import { html, svg } from "lit";
import { count } from "./format.js";

/** @typedef {(value: number) => number} Scale */

const [LEFT, TOP, BOTTOM] = [64, 10, 26];

/**
 * Axes around what `draw` plots.
 *
 * @param {{label: string, width: number, height?: number, right?: number, xs: number[], spanX?: number[], ys: number[], formatX?: (tick: number) => string, formatY?: (tick: number) => string}} frame
 *   `right` is the margin on that side. The axis runs from the first of `xs` to the last, or over `spanX`
 * @param {(x: Scale, y: Scale) => unknown} draw
 */
export function chart(
  { label, width, height = 220, right = 34, xs, spanX = xs, ys, formatX = count, formatY = count },
  draw,
) {
  /** @type {(marks: number[], from: number, to: number) => Scale} */
  const scale = (marks, from, to) => (value) =>
    from + ((to - from) * (value - marks[0])) / (marks[marks.length - 1] - marks[0]);
  const [x, y] = [scale(spanX, LEFT, width - right), scale(ys, height - BOTTOM, TOP)];
  return html`<svg class="plot" viewBox="0 0 ${width} ${height}" role="img" aria-label=${label}>
    ${ys.map(
      (tick) => svg`<path class="rule" d="M${LEFT} ${y(tick)}H${width - right}" />
        <text x=${LEFT - 8} y=${y(tick) + 4} text-anchor="end">${formatY(tick)}</text>`,
    )}
    ${xs.map((tick) => svg`<text x=${x(tick)} y=${height - 8} text-anchor="middle">${formatX(tick)}</text>`)}
    ${draw(x, y)}
  </svg>`;
}
