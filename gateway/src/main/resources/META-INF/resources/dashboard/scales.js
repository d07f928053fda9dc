/** Classes of colour, and the ticks of an axis. */
import { tidy } from "./format.js";

/**
 * The four limits between five classes: the highest of 1, 3, 10, 30... that the values reach, or
 * even steps for values so close together that those would give them all one colour.
 *
 * @type {(values: number[]) => number[]}
 */
export function classLimits(values) {
  const largest = values.reduce((most, value) => Math.max(most, value), 0);
  if (largest === 0) return [];
  const least = values.reduce((low, value) => (value > 0 ? Math.min(low, value) : low), largest);
  if (least < largest && largest < 10 * least) {
    const step = roundStep((largest - least) / 8);
    const top = Math.floor(largest / step);
    if (top > 3) return [3, 2, 1, 0].map((down) => tidy((top - down) * step));
  }
  const decade = Math.floor(Math.log10(largest));
  return [-3, -2, -1, 0]
    .flatMap((shift) => [1, 3].map((digit) => Number(`${digit}e${decade + shift}`)))
    .filter((limit) => limit <= largest)
    .slice(-4);
}

/**
 * 0 for nothing at all, then 1 to 5.
 *
 * @type {(value: number, limits: number[]) => number}
 */
export const classOf = (value, limits) =>
  value > 0 ? 1 + limits.filter((limit) => limit <= value).length : 0;

/**
 * A few round values, the first and last of which enclose the range.
 *
 * @type {(low: number, high: number) => number[]}
 */
export function ticks(low, high) {
  const step = roundStep((high - low || Math.abs(high) || 1) / 5);
  const first = Math.floor(low / step);
  const length = Math.max(2, Math.ceil(high / step) - first + 1);
  return Array.from({ length }, (_, i) => tidy((first + i) * step));
}

/** @param {number} rough raised to 1, 2 or 5 times a power of ten */
function roundStep(rough) {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((digit) => digit * power >= rough) ?? 10);
}
