/** Every word about substations. */
import { inLanguage } from "../language.js";
import { pt } from "./text.pt.js";

export const en = {
  title: "Substations",
  headline: {
    anyLossFrequencyPerYear: "Any loss, per year",
    anyLossProbability: "P(any loss)",
    totalLossFrequencyPerYear: "Total loss, per year",
    totalLossProbability: "P(total loss)",
    unexploredProbability: "Unexplored",
  },
  headlineNote:
    "These figures are lower bounds: they count the enumerated states only. A 0 means that none of those has the event, not that it cannot happen.",
  order: "Order of contingencies",
  diagram: "Single-line diagram",
  types: {
    bus: "Busbar",
    breaker: "Breaker",
    disconnector: "Disconnector",
    circuit: "Circuit",
    generator: "Generator",
    load: "Load",
    shunt: "Shunt",
  },
  normallyOpen: "Normally open",
  marks: {
    failed: "Cause",
    opened: "Opens",
    closed: "Closes",
    dead: "Dead",
    lost: "Terminal lost",
  },
  /** @type {Record<string, string | undefined>} */
  states: {
    maintenance: "in maintenance",
    activeFault: "faulted",
    repair: "under repair",
    stuck: "stuck",
    failsToOpen: "fails to open",
  },
  /** @type {Record<string, string | undefined>} */
  events: {
    any: "Any terminal lost",
    single: "Exactly one terminal lost",
    double: "Exactly two terminals lost",
    halfOrMore: "Half or more lost",
    total: "All terminals lost",
    circuit: "A circuit lost",
    generator: "A generator lost",
    load: "A load lost",
    shunt: "A shunt lost",
    sending: "A sending terminal lost",
    receiving: "A receiving terminal lost",
    none: "No terminal lost",
  },
  atLeastLost: (/** @type {number} */ count) => `At least ${count} lost`,
  groups: { event: "Events", terminal: "Terminals", atLeast: "Fragility" },
  groupColumns: { event: "Event", terminal: "Loss of", atLeast: "Terminals" },
  probability: "Probability",
  frequency: "Per year",
  duration: "Mean duration, h",
  sampled: (/** @type {string} */ value, /** @type {string} */ error) =>
    `with sampling ${value} ± ${error}`,
  boundsNote:
    "Under each figure is the range in which the exact one lies, whatever the unexplored states do. Choose a row to see its causes.",
  logScale: "Probability, log scale",
  warnings: "Warnings",
  computing: "Computing the indices…",
  noIndices: "This version has no indices.",
  tiles: {
    anyLoss: "Any terminal lost, per year",
    totalLoss: "All terminals lost, per year",
    continuityHours: "Continuity (ECntN), h a year",
    connectivity: "Connectivity (ECtvN)",
    serviceUnavailability: "Unavailability (ISN)",
    extremeStatesRatio: "Extreme states (REX)",
    unexplored: "Unexplored probability",
    enumerated: (/** @type {number} */ order, /** @type {string} */ states) =>
      `order ${order}, ${states} states`,
    sampled: (/** @type {string} */ states) => `${states} more sampled`,
  },
  causes: {
    title: "Causes of",
    tabs: { contingencies: "Contingencies", elements: "Elements", sensitivities: "Sensitivities" },
    ranks: { probability: "By probability", frequency: "By frequency" },
    contingency: "Contingency",
    element: "Element",
    loses: (/** @type {string} */ names) => `Loses ${names}`,
    /** @type {(count: number, total: number, names: string) => string} */
    losesMany: (count, total, names) => `Loses ${count} of ${total}: ${names}`,
    nothing: "nothing",
    hint: "Choose one to light it up.",
    shares: ["Share of probability", "Share of frequency"],
    parameter: "Parameter",
    elasticities: ["Probability", "Frequency", "Duration"],
    elasticityHint: "The per cent by which each index moves when the parameter gains 1%.",
    failureModel: (/** @type {string} */ id) => `Model ${id}`,
    none: "Nothing to list for this event.",
  },
  /** @type {Record<string, string | undefined>} */
  parameters: {
    maintenancePerYear: "Maintenance, per year",
    maintenanceHours: "Maintenance time, h",
    activeFailuresPerYear: "Active failures, per year",
    switchingHours: "Switching time, h",
    passiveFailuresPerYear: "Passive failures, per year",
    repairHours: "Repair time, h",
    stuckPerYear: "Sticking, per year",
    stuckHours: "Time stuck, h",
    stuckProbability: "Probability of failing to open",
  },
  equivalent: {
    title: "Equivalent states",
    note: "Each way in which the terminals can be joined, with the failure rate and repair time of a two-state component that stands for it.",
    words: ["State", "Terminals lost", "Islands in service"],
    figures: ["Probability", "Per year", "Failures per year", "Repair time, h"],
    oneIsland: "One",
    none: "None",
    more: (/** @type {string} */ left) => `Show more (${left} left)`,
  },
};

export const text = inLanguage({ en, pt });
