/** Margins in figures, and those that belong on a device's time-current chart. */
import { figure, money, percent, setting } from "../../format.js";

/** @import { Case, Curve, FaultType, Margin } from "./types.js" */

const IN_SECONDS = [
  "recloserOverRecloser",
  "recloserOverFuse",
  "fastOverFast",
  "busBackup",
  "inrush",
];

/** @type {(margin: Margin) => {actual: string, limit: string}} */
export function measured({ rule, actual, limit }) {
  /** @type {(show: (value: number) => string, showLimit: typeof show, least: boolean) => ReturnType<typeof measured>} */
  const both = (show, showLimit, least) => ({
    actual: typeof actual === "number" ? show(actual) : figure(undefined),
    limit:
      typeof limit === "number" ? `${least ? "≥" : "≤"} ${showLimit(limit)}` : figure(undefined),
  });
  if (IN_SECONDS.includes(rule)) {
    return both(
      (time) => `${figure(time)} s`,
      (time) => `${setting(time)} s`,
      true,
    );
  }
  if (rule === "dialRange") return both(setting, setting, Number(actual) < Number(limit));
  return rule === "budget" ? both(money, money, false) : both(percent, percent, false);
}

/**
 * The violation furthest past its limit, or else the slow margin between two devices that is nearest
 * to its own.
 *
 * @type {(margins: Margin[]) => Margin | undefined}
 */
export function weakest(margins) {
  /** @param {Margin} margin */
  const room = ({ met, actual, limit }) =>
    ((met ? 1 : -1) * Math.abs(Number(actual) - Number(limit))) / (limit || 1);
  return margins
    .filter(({ met, device, rule, upstream, actual }) =>
      met ? rule !== "fastOverFast" && upstream && typeof actual === "number" : device,
    )
    .sort((a, b) => Number(a.met) - Number(b.met) || room(a) - room(b))[0];
}

/**
 * A device's margins in one type of fault, with its sensitivity in the least fault alone.
 *
 * @type {(layout: Case, id: string, faultType: FaultType) => Margin[]}
 */
export function marginsOf({ margins }, id, faultType) {
  const own = margins.filter(
    (margin) => margin.device === id && (margin.faultType ?? faultType) === faultType,
  );
  const [least] = own
    .filter(({ rule }) => rule === "sensitivity")
    .sort((a, b) => Number(a.currentA) - Number(b.currentA));
  return own.filter((margin) => margin.rule !== "sensitivity" || margin === least);
}

/**
 * The curves of a device and of all above it, from the device up.
 *
 * @type {(layout: Case, id: string, faultType: FaultType) => Curve[]}
 */
export function curvesOf({ curves, margins }, id, faultType) {
  const chain = new Set([id]);
  // A relay with no dials has no curve to name the next device, but the margins pass over it.
  for (const lower of chain) {
    for (const { device, upstream } of [...curves, ...margins]) {
      if (device === lower && upstream) chain.add(upstream);
    }
  }
  return [...chain].flatMap((link) =>
    curves.filter((curve) => curve.device === link && (curve.faultType ?? faultType) === faultType),
  );
}
