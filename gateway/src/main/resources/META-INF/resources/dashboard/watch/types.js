/**
 * @typedef {{version: number, at: string, indices: Record<string, number>}} Point
 *
 * @typedef {object} Bounds
 * @property {string} index
 * @property {string} [set]
 * @property {number} [max]
 * @property {number} [min]
 * @property {number} [value]
 * @property {boolean} breached
 *
 * @typedef {Bounds & {id: string, sinceVersion?: number}} Limit
 * @typedef {Bounds & {modelId: string, version: number, limitId: string, removed?: boolean}} Crossing
 * @typedef {{limits: Limit[], indices: string[], sets: string[]}} Limits
 *
 * @typedef {{version: number, storedAt: string, origin: string, author: {id: string, name: string}}} Version
 * @typedef {{at: string, origin: string, reason: string}} Refused
 *
 * @typedef {object} ChangedRow
 * @property {string} table
 * @property {string | null} [id]
 * @property {string} change
 * @property {Record<string, unknown> | null} [before]
 * @property {Record<string, unknown> | null} [after]
 *
 * @typedef {object} Comparison
 * @property {ChangedRow[]} rows
 * @property {number} totalRows
 * @property {boolean} pending whether a version is still being studied
 * @property {string[]} notes
 * @property {{index: string, before?: number | null, after?: number | null}[]} indices
 */
export {};
