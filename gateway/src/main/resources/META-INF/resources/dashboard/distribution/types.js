/**
 * The parts of a distribution model, and of its feeder study's result, that the page reads.
 *
 * @typedef {{id: string, node: string, name?: string, substation?: string, terminal?: string, failuresPerYear?: number}} Source
 * @typedef {{id: string, from: string, to: string, type?: "line" | "transformer", feeder?: string, conductor?: string, lengthKm?: number, geometry?: string}} Section
 * @typedef {"breaker" | "recloser" | "sectionaliser" | "fuse" | "switch" | "faultIndicator"} DeviceType
 * @typedef {{id: string, type: DeviceType, section: string, node: string, normallyOpen?: boolean, remote?: boolean}} Device
 * @typedef {{id: string, node: string, customers: number}} Load
 * @typedef {"standard" | "patrol" | "staged"} Policy
 *
 * @typedef {object} Distribution
 * @property {{policy?: Policy}} [defaults]
 * @property {Source[]} sources
 * @property {Section[]} sections
 * @property {Device[]} [devices]
 * @property {Load[]} loads
 * @property {{id: string, node: string}[]} [generators]
 * @property {{id: string, failuresPerKmYear?: number, temporaryFailuresPerKmYear?: number, repairHours?: number}[]} [conductors]
 * @property {{id: string, x: number, y: number}[]} [nodes]
 * @property {string} [crs]
 *
 * @typedef {{saifi: number, saidiHours: number, maifi: number, ensMwh: number, interruptionCost?: number | null}} Share
 * @typedef {Share & {id: string, customers: number, caidiHours: number, asai: number, aensKwh: number}} Indices
 *
 * @typedef {object} LoadIndices
 * @property {string} id
 * @property {string} feeder
 * @property {string | null} [set]
 * @property {number} block
 * @property {number} customers
 * @property {number} failuresPerYear
 * @property {number} outageHoursPerYear
 * @property {number} momentaryPerYear
 * @property {number} ensMwh
 * @property {number | null} [interruptionCost]
 *
 * @typedef {{id: string, failuresPerYear: number, share: Share}} Cause
 * @typedef {Cause & {substation?: string | null, terminal?: string | null, meanDurationHours: number}} SourceShare
 * @typedef {Cause & {feeder: string, block: number, temporaryFailuresPerYear: number, fault: number, temporaryFault?: number | null}} SectionShare
 * @typedef {Cause & {feeder: string, number: number, parent?: number | null, customers: number}} BlockShare
 *
 * @typedef {"reclosing" | "isolation" | "backfeed" | "transfer" | "repair"} Until
 * @typedef {{firstBlock: number, lastBlock: number, customers: number, hours: number, momentary: boolean, until: Until, tie?: string | null}} Interruption
 * @typedef {{probability: number, clearedBy: string, interruptions: Interruption[]}} Outcome
 * @typedef {{block: number, source?: string | null, failuresPerYear: number, locationHours: number, repairHours: number, outcomes: Outcome[]}} Fault
 * @typedef {{feeder: string, blocks: string[], adjacency: string[], reachability: string[], classification: string[]}} BlockMatrix
 *
 * @typedef {object} FeederResult
 * @property {{policy: Policy, switchingHours: number, momentaryMinutes: number, transferLimits: boolean}} options
 * @property {string[]} warnings
 * @property {Indices} system
 * @property {{customers: number, loads: string[]}} leftOut
 * @property {Indices[]} feeders
 * @property {Indices[]} sets
 * @property {LoadIndices[]} loads
 * @property {SourceShare[]} sources
 * @property {SectionShare[]} sections
 * @property {BlockShare[]} blocks
 * @property {Fault[]} faults
 * @property {BlockMatrix[]} matrices
 */

/**
 * Names an element in the address and on the drawing. Ids are unique only within their table.
 *
 * @type {(table: "source" | "section" | "device" | "load", id: string) => string}
 */
export const keyOf = (table, id) => `${table}.${id}`;

/** @param {string} key */
export const idOf = (key) => key.slice(key.indexOf(".") + 1);
