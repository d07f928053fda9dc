/**
 * The parts of the calibration and works results that the page reads.
 *
 * @typedef {{options: Record<string, string | number>, warnings: string[], changes: import("../../scenario/changes.js").Change[]}} Proposal
 * @typedef {{saifi: number, saidiHours: number}} Pair
 * @typedef {"failuresPerYear" | "outageHoursPerYear"} LoadIndex
 *
 * @typedef {object} Group
 * @property {string} id
 * @property {"system" | "feeder" | "set"} scope
 * @property {number} customers
 * @property {boolean} met
 * @property {Pair} recorded
 * @property {Pair} before
 * @property {Pair} calibrated
 * @property {number} addedFailuresPerKmYear
 * @property {number} locationHours
 * @property {number} switchingHours
 * @property {number} repairHours
 *
 * @typedef {object} Tracking
 * @property {LoadIndex} index
 * @property {number} loads
 * @property {number | null} [correlation]
 * @property {number | null} [correlationWithinFeeders]
 * @property {number} meanAbsoluteError
 * @property {number} meanAbsoluteErrorOfFeederMean
 *
 * @typedef {Record<LoadIndex | "recordedFailuresPerYear" | "recordedOutageHoursPerYear", number> & {id: string}} LoadFit
 * @typedef {Proposal & {before: Pair, system: Pair, groups: Group[], tracking: Tracking[], loads: LoadFit[]}} CalibrationResult
 *
 * @typedef {Pair & {ensMwh: number, interruptionCost?: number | null}} Yearly
 * @typedef {Partial<Record<"device" | "section" | "node" | "toNode", string | null>>} Place
 * @typedef {Place & {id: string, type: "tie" | "switch" | "automation" | "reconductoring", year?: number | null}} Work
 *
 * @typedef {object} Outcome
 * @property {number} cost
 * @property {Yearly} gain
 * @property {number} gainPerCost
 * @property {number | null} [benefitCostRatio]
 * @property {number} customersWorseOff
 * @property {{id: string, customers: number, moreOutageHoursPerYear: number}[]} loadsWorseOff
 *
 * @typedef {{work: Work, proposed: boolean, feeder: string, description: string, outcome: Outcome}} Appraisal
 * @typedef {{scope: Group["scope"], id: string, index: keyof Pair, year: number, limit: number, without: number, withPlan: number, met: boolean}} Limit
 * @typedef {{year: number, without: Yearly, withPlan: Yearly}} Year
 * @typedef {Proposal & {works: Appraisal[], steps: Appraisal[], plan: Outcome, years: Year[], limits: Limit[]}} WorksResult
 */

export {};
