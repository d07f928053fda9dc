/** Classes of colour, and the ticks of an axis. */

/**
 * The four limits between five classes: the highest of 1, 3, 10, 30... that the values reach.
 *
 * @type {(values: number[]) => number[]}
 */
export function classLimits(values) {
  const largest = Math.max(0, ...values);
  if (largest === 0) return [];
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
  const rough = (high - low || Math.abs(high) || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((digit) => digit * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  const length = Math.max(2, Math.ceil(high / step) - first + 1);
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}
