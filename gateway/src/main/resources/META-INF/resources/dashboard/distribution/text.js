/** The words of a distribution model's page. */
import { count, setting } from "../format.js";
import { inLanguage } from "../language.js";
import { pt } from "./text.pt.js";

/** @import { Device, FeederResult } from "./types.js" */

const MOST_NAMED = 12;

/** @param {number} hours */
const time = (hours) =>
  hours > 0 && hours < 1 ? `${setting(60 * hours)} min` : `${setting(hours)} h`;

const indices = {
  saifi: "SAIFI (FEC)",
  saidiHours: "SAIDI (DEC)",
  caidiHours: "CAIDI",
  asai: "ASAI",
  maifi: "MAIFI",
  ensMwh: "ENS",
  aensKwh: "AENS",
  interruptionCost: "Interruption cost",
  customers: "Customers",
};

/** @type {Partial<typeof indices>} */
const shortUnits = {
  saifi: "/yr",
  saidiHours: "h/yr",
  caidiHours: "h",
  maifi: "/yr",
  ensMwh: "MWh/yr",
  aensKwh: "kWh/yr",
  interruptionCost: "/yr",
};

const devices = {
  breaker: "Breaker",
  recloser: "Recloser",
  sectionaliser: "Sectionaliser",
  fuse: "Fuse",
  switch: "Switch",
  faultIndicator: "Fault indicator",
};

const policies = {
  standard: "Switching or repair, with no time to find the fault. Any chain of ties may be closed.",
  patrol: "The crew patrols to the fault, and closes one tie for each area.",
  staged: "The fault is located, isolated, transferred around and repaired, in turn.",
};

export const en = {
  title: "Distribution networks",
  headlineNote:
    "Sustained interruptions of the average customer, and the energy not supplied to all.",
  computing: "Computing the indices…",
  noIndices: "This version has no indices.",
  noDetail: "This study left out its sections and faults. Run it with detail=full.",
  warnings: "Read before you rely on these figures",
  indices,
  withUnit: (/** @type {keyof typeof indices} */ key) =>
    [indices[key], shortUnits[key]].filter(Boolean).join(", "),
  units: {
    saifi: "interruptions a year",
    saidiHours: "hours a year",
    caidiHours: "hours each",
    asai: "of the time supplied",
    maifi: "momentary, a year",
    ensMwh: "MWh a year",
    aensKwh: "kWh a customer a year",
    interruptionCost: "a year",
    customers: "counted",
  },
  loadIndices: {
    customers: "Customers",
    failuresPerYear: "FIC, /yr",
    outageHoursPerYear: "DIC, h/yr",
    momentaryPerYear: "Momentary, /yr",
    ensMwh: "ENS, MWh/yr",
    interruptionCost: "Interruption cost, /yr",
  },
  measures: {
    saidiHours: indices.saidiHours,
    saifi: indices.saifi,
    maifi: indices.maifi,
    ensMwh: indices.ensMwh,
    interruptionCost: indices.interruptionCost,
  },
  colourBy: "Colour by",
  colours: { outageHoursPerYear: "DIC", failuresPerYear: "FIC", share: "Contribution" },
  shareOf: (/** @type {string} */ index) => `Share of ${index}`,
  elements: { source: "Source", section: "Section", stub: "Section", block: "Block", load: "Load" },
  feeder: "Feeder",
  allFeeders: "All feeders",
  customers: (/** @type {string} */ number) =>
    `${number} ${number === "1" ? "customer" : "customers"}`,
  some: (/** @type {string[]} */ ids) =>
    ids.slice(0, MOST_NAMED).join(", ") +
    (ids.length > MOST_NAMED ? ` and ${count(ids.length - MOST_NAMED)} more` : ""),
  leftOut: {
    title: (/** @type {string} */ some, /** @type {string} */ all) =>
      `Left out of every index: ${some} of ${all} customers.`,
    loads: (/** @type {string} */ names) => `No source reaches ${names}.`,
  },
  policy: {
    own: "The model's own",
    title: "Policy",
    names: { standard: "Standard", patrol: "Patrol", staged: "Staged" },
    running: "Running the study…",
    failed: "The study gave no result, so the figures are those of the model's own policy.",
    basis: (/** @type {FeederResult["options"]} */ options) =>
      `${policies[options.policy]} ${options.transferLimits ? "Voltage and ampacity limit the transfers. " : ""}Under ${setting(options.momentaryMinutes)} min is momentary.`,
  },
  schematic: {
    label: "The feeders. N and P choose the next and the previous section",
    hint: "Choose a section to see a fault there. On the drawing, N and P step through them.",
    tooLarge: (/** @type {string} */ most) =>
      `The schematic draws up to ${most} sections and loads at once. Choose a smaller feeder.`,
    symbols: {
      source: "Source",
      ...devices,
      open: "Normally open",
      onward: "Leads to",
      transformer: "Transformer",
      load: "Load",
    },
    remote: "Remote",
    leftOut: "No source: left out",
    noSource: "No source",
    device: (/** @type {Device} */ { id, type, normallyOpen, remote }) =>
      `${devices[type]} ${id}${normallyOpen ? ", normally open" : ""}${remote ? ", remote" : ""}`,
  },
  ranking: {
    title: "Causes of",
    tabs: { section: "Sections", block: "Blocks" },
    cause: "Cause",
    faults: "Faults, /yr",
    adds: "Adds",
    share: "Share",
    rest: (/** @type {string} */ more) => `${more} smaller shares are in the downloaded result.`,
  },
  response: {
    titles: {
      permanent: "Permanent fault on section",
      temporary: "Temporary fault on section",
      outage: "Outage of source",
    },
    clear: "Clear",
    neverFails: "It never fails in this model, so it adds nothing to the indices.",
    unsupplied: "No source reaches it, so it is left out of the indices.",
    perYear: (/** @type {string} */ rate) => `Happens ${rate} times a year.`,
    deviceFails: (/** @type {string} */ chance) =>
      `A device fails to operate, as in ${chance}% of these failures.`,
    clearedBy: (/** @type {string} */ id, /** @type {Device | undefined} */ device) =>
      `Cleared by ${device ? devices[device.type].toLowerCase() : "source"} ${id}.`,
    interrupted: (/** @type {string} */ some, /** @type {string} */ all) =>
      `It interrupts ${some} of the ${all} customers.`,
    location: (/** @type {number} */ hours) =>
      `The times include ${time(hours)} to find the fault.`,
    wait: (/** @type {{hours: number, momentary: boolean}} */ { hours, momentary }) =>
      momentary ? `Momentary${hours > 0 ? `, ${time(hours)}` : ""}` : `After ${time(hours)}`,
    by: {
      reclosing: () => "by reclosing",
      isolation: () => "from the usual supply, once the fault is isolated",
      backfeed: (/** @type {string} */ tie) => `from the same feeder, by closing ${tie}`,
      transfer: (/** @type {string} */ tie) => `from another feeder, by closing ${tie}`,
      repair: () => "when the repair is done",
    },
    until: {
      reclosing: "Reclosed",
      isolation: "Back after isolation",
      backfeed: "Fed back by a tie",
      transfer: "Transferred",
      repair: "Off until the repair",
    },
    repairAlone: "the repair is done, with no load waiting for it",
    stayOn: "Not interrupted",
    marks: { star: "Fault", ring: "Clears it", diamond: "Closes" },
    outcome: "Every outcome",
    columns: ["Times a year", "Customer-h each"],
    kinds: { permanent: "Permanent", temporary: "Temporary", outage: "Outage" },
    withFailure: ", a device fails",
    opens: (/** @type {string} */ id) => `cleared by ${id}`,
    lasting: (/** @type {number} */ hours) => `of ${time(hours)}`,
  },
  tables: {
    feeders: "Feeders",
    sets: "Customer sets",
    set: "Set",
    total: "All",
    loads: (/** @type {string | undefined} */ feeder) =>
      feeder ? `Loads of feeder ${feeder}` : "Loads",
    find: "Find a load",
    more: (/** @type {string} */ more) => `Show ${more} more`,
  },
  sources: {
    title: "What the supply adds",
    note: "The sources' outages, after any transfer to another source. They are part of the indices above.",
    names: ["Source", "Substation", "Terminal"],
    figures: ["Outages, /yr", "Mean duration, h"],
    ownRate: "Its own rate",
  },
  matrix: {
    title: "Block matrix",
    none: "There are matrices for feeders of up to 100 blocks, in a model with up to 100 such feeders.",
    kinds: {
      classification: "Classification",
      adjacency: "Adjacency",
      reachability: "Reachability",
    },
    notes: {
      classification:
        "What a permanent fault in the row's block does to the column's: N not interrupted, R restored from its own feeder, T transferred, I off until the repair.",
      adjacency: "1 where the row's block feeds the column's.",
      reachability: "1 where the column's block is the row's, or below it.",
    },
    naming: "A block is named after the device at its head.",
  },
};

export const text = inLanguage({ en, pt });
