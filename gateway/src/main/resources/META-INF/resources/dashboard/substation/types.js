/** The JSON of a substation and of its nodal study, as far as the dashboard reads it. */

/**
 * @typedef {"bus" | "disconnector" | "breaker" | "circuit" | "generator" | "load" | "shunt"} ElementType
 *
 * @typedef {object} Element
 * @property {string} id
 * @property {ElementType} type
 * @property {string | null} [name]
 * @property {string | null} [failureModel]
 * @property {"sending" | "receiving" | null} [role]
 * @property {boolean} [normallyOpen]
 * @property {number | null} [shuntMvar]
 *
 * @typedef {object} Substation
 * @property {Element[]} elements
 * @property {{id: string, from: string, to: string}[]} connections
 * @property {{id: string, name?: string}[]} [failureModels]
 */

/**
 * @typedef {object} Contingency
 * @property {{element: string, state: string}[]} members
 * @property {number} probability
 * @property {number} frequencyPerYear
 * @property {string[]} lostTerminals
 * @property {string[]} deadElements
 * @property {string[]} openedDevices
 * @property {string[]} closedDevices
 *
 * @typedef {object} Sensitivity
 * @property {"failureModel" | "element"} of
 * @property {string} id
 * @property {string} parameter
 * @property {number} value
 * @property {number} probabilityElasticity
 * @property {number} frequencyElasticity
 * @property {number} meanDurationElasticity
 *
 * @typedef {object} Sampled
 * @property {number} probability
 * @property {number} probabilityStandardError
 * @property {number} frequencyPerYear
 * @property {number} frequencyStandardErrorPerYear
 *
 * @typedef {{lower: number, upper?: number | null}} Range
 *
 * @typedef {object} EventIndices
 * @property {string} id
 * @property {string} name
 * @property {number} probability
 * @property {number} frequencyPerYear
 * @property {number | null} [meanDurationHours]
 * @property {{probability: Range, frequencyPerYear: Range, meanDurationHours: Range}} bounds
 * @property {Sampled | null} [sampled]
 * @property {Contingency[]} contingenciesByProbability
 * @property {Contingency[]} contingenciesByFrequency
 * @property {{id: string, probabilityShare: number, frequencyShare: number}[]} elements
 * @property {Sensitivity[]} sensitivities
 *
 * @typedef {object} EquivalentState
 * @property {number} id
 * @property {string[][]} islands
 * @property {string[]} lostTerminals
 * @property {number} probability
 * @property {number} frequencyPerYear
 * @property {number | null} [failuresPerYear]
 * @property {number | null} [repairHours]
 *
 * @typedef {"continuityHours" | "connectivity" | "serviceUnavailability" | "extremeStatesRatio"} SummaryKey
 *
 * @typedef {object} NodalResult
 * @property {string[]} warnings
 * @property {number} order
 * @property {number} statesEnumerated
 * @property {number} statesSampled
 * @property {number} unexploredProbability
 * @property {Record<string, EventIndices>} events
 * @property {EventIndices[]} terminals
 * @property {Record<SummaryKey, {value: number, lower: number, upper: number}>} summary
 * @property {EventIndices[]} fragility
 * @property {{states: EquivalentState[]}} equivalentModel
 */

/** @param {Element} element */
export const isDevice = ({ type }) => type === "breaker" || type === "disconnector";

/** @param {Element} element */
export const isTerminal = (element) => element.type !== "bus" && !isDevice(element);

/** @param {Element} element */
export const nameOf = (element) => element.name || element.id;
