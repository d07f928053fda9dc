/**
 * The parts of a placement study's result that the page reads.
 *
 * @typedef {{equipmentCost: number, interruptionCost: number, penaltyCost: number, saifi: number, saidiHours: number}} Gain
 * @typedef {"faultIndicator" | "manualSwitch" | "automaticSwitch" | "none"} Equipment
 * @typedef {{site: string, section: string, node: string, type: Equipment, gain: Gain, stageGain?: Gain | null}} Placed
 *
 * @typedef {object} Plan
 * @property {number} equipmentCost
 * @property {number} interruptionCost
 * @property {number} penaltyCost
 * @property {number} totalCost
 * @property {number} saifi
 * @property {number} saidiHours
 * @property {number} ensMwh
 * @property {number | null} [benefitCostRatio]
 * @property {boolean} leastTotalCost
 * @property {Placed[]} devices
 * @property {import("../../scenario/changes.js").Change[]} changes
 *
 * @typedef {object} PlacementResult
 * @property {{horizonYears: number, remove: string}} options
 * @property {boolean} complete
 * @property {number} sites
 * @property {number} evaluations
 * @property {Plan} today
 * @property {Plan[]} front
 */
export {};
