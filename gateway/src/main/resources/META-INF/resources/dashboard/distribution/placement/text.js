/** The words of the Placement tab. */
import { inLanguage } from "../../language.js";
import { pt } from "./text.pt.js";

export const en = {
  tab: "Placement",
  title: "Where switches and fault indicators pay best",
  note: "Each candidate site gets nothing, a fault indicator, a manual switch or an automatic switch. Indicators shorten a patrol, so they gain nothing under the standard policy. Cancelling keeps the best plans so far.",
  offer: "Try or apply the plan that is chosen below.",
  apply: "Apply the plan",
  groups: {
    prices: {
      title: "Prices",
      note: "The defaults are placeholders: give your own. Leave the cost of a kWh empty if the model has damage costs by sector.",
    },
    sites: {
      title: "Sites and search",
      note: "Sites are trunk, all, or a list of section or section@node between commas. Devices are none, all, or their ids between commas.",
    },
    penalty: {
      title: "Penalty",
      note: "A rule is off until its limit and its amount are given. A set's own limits are part of the model.",
    },
    times: {
      title: "Times",
      note: "Empty hours and speed are those of the model. A variation is the standard deviation over the mean, of a lognormal or Weibull time.",
    },
  },
  penalties: { auto: "The first in force", none: "None" },
  fields: {
    budget: "Budget to buy and install",
    saidiTargetHours: "SAIDI (DEC) target, h/yr",
    horizonYears: "Horizon, years",
    loadGrowth: "Load growth, % a year",
    discountRate: "Discount rate, % a year",
    indicatorPrice: "Indicator: price",
    indicatorInstallation: "Indicator: installation",
    indicatorUpkeep: "Indicator: yearly upkeep",
    manualSwitchPrice: "Manual switch: price",
    manualSwitchInstallation: "Manual switch: installation",
    manualSwitchUpkeep: "Manual switch: yearly upkeep",
    automaticSwitchPrice: "Automatic switch: price",
    automaticSwitchInstallation: "Automatic switch: installation",
    automaticSwitchUpkeep: "Automatic switch: yearly upkeep",
    costPerKwh: "Cost of a kWh not supplied",
    sites: "Sites",
    movable: "Devices that may move",
    remove: "Devices to take out first",
    maxSites: "Most sites to find",
    evaluations: "Most plans to try",
    maxPlans: "Most plans to show",
    penalty: "Rule to charge",
    locationHours: "Location, h",
    switchingHours: "Switching, h",
    remoteSwitchingHours: "Automatic switching, h",
    patrolSpeedKmPerHour: "Patrol speed, km/h",
  },
  figures: {
    totalCost: "Total cost",
    equipmentCost: "Equipment cost",
    interruptionCost: "Interruption cost",
    penaltyCost: "Penalty",
    saidiHours: "SAIDI (DEC), h/yr",
  },
  types: {
    faultIndicator: "Fault indicator",
    manualSwitch: "Manual switch",
    automaticSwitch: "Automatic switch",
    none: "Device taken away",
  },
  columns: { plan: "Plan", device: "Device", cost: "Cost", adds: "Saves", alone: "Saves alone" },
  ratio: "Benefit/cost",
  ratioNote: "saved for each unit spent",
  against: (/** @type {string} */ figure) => `today ${figure}`,
  front: "The front",
  frontSoFar: "The front so far",
  upright: "On the upright axis",
  chart: (/** @type {string} */ figure) => `${figure} against equipment cost, for each plan`,
  today: "Today",
  least: "Least total cost",
  chosen: "Chosen",
  plan: (/** @type {number} */ number) => `Plan ${number}`,
  plans: "Plans",
  /** @type {(evaluations: string, sites: string, years: number) => string} */
  plansNote: (evaluations, sites, years) =>
    `No plan found beats one of these in all three costs (plans tried: ${evaluations}; sites: ${sites}). Costs are present values over the ${years}-year horizon, and indices are the first year's. A negative penalty is a reward.`,
  removed: "Today is the network without the devices taken out first, and every plan deletes them.",
  noPlan: "No plan found meets the target.",
  noDevices: "This plan adds nothing to today's network.",
  stagesNote:
    "In the order to build. Each saves interruption cost and penalties on top of those above it.",
  noStages: "The search did not end, so these are ordered by what each saves alone for its cost.",
  /** @type {(section: string, node: string) => string} */
  at: (section, node) => `on ${section} at ${node}`,
};

export const text = inLanguage({ en, pt });
