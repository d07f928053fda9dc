/** An index of any kind of model, its limits and its movement, as people read them. */
import { html, nothing } from "lit";
import { count, exact, figure, signedPercent } from "../format.js";
import { text } from "../text.js";
import { extent, relativeChange } from "./movement.js";

/** @import { Kind } from "../kinds.js" */
/** @import { Bounds, Point } from "./types.js" */

const [WIDTH, HEIGHT] = [84, 20];

/** @type {(kind: Kind | undefined, index: string) => string} */
export const indexName = (kind, index) => kind?.headline[index] ?? kind?.indexName(index) ?? index;

/** @param {number | null | undefined} value one near 1, as an availability is, keeps its shortfall */
export function indexFigure(value) {
  if (typeof value === "number" && Number.isInteger(value)) return count(value);
  return figure(value, value && value > 0.99 && value < 1 ? 1 : undefined);
}

/** @type {(kind: Kind | undefined, limit: Bounds) => string} */
export const limitName = (kind, { index, set }) =>
  indexName(kind, index) + (set === undefined ? "" : ` (${text.limit.ofSet(set)})`);

/** @param {Bounds} limit */
export function allowed({ min, max }) {
  if (min === undefined) return max === undefined ? "" : text.limit.max(exact(max));
  return max === undefined ? text.limit.min(exact(min)) : text.range(exact(min), exact(max));
}

/** @param {Bounds} limit its value, with every digit if rounding would hide the breach */
export function limitValue({ value, min, max }) {
  const rounded = indexFigure(value);
  const hidden = [min, max].some((bound) => bound !== undefined && figure(bound) === figure(value));
  return hidden && value !== undefined ? exact(value) : rounded;
}

/** @type {(kind: Kind | undefined, limit: Bounds) => unknown} */
export const standing = (kind, limit) =>
  html`${limitName(kind, limit)}: <b>${limitValue(limit)}</b>, ${text.limit.allowed(allowed(limit))}`;

/** @param {boolean} breached */
export const limitBadge = (breached) =>
  html`<span class="badge ${breached ? "breached" : "current"}"
    >${breached ? text.limit.breached : text.limit.within}</span
  >`;

/** @type {(before?: number | null, after?: number | null) => string} */
export function movement(before, after) {
  const change = relativeChange(before, after);
  if (change === undefined) return text.noFigure;
  if (change === 0) return text.unchanged;
  const arrow = change > 0 ? "▲" : "▼";
  if (!Number.isFinite(change)) return arrow;
  return `${arrow} ${Math.abs(change) < 1e-4 ? `< ${signedPercent(1e-4).slice(1)}` : signedPercent(change)}`;
}

/** @type {(trend: Point[], index: string) => unknown} */
export function sparkline(trend, index) {
  const points = trend.filter(({ indices }) => index in indices);
  if (points.length < 2) return nothing;
  const values = points.map(({ indices }) => indices[index]);
  const [low, high] = extent(values);
  const line = values.map((value, i) => [
    (WIDTH * i) / (values.length - 1),
    (HEIGHT * (high - value)) / (high - low),
  ]);
  const [x, y] = line[line.length - 1];
  return html`<svg class="sparkline" viewBox="-3 -3 ${WIDTH + 6} ${HEIGHT + 6}" aria-hidden="true">
      <polyline points=${line.join(" ")}></polyline>
      <circle cx=${x} cy=${y} r="2.5"></circle>
    </svg>
    <small>${text.list.since(movement(values[0], values.at(-1)), points[0].version)}</small>`;
}
