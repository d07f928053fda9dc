/** The words of the calibration and works views. */
import { count, figure } from "../../format.js";
import { text as network } from "../text.js";
import { inLanguage } from "../../language.js";
import { pt } from "./text.pt.js";

/** @import { Group } from "./types.js" */

export const en = {
  views: { calibration: "Calibration", works: "Works" },
  /** @type {(met: boolean) => string} */
  met: (met) => (met ? "Met" : "Not met"),
  whose: (/** @type {Pick<Group, "scope" | "id">} */ { scope, id }) =>
    ({ system: "The system", feeder: `Feeder ${id}`, set: `Set ${id}` })[scope],
  fields: {
    record: "Record to meet",
    saifi: "Or a typed SAIFI (FEC)",
    saidiHours: "with SAIDI (DEC), h",
    locationShare: "Locating, % of restoration",
    repairShare: "Repair, % of the rest",
    plan: "Plan",
    rankBy: "Rank by the gain in",
    budget: "Budget",
    maxWorks: "Most works",
    years: "Years",
    loadGrowth: "Load growth, % a year",
    ageing: "Ageing, % a year",
    saifiLimit: "System's FEC limit",
    saidiLimitHours: "System's DEC limit, h",
    switchCost: "Price of a switch",
    automationCost: "Price of automation",
    tieCostPerKm: "Price of a tie, per km",
    reconductoringCostPerKm: "Reconductoring, per km",
  },
  records: { auto: "The first there is", feeders: "Feeders'", sets: "Sets'", loads: "Loads'" },
  plans: {
    auto: "The listed, if any",
    listed: "The model's listed works",
    best: "Choose the best",
  },
  gains: {
    saidiHours: network.indices.saidiHours,
    saifi: network.indices.saifi,
    ensMwh: network.indices.ensMwh,
    interruptionCost: network.indices.interruptionCost,
  },
  calibration: {
    title: "Calibrate to the record",
    note: "Sets failure rates so that SAIFI meets the record, then times so that SAIDI does. Unless the model names a policy, the figures before and after are under the staged one.",
    apply: "Apply the calibration",
    offer: "Store these rates and times as a new version. Earlier versions are kept.",
    recordsMet: "Records met",
    outOf: (/** @type {number} */ some, /** @type {number} */ all) =>
      `${count(some)} of ${count(all)}`,
    was: (/** @type {number} */ before) => `was ${figure(before)}`,
    groups: "Recorded against calibrated",
    groupColumns: ["Record of", "Result"],
    stages: { before: "before", recorded: "recorded", calibrated: "calibrated" },
    pair: { saifi: "FEC", saidiHours: "DEC h" },
    fitted: {
      addedFailuresPerKmYear: "Added faults, /km/yr",
      locationHours: "Location, h",
      switchingHours: "Switching, h",
      repairHours: "Repair, h",
    },
    noTracking: "No load has a record of its own, so nothing checks the indices of single loads.",
    tracking: (/** @type {string} */ index) => `Single loads: ${index}`,
    scatter: "Calibrated (up) against recorded (across). A perfect model lies on the dashed line.",
    thinned: (/** @type {number} */ stride) => `One load in ${stride} is drawn.`,
    verdicts: {
      poor: "Poor: giving each load its feeder's recorded mean does as well or better. Do not rely on the figures of single loads.",
      weak: "Weak: the model beats the feeder's mean, but explains less than half of the differences within feeders.",
      good: "The model beats the feeder's mean, and explains at least half of the differences within feeders.",
    },
    figures: {
      correlation: "Correlation",
      correlationWithinFeeders: "Within feeders",
      meanAbsoluteError: "Mean error",
      meanAbsoluteErrorOfFeederMean: "Error of the feeder's mean",
    },
  },
  works: {
    title: "Appraise works",
    note: "Ranks the model's listed works and those that the study proposes. The grey prices are placeholders: give your own.",
    apply: "Build the plan into the model",
    offer: "Store a new version with all the plan's works built, whatever their years.",
    cost: "Cost",
    ofWorks: (/** @type {number} */ works) => (works === 1 ? "1 work" : `${works} works`),
    gain: (/** @type {string} */ unit) => `Gain, ${unit}`,
    gainIn: (/** @type {string} */ index) => `Gain in ${index}`,
    ratio: "Benefit/cost",
    ratioNote: "over the horizon",
    worseOff: "Worse off",
    customers: "customers",
    plan: "The plan",
    planNote: "Each gain is what the work adds to those above it, as a mean over the years.",
    emptyPlan: "No work both gains and fits the budget.",
    ranked: "Each work alone",
    rankedNote: "The best gain for its cost comes first. Works overlap, so these do not add up.",
    columns: { work: "Work", year: "Year", step: "In the plan", feeder: "Feeder" },
    perMillion: (/** @type {string} */ index) => `${index} per million`,
    proposed: "proposed",
    listed: "listed",
    step: (/** @type {number} */ step) => `Step ${step}`,
    legend: {
      step: "A step of the plan",
      chosen: "The chosen work",
      tie: "A tie is marked on the sections that feed its ends",
      worse: "Worse off",
    },
    notDrawn: "The schematic is drawn only for a study of the version on screen.",
    worseTitle: (/** @type {string | undefined} */ work) =>
      work ? `Worse off with this work alone: ${work}` : "Worse off with the plan",
    worseNote: (/** @type {number} */ customers) =>
      customers === 0
        ? "No customer's DIC rises."
        : `The DIC of ${network.customers(count(customers))} rises. These are the largest rises in the last year, ten at most.`,
    worseColumns: ["Customers", "More DIC, h/yr"],
    load: "Load",
    lines: { without: "Without works", withPlan: "With the plan", limit: "Limit" },
    year: "Year",
    exceeded: (/** @type {number[]} */ years) =>
      `Exceeded in year${years.length > 1 ? "s" : ""} ${years.join(", ")}`,
    limitsNote: "These are expected values: a single year can exceed a limit that they meet.",
    moreLimits: (/** @type {number} */ shown, /** @type {number} */ all) =>
      `The ${shown} tightest of ${count(all)} limits are drawn. The download has them all.`,
  },
};

export const text = inLanguage({ en, pt });
