/** What the address chooses on the Risk tab: whose distribution, of which index, under which rule. */
import { choose } from "../../route.js";
import { oneOf } from "../selection.js";
import { text } from "./text.js";

/** @import { GroupIndex, LoadIndex, Payment, RiskResult, Spread } from "./types.js" */

/**
 * @typedef {object} Selection
 * @property {string} [set]
 * @property {string} [load] the whole model is chosen if neither is
 * @property {GroupIndex | LoadIndex} index
 * @property {string} [rule]
 */

/** @type {Partial<Record<Payment["rule"], GroupIndex>>} the index that a rule charges for */
export const CHARGED = {
  saifiPenalty: "saifi",
  saidiPenalty: "saidiHours",
  rewardPenalty: "saidiHours",
};

/** @type {(result: RiskResult | undefined, choices: URLSearchParams) => Selection} */
export function selectionOf(result, choices) {
  const load = result?.loads.find(({ id }) => id === choices.get("load"))?.id;
  const set = load ? undefined : result?.sets.find(({ id }) => id === choices.get("set"))?.id;
  const wanted = choices.get("index");
  const index = load ? oneOf(text.loadIndices, wanted) : oneOf(text.indices, wanted);
  return { set, load, index, rule: choices.get("rule") ?? undefined };
}

/** @type {(result: RiskResult, selection: Selection) => Spread | undefined} */
export function spreadOf(result, { set, load, index }) {
  /** @type {Partial<Record<Selection["index"], Spread>> | undefined} */
  const owner = load
    ? result.blocks[result.loads.find(({ id }) => id === load)?.block ?? -1]
    : set
      ? result.sets.find(({ id }) => id === set)
      : result;
  return owner?.[index];
}

/**
 * The payments of the chosen set, or of the whole model.
 *
 * @type {(result: RiskResult, selection: Selection) => Payment[]}
 */
export const paymentsOf = ({ payments }, { set }) =>
  payments.filter((payment) => (payment.set ?? undefined) === set);

/** @type {(payments: Payment[], selection: Selection) => Payment | undefined} */
export const chosenAmong = (payments, { rule, index }) =>
  payments.find((payment) => payment.rule === rule) ??
  payments.find((payment) => CHARGED[payment.rule] === index) ??
  payments[0];

/**
 * Chooses in a table, and brings the chart into view unless the keyboard is stepping through rows.
 *
 * @type {(changes: import("../../route.js").Choices) => (event: MouseEvent) => void}
 */
export const showing = (changes) => (event) => {
  choose({ set: undefined, load: undefined, ...changes });
  if (event.detail > 0) document.querySelector(".spread")?.scrollIntoView({ block: "nearest" });
};
