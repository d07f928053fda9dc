/** The arithmetic of drawing distributions and penalty curves. */

/** @import { Corner, Estimate, GroupIndex, Histogram, Spread } from "./types.js" */

/**
 * What a running simulation has found, from the last entry of its convergence.
 *
 * @type {(round: Record<string, number>, index: GroupIndex) => Estimate}
 */
export const estimateIn = (round, index) => ({
  mean: round[index],
  standardError: round[`${index}.standardError`],
  standardDeviation: round[`${index}.standardDeviation`],
  histogram: {
    from: round[`${index}.from`],
    width: round[`${index}.width`],
    probabilities: Array.from({ length: round[`${index}.bins`] }, (_, i) => round[`${index}.${i}`]),
  },
});

/**
 * Puts each of a count's bins over its numbers, so that a year at a limit is not drawn past it.
 *
 * @type {<Counted extends {histogram: Histogram}>(spread: Counted) => Counted}
 */
export const centred = (spread) => ({
  ...spread,
  histogram: { ...spread.histogram, from: Math.ceil(spread.histogram.from) - 0.5 },
});

/**
 * A distribution's probabilities in other bins. Within one of its own it is taken to be even, but
 * for the years at zero, which stay there.
 *
 * @type {(spread: {histogram: Histogram, probabilityOfZero?: number}, edges: number[]) => number[]}
 */
export function rebinned(
  { histogram: { from, width, probabilities }, probabilityOfZero = 0 },
  edges,
) {
  const binOfZero = Math.floor(-from / width);
  const below = edges.map((edge) =>
    probabilities.reduce((sum, probability, i) => {
      const atZero = i === binOfZero ? Math.min(probability, probabilityOfZero) : 0;
      const part = Math.max(0, Math.min(1, (edge - from) / width - i));
      return sum + (probability - atZero) * part + (edge > 0 ? atZero : 0);
    }, 0),
  );
  return below.slice(1).map((sum, i) => sum - below[i]);
}

/**
 * Where the bins hold this much probability, or else where they end.
 *
 * @type {(histogram: Histogram, probability: number) => number}
 */
export function reach({ from, width, probabilities }, probability) {
  let sum = 0;
  const bin = probabilities.findIndex((part) => (sum += part) >= probability);
  return from + width * (bin < 0 ? probabilities.length : bin + 1);
}

/**
 * A curve's points between two values of its index.
 *
 * @type {(corners: Corner[], from: number, to: number) => {index: number, amount: number}[]}
 */
export function curveBetween(corners, from, to) {
  const inside = corners.map(({ index }) => index).filter((index) => index > from && index < to);
  return [from, ...inside, to].map((index) => {
    const last = corners.filter((corner) => corner.index <= index).at(-1);
    return {
      index,
      amount: last ? last.amount + (index - last.index) * last.slope : corners[0].amount,
    };
  });
}

/** @type {(spread: Partial<Spread>, probability: number) => number | undefined} */
export const quantile = ({ quantiles }, probability) =>
  quantiles?.find((one) => one.probability === probability)?.value;

/**
 * A spread as a row of a spreadsheet.
 *
 * @param {Partial<Spread>} spread
 */
export const record = ({ quantiles = [], ...spread }) => ({
  ...Object.fromEntries(Object.entries(spread).filter(([key]) => key !== "histogram")),
  ...Object.fromEntries(
    quantiles.map(({ probability, value }) => [
      `percentile${Math.round(100 * probability)}`,
      value,
    ]),
  ),
});
