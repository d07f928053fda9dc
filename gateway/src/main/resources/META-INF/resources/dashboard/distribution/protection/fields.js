/** The protection study's form. */
import { figures, under } from "../risk/fields.js";
import { text } from "./text.js";

const { no, yes } = text;

/** @type {import("../../form.js").Field[]} */
export const fields = [
  { name: "budget", list: true },
  { name: "mode", labels: text.modes },
  { name: "generation", words: "all" },
  { name: "newGenerators", words: "none" },
  { name: "remedy", labels: text.remedies },
  { name: "islanding", labels: { false: no, true: yes } },
  ...figures({ saifiWeight: 1, maifiWeight: 1 }),
  ...under(
    "prices",
    figures({
      recloserPurchase: 25_000,
      recloserRelocation: 1250,
      recloserOperation: 5412,
      fusePurchase: 1500,
      fuseRelocation: 300,
      fuseOperation: 1299,
      switchPurchase: 2500,
      switchRelocation: 500,
      switchOperation: 2165,
    }),
  ),
  ...under("sites", [
    { name: "feeders", words: "all" },
    { name: "sites", words: "auto" },
    { name: "movable", words: "all" },
    { name: "ratings", labels: text.ratings },
    { name: "siteRatings", words: "none" },
    { name: "timeLimitSeconds", usual: 120 },
    { name: "gap", usual: 0, percent: true },
  ]),
  ...under("margins", [
    { name: "selectivity", labels: { true: yes, false: no } },
    { name: "relayCurve", labels: text.relayCurves },
    ...figures({ recloserMarginSeconds: 0.2, fuseMarginSeconds: 0.2, fastMarginSeconds: 0.05 }),
    { name: "meltingShare", usual: 75, percent: true },
    { name: "sensitivityShare", usual: 75, percent: true },
    ...figures({
      heatingFactor: 1.35,
      leastSlowDial: 0.5,
      leastFastDial: 1,
      mostDial: 10,
      dialStep: 0.01,
    }),
  ]),
  ...under("faults", [
    { name: "phaseFaultShare", usual: 25, percent: true },
    { name: "savingFault", labels: text.savingFaults },
    ...figures({
      groundFaultOhm: 20,
      largestTransformerKva: 0,
      inrushMultiple: 12,
      emergencyVoltagePu: 0.9,
      continuousVoltagePu: 0.93,
      maxVoltagePu: 1.05,
    }),
  ]),
];
