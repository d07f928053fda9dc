/** How an index or a row moved between versions. */

/** A drawing spans at least this share of its values, so that a trifle does not look like a leap. */
const LEAST_SPAN = 0.02;

/** @type {(values: number[]) => [number, number]} */
export function extent(values) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  if (low === 0 && high === 0) return [0, 1];
  const missing = Math.max(0, LEAST_SPAN * Math.max(-low, high) - (high - low));
  return [low - missing / 2, high + missing / 2];
}

/**
 * The change as a fraction of the earlier value. Undefined if either is missing, and infinite from 0.
 *
 * @type {(before?: number | null, after?: number | null) => number | undefined}
 */
export function relativeChange(before, after) {
  if (typeof before !== "number" || typeof after !== "number") return undefined;
  return before === after ? 0 : (after - before) / Math.abs(before);
}

/** @type {(row: import("./types.js").ChangedRow) => {field: string, before: unknown, after: unknown}[]} */
export const changedFields = ({ before, after }) =>
  Object.keys({ ...before, ...after })
    .map((field) => ({ field, before: before?.[field], after: after?.[field] }))
    .filter((one) => JSON.stringify(one.before) !== JSON.stringify(one.after));
