/**
 * The parts of a risk study's result that the page reads.
 *
 * @typedef {"simulation" | "exact" | "pearson" | "lognormal"} Method
 * @typedef {"saifi" | "saidiHours" | "ensMwh"} GroupIndex
 * @typedef {"fic" | "dicHours" | "dmicHours"} LoadIndex
 * @typedef {{from: number, width: number, probabilities: number[]}} Histogram
 *
 * @typedef {object} Estimate what a running simulation knows of a yearly figure
 * @property {number} mean
 * @property {number} standardDeviation
 * @property {number | null} [standardError]
 * @property {Histogram} histogram
 *
 * @typedef {object} Tail
 * @property {number | null} [minimum]
 * @property {number | null} [maximum]
 * @property {number} probabilityOfZero
 * @property {{probability: number, value: number}[]} quantiles
 * @property {{family: string, error?: number | null} | null} [fit]
 * @property {number} worst5PercentMean
 * @property {number | null} [limit]
 * @property {number | null} [probabilityOverLimit]
 *
 * @typedef {Estimate & Tail} Spread
 * @typedef {Record<GroupIndex, Spread> & {customers: number}} Group
 * @typedef {{atLeast: number, share: number}} Share
 * @typedef {{index: number, amount: number, slope: number}} Corner
 *
 * @typedef {object} Payment
 * @property {"saifiPenalty" | "saidiPenalty" | "rewardPenalty" | "compensation" | "compensationRevision12"} rule
 * @property {string | null} [set] absent for the whole model
 * @property {number} mean
 * @property {number | null} [standardError]
 * @property {number | null} [probability]
 * @property {number | null} [percentile95]
 * @property {number | null} [worst5PercentMean]
 * @property {Corner[]} curve
 * @property {{id: string, mean: number}[]} sections
 *
 * @typedef {object} Findings
 * @property {string} modelId
 * @property {{method: Method}} options
 * @property {string[]} warnings
 * @property {{years: number, stoppedBy: "years" | "precision", relativeError: number} | null} [simulation]
 * @property {Share[]} cemi
 * @property {Share[]} celidSingle
 * @property {Share[]} celidTotal
 * @property {(Group & {id: string})[]} sets
 * @property {{id: string, set?: string | null, customers: number, block: number}[]} loads
 * @property {Record<LoadIndex, Spread>[]} blocks
 * @property {Payment[]} payments
 *
 * @typedef {Group & Findings} RiskResult
 */
export {};
