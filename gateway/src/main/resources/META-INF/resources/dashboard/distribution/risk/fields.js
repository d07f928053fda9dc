/** The risk study's form, and the studies that it starts. */
import { text as network } from "../text.js";
import { text } from "./text.js";

/** @import { Field } from "../../form.js" */
/** @import { Options } from "../../studies/study-tab.js" */

/** @type {(group: string, fields: Field[]) => Field[]} */
export const under = (group, fields) => fields.map((field) => ({ ...field, group }));

/** @param {Record<string, number | undefined>} defaults */
export const figures = (defaults) =>
  Object.entries(defaults).map(([name, usual]) => ({ name, usual }));

/** @param {string[]} names */
const optional = (...names) => names.map((name) => ({ name }));

/** @type {Field[]} */
export const fields = [
  { name: "method", labels: text.methods },
  { name: "overlay", labels: text.overlays },
  { name: "years" },
  { name: "precision", percent: true },
  ...optional(
    "saifiLimit",
    "saidiLimitHours",
    "annualRevenue",
    "rewardPenaltyBase",
    "monthlyCharge",
  ),
  ...under("times", [
    { name: "policy", labels: { "": network.policy.own, ...network.policy.names } },
    ...["location", "switching", "repair"].flatMap((step) => [
      { name: `${step}Times`, labels: text.laws },
      { name: `${step}Variation`, usual: 0.5 },
    ]),
    { name: "seed", usual: 1 },
  ]),
  ...under("weather", [
    { name: "seasons", list: true },
    { name: "stormDaysPerYear", usual: 0 },
    { name: "stormShare", percent: true },
    { name: "stormRepairFactor", usual: 1 },
    { name: "storms", labels: text.storms },
  ]),
  ...under("limits", [
    ...optional("ensLimitMwh", "ficLimit", "dicLimitHours", "dmicLimitHours"),
    { name: "detail", labels: text.details },
  ]),
  ...under("collective", [
    ...optional("companyCustomers"),
    ...figures({ k1: 5, k2: 1, k3: 1, k4: 1.2 }),
  ]),
  ...under(
    "curve",
    figures({
      rewardBelow: 0.9,
      penaltyAbove: 1.1,
      rewardPerHour: 1,
      penaltyPerHour: 1,
      rewardCap: 1,
      penaltyCap: 1,
    }),
  ),
  ...under("compensation", [
    { name: "compensation", labels: text.compensations },
    ...optional("chargePerMwh"),
    ...figures({
      limitBand: 2,
      keiLow: 34,
      keiMedium: 40,
      keiHigh: 108,
      monthCap: 18,
      revision12KeiLow: 15,
      revision12KeiMedium: 20,
      revision12KeiHigh: 27,
      revision12MonthCap: 10,
      revision12QuarterCap: 30,
      revision12YearCap: 120,
    }),
  ]),
];

/**
 * The chosen method's study, then one for each method to draw over it. Only a simulation can take
 * storm days or give compensation.
 *
 * @type {(entered: Options) => Options[]}
 */
export function studies({ overlay, ...options }) {
  if (overlay === "none" || options.stormDaysPerYear) return [options];
  const detail = overlay === "loads" ? options.detail : "system";
  const others = Object.keys(text.methods).filter((method) => method !== options.method);
  return [
    options,
    ...others.map((method) => ({ ...options, method, detail, compensation: "none" })),
  ];
}
