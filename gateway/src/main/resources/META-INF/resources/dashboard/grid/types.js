/**
 * The parts of a grid and of a composite result that the dashboard reads.
 *
 * @typedef {{id: string, name?: string, peakMw?: number, substation?: string, x?: number, y?: number}} Bus
 * @typedef {{id: string, from: string, to: string, ratingMw?: number, transformer?: boolean}} Branch
 * @typedef {{id: string, bus: string, capacityMw: number}} Generator
 * @typedef {{id: string, buses: Bus[], branches?: Branch[], generators?: Generator[], terminals?: {id: string, branch?: string, generator?: string}[]}} Grid
 *
 * @typedef {"eensMwh" | "loleHours" | "lolfPerYear"} Risk
 * @typedef {Risk | "lolp" | "epnsMw" | "loldHours" | "severityMinutes"} IndexKey
 * @typedef {Record<Exclude<IndexKey, "loldHours">, number> & {loldHours?: number | null}} Indices
 * @typedef {{system: Indices, standardErrors?: Indices}} Comparison
 * @typedef {{id: string, peakMw: number, indices: Indices, standardErrors: Indices}} BusIndices
 * @typedef {"generator" | "branch" | "substation" | "noOutage"} ShareType
 * @typedef {{type: ShareType, id: string, eensMwh: number, standardErrorMwh: number, share: number}} Share
 * @typedef {"energyNotSuppliedMwh" | "lossOfLoadHours" | "lossOfLoadEvents"} YearlyKey
 *
 * @typedef {object} Distribution
 * @property {number} mean
 * @property {number} probabilityOfZero
 * @property {number} median
 * @property {number} percentile95
 * @property {number} percentile99
 * @property {number} maximum
 * @property {number[]} histogram
 *
 * @typedef {object} Options
 * @property {string} method
 * @property {number} precision
 * @property {string} load
 * @property {number} loadScale
 * @property {number} seed
 * @property {boolean} comparisons
 * @property {string} [outageData]
 * @property {number} [substationUnexplored]
 *
 * @typedef {object} CompositeResult
 * @property {Options} options
 * @property {string[]} warnings
 * @property {number} peakMw
 * @property {number} hoursPerYear
 * @property {Indices} system
 * @property {Indices} standardErrors
 * @property {number} samples
 * @property {Indices} generationOnly
 * @property {Comparison | null} [withoutSubstations]
 * @property {Comparison | null} [seriesApproximation]
 * @property {BusIndices[]} buses
 * @property {Share[]} shares
 * @property {unknown[]} substations
 * @property {Record<string, number>[]} convergence
 * @property {Record<YearlyKey, Distribution> | null} [yearly]
 */

/** @type {IndexKey[]} in the order shown */
export const INDEX_KEYS = [
  "eensMwh",
  "loleHours",
  "lolfPerYear",
  "loldHours",
  "lolp",
  "epnsMw",
  "severityMinutes",
];

/**
 * A part of the grid as the address names it.
 *
 * @type {(type: ShareType | "bus", id: string) => string}
 */
export const partKey = (type, id) => `${type}.${id}`;
