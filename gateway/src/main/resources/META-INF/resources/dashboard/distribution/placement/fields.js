/** The placement study's form. Its penalties take the risk study's options. */
import { figures, fields as risk, under } from "../risk/fields.js";
import { text as risks } from "../risk/text.js";
import { text } from "./text.js";

const { exact, pearson, lognormal, simulation } = risks.methods;

/** @param {string[]} names */
const fromRisk = (...names) => risk.filter(({ name }) => names.includes(name));

/** @type {import("../../form.js").Field[]} */
export const fields = [
  { name: "budget" },
  { name: "saidiTargetHours" },
  { name: "horizonYears", usual: 10 },
  { name: "loadGrowth", usual: 0, percent: true },
  { name: "discountRate", usual: 0, percent: true },
  ...fromRisk("policy").map((field) => ({ ...field, group: undefined })),
  ...under(
    "prices",
    figures({
      indicatorPrice: 800,
      indicatorInstallation: 200,
      indicatorUpkeep: 20,
      manualSwitchPrice: 2500,
      manualSwitchInstallation: 1000,
      manualSwitchUpkeep: 70,
      automaticSwitchPrice: 12_000,
      automaticSwitchInstallation: 3000,
      automaticSwitchUpkeep: 300,
      costPerKwh: 5,
    }),
  ),
  ...under("sites", [
    { name: "sites", words: "trunk" },
    { name: "movable", words: "none" },
    { name: "remove", words: "none" },
    ...figures({ maxSites: 300, evaluations: undefined, maxPlans: undefined, seed: 1 }),
  ]),
  ...under("penalty", [
    { name: "penalty", labels: { ...text.penalties, ...risks.rules } },
    { name: "method", labels: { exact, pearson, lognormal, simulation } },
    ...fromRisk(
      "years",
      "saifiLimit",
      "saidiLimitHours",
      "annualRevenue",
      "rewardPenaltyBase",
      "monthlyCharge",
    ),
  ]),
  { name: "locationHours", group: "times" },
  { name: "switchingHours", group: "times" },
  { name: "remoteSwitchingHours", group: "times" },
  { name: "patrolSpeedKmPerHour", group: "times" },
  ...risk.filter(
    ({ name, group }) => group && group !== "limits" && name !== "policy" && name !== "seed",
  ),
];

export const labels = { ...risks.fields, ...text.fields };

const { weather, collective, curve, compensation } = risks.groups;
export const groups = { ...text.groups, curve, collective, compensation, weather };
