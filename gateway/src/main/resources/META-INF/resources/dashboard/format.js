/** Figures as people read them. */
import { locale } from "./language.js";
import { text } from "./text.js";

/** @typedef {"halfExpand" | "floor" | "ceil"} Rounding */

const DIGITS = 4;

/** @type {Map<string, Intl.NumberFormat>} */
const formats = new Map();

/** @type {(value: number, options: Intl.NumberFormatOptions) => string} */
function format(value, options) {
  const key = JSON.stringify(options);
  const known = formats.get(key) ?? new Intl.NumberFormat(locale, options);
  formats.set(key, known);
  return known.format(value).replace("E", "e");
}

/**
 * Four significant digits. Below a ceiling, such as a probability's 1, it keeps three digits of the
 * shortfall, which is where the information is.
 *
 * @param {number | null | undefined} value
 * @param {number} [ceiling]
 * @param {Rounding} [roundingMode]
 */
export function figure(value, ceiling, roundingMode = "halfExpand") {
  if (value === null || value === undefined) return text.noFigure;
  if (value === 0 || value === ceiling) return count(value);
  const shortfall = ceiling !== undefined && value < ceiling ? 1 - value / ceiling : 1;
  const digits = Math.min(15, Math.max(DIGITS, 2 - Math.floor(Math.log10(shortfall))));
  return format(value, {
    notation: Math.abs(value) < 1e-3 || Math.abs(value) >= 1e7 ? "scientific" : "standard",
    minimumSignificantDigits: digits,
    maximumSignificantDigits: digits,
    roundingMode,
  });
}

/**
 * Bounds are rounded outwards, so that what is shown still holds.
 *
 * @type {(bounds: {lower: number, upper?: number | null}, ceiling?: number) => string}
 */
export function range({ lower, upper }, ceiling) {
  const from = figure(lower, ceiling, "floor");
  if (upper === null || upper === undefined) return text.atLeast(from);
  return text.range(from, figure(upper, ceiling, "ceil"));
}

/** @param {number} value */
export const count = (value) => format(value, { maximumSignificantDigits: 15 });

/** @param {number} value a figure that somebody entered, so without trailing zeros */
export const setting = (value) => format(value, { maximumSignificantDigits: DIGITS });

/** @type {(fraction: number) => string} */
export function percent(fraction) {
  if (fraction > 0 && fraction < 0.0005) return `< ${percent(0.001)}`;
  return format(fraction, { style: "percent", minimumFractionDigits: 1, maximumFractionDigits: 1 });
}

/** @param {number} value */
export const signed = (value) =>
  format(value, { signDisplay: "exceptZero", minimumFractionDigits: 3, maximumFractionDigits: 3 });

/** @param {string} instant */
export const moment = (instant) =>
  new Date(instant).toLocaleString(locale, { dateStyle: "medium", timeStyle: "short" });

/** @param {number | null | undefined} error shown to two digits, or not at all if there is none */
export const standardError = (error) =>
  typeof error === "number"
    ? `± ${format(error, {
        notation: error > 0 && error < 1e-3 ? "scientific" : "standard",
        minimumSignificantDigits: error > 0 ? 2 : 1,
        maximumSignificantDigits: 2,
      })}`
    : "";

/** @param {number} fraction */
export const signedPercent = (fraction) =>
  format(fraction, { style: "percent", signDisplay: "exceptZero", maximumSignificantDigits: 2 });

/** @param {number} value a round figure on an axis, or a limit: every digit, and no more */
export const exact = (value) =>
  format(value, {
    notation: value !== 0 && Math.abs(value) < 1e-3 ? "scientific" : "standard",
    maximumSignificantDigits: 15,
  });

/** @param {number | undefined} value as it would be typed into a field */
export const typed = (value) =>
  value === undefined ? "" : format(value, { useGrouping: false, maximumSignificantDigits: 15 });

/**
 * A figure typed with either decimal mark. It is undefined if the mark may as well be the
 * language's thousands mark, as in an English 1,500.
 *
 * @type {(entered: string, tag?: string) => number | undefined}
 */
export function parseNumber(entered, tag = locale) {
  const words = entered.trim();
  if (!/^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(words)) return undefined;
  const mark = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/.exec(words)?.[1];
  if (mark && !(0.5).toLocaleString(tag).includes(mark)) return undefined;
  const value = Number(words.replace(",", "."));
  return Number.isFinite(value) ? value : undefined;
}

/** @param {number | null | undefined} probability never shown as certain unless it is */
export function chance(probability) {
  if (probability === null || probability === undefined) return text.noFigure;
  return probability >= 0.9995 && probability < 1 ? `> ${percent(0.999)}` : percent(probability);
}

/** @param {number | null | undefined} amount in whole units of its currency, unless it is small */
export const money = (amount) =>
  typeof amount === "number" && Math.abs(amount) >= 100
    ? count(Math.round(amount))
    : figure(amount);

/** @param {number} value a round figure on an axis with no room for millions in full */
export const compact = (value) =>
  format(value, { notation: "compact", maximumSignificantDigits: 6 });

/**
 * Without the noise that arithmetic leaves in the last digits.
 *
 * @param {number} value
 */
export const tidy = (value) => Number(value.toPrecision(12));

/** Puts L2 before L10, in every language alike, so that a drawing does not depend on it. */
export const naturalOrder = new Intl.Collator("en", { numeric: true }).compare;
