/** One method's histogram, with the other methods, the limit and a penalty curve over it. */
import { html, nothing, svg } from "lit";
import { count, exact, setting } from "../../format.js";
import { chart } from "../../plot.js";
import { ticks } from "../../scales.js";
import { text as shared } from "../../text.js";
import { centred, curveBetween, reach, rebinned } from "./figures.js";
import { text } from "./text.js";

/** @import { Scale } from "../../plot.js" */
/** @import { Corner, Estimate, Method, Payment, Tail } from "./types.js" */

/**
 * @typedef {{method: Method, spread: Estimate & Partial<Tail>}} Series
 *
 * @typedef {object} Picture
 * @property {string} label of the index
 * @property {boolean} whole whether the index is a count
 * @property {Series[]} series the first is drawn as bars
 * @property {number} [limit]
 * @property {Payment} [payment]
 */

const DRAWN_PROBABILITY = 0.999;
/** A limit further out than this many times the bars' range would squeeze them out of sight. */
const FARTHEST_LIMIT = 3;
const MOST_BARS = 90;
/** The first bar is cut short if it is this many times as high as any other. */
const TOWERING = 4;

/** @param {number} probability */
const inPercent = (probability) => `${setting(100 * probability)}%`;

/** @param {Picture} picture */
export function histogram({ label, whole, series, limit, payment }) {
  const spreads = series.map(({ spread }) => (whole ? centred(spread) : spread));
  const { from, width: own } = spreads[0].histogram;
  const end = reach(spreads[0].histogram, DRAWN_PROBABILITY);
  const showsLimit = limit !== undefined && limit <= FARTHEST_LIMIT * end;
  const low = Math.min(from, showsLimit ? limit : from);
  const marks = ticks(low, Math.max(end, showsLimit ? 1.05 * limit : end));
  const [first, last] = [whole ? low : marks[0], marks[marks.length - 1]];
  const width = own * Math.ceil((end - from) / own / MOST_BARS);
  const edges = Array.from(
    { length: Math.floor((last - from) / width + 1e-9) + 1 },
    (_, i) => from + i * width,
  );
  const heights = spreads.map((spread) => rebinned(spread, edges));
  const [bars] = heights;
  const rest = Math.max(0, ...heights.flatMap((of) => of.slice(1)));
  const cut = rest > 0 && bars[0] > TOWERING * rest;
  const ys = ticks(0, cut ? 1.2 * rest : Math.max(...heights.flat()));
  const top = ys[ys.length - 1];
  const frame = {
    label,
    width: Math.max(440, Math.min(1300, innerWidth - 60)),
    height: 320,
    right: payment ? 84 : 34,
    xs: marks.filter((mark) => !whole || (Number.isInteger(mark) && mark >= first)),
    spanX: [first, last],
    ys,
    formatY: inPercent,
  };
  /** @param {number} i */
  function span(i) {
    const [least, most] = whole ? [edges[i] + 0.5, edges[i + 1] - 0.5] : [edges[i], edges[i + 1]];
    return least === most ? count(least) : shared.range(setting(least), setting(most));
  }
  return html`${chart(frame, (x, y) => {
      /** @param {number} probability */
      const up = (probability) => y(Math.min(top, probability));
      /** @param {number} i */
      const left = (i) => x(edges[i]);
      return [
        bars.map(
          (
            probability,
            i,
          ) => svg`<rect class="bin" x=${left(i)} y=${up(probability)} width=${left(i + 1) - left(i)} height=${Math.max(0, y(0) - up(probability))}>
            <title>${span(i)}: ${inPercent(probability)}</title></rect>`,
        ),
        series.slice(1).map(({ method }, k) => {
          const known = reach(spreads[k + 1].histogram, Infinity);
          const points = heights[k + 1].flatMap((probability, i) =>
            (cut && i === 0) || edges[i] >= known
              ? []
              : [`${(left(i) + left(i + 1)) / 2},${up(probability)}`],
          );
          return svg`<polyline class="overlay ${method}" points=${points.join(" ")} />`;
        }),
        showsLimit ? svg`<path class="limit" d="M${x(limit)} ${y(0)}V${y(top)}" />` : nothing,
        payment ? curve(payment.curve, [first, last], x, [y(0), y(top)]) : nothing,
        cut
          ? svg`<text class="cut" x=${left(1) + 6} y=${y(top) + 14}>↑ ${inPercent(bars[0])}</text>`
          : nothing,
      ];
    })}
    <p class="note axis">${label}</p>
    <ul class="key">
      ${series.map(({ method }, i) => entry(i === 0 ? "bars" : `overlay ${method}`, text.methods[method]))}
      ${limit === undefined ? nothing : entry("limit", text.chart.limit(exact(limit), showsLimit))}
      ${payment ? entry("curve", text.chart.curve(text.rules[payment.rule])) : nothing}
    </ul>`;
}

/** @type {(look: string, label: string) => unknown} */
const entry = (look, label) =>
  html`<li>
    <svg viewBox="0 0 28 10" aria-hidden="true"><path class=${look} d="M0 5H28" /></svg>${label}
  </li>`;

/**
 * Money has its own axis, on the right.
 *
 * @type {(corners: Corner[], range: number[], x: Scale, rows: number[]) => unknown}
 */
function curve(corners, [from, to], x, [bottom, top]) {
  const points = curveBetween(corners, from, to);
  const marks = ticks(Math.min(0, points[0].amount), Math.max(0, points[points.length - 1].amount));
  /** @param {number} amount */
  const y = (amount) =>
    bottom + ((top - bottom) * (amount - marks[0])) / (marks[marks.length - 1] - marks[0]);
  return svg`<polyline class="curve" points=${points.map(({ index, amount }) => `${x(index)},${y(amount)}`).join(" ")} />
    ${marks.map((mark) => svg`<text class="amount" x=${x(to) + 8} y=${y(mark) + 4}>${count(mark)}</text>`)}`;
}
