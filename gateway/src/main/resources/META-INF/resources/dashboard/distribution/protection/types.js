/**
 * The parts of a protection study's result that the page reads. What is optional may be null.
 *
 * @typedef {"phase" | "ground"} FaultType
 * @typedef {{saidiHours: number, saifi: number, maifi: number}} Indices
 * @typedef {{section: string, faultType: FaultType, fuse: string, recloser: string}} SavedFuse
 *
 * @typedef {object} Margin
 * @property {keyof typeof import("./text.js").en.rules} rule
 * @property {boolean} met
 * @property {FaultType} [faultType]
 * @property {string} [device]
 * @property {string} [upstream]
 * @property {string} [section]
 * @property {number} [currentA]
 * @property {number} [seconds]
 * @property {number} [upstreamCurrentA]
 * @property {number} [upstreamSeconds]
 * @property {number} [actual]
 * @property {number} [limit]
 * @property {string} message
 *
 * @typedef {object} Curve
 * @property {string} device
 * @property {string} [upstream]
 * @property {"slow" | "fast" | "melting" | "clearing" | "busBackup" | "conductorDamage"} part
 * @property {FaultType} [faultType]
 * @property {number[]} currentsA
 * @property {number[]} seconds
 *
 * @typedef {object} Setting
 * @property {string} id
 * @property {import("../types.js").DeviceType} type
 * @property {string} section
 * @property {string} node
 * @property {"keep" | "buy" | "move" | "remove"} action
 * @property {string} [movedFrom]
 * @property {number} loadA
 * @property {number} [ratingA]
 * @property {number} [phasePickupA]
 * @property {number} [phaseSlowDial]
 * @property {number} [phaseFastDial]
 * @property {number} [groundPickupA]
 * @property {number} [groundSlowDial]
 * @property {number} [groundFastDial]
 *
 * @typedef {object} Level
 * @property {string} name
 * @property {string[]} generators
 * @property {number} penetration
 * @property {Indices} today
 * @property {number} [coordinationFactor]
 * @property {number} [restorationFactor]
 *
 * @typedef {object} Case
 * @property {number} level
 * @property {number} [budget]
 * @property {Indices} system
 * @property {number} cost
 * @property {number} optimalityGap
 * @property {number} savingGap
 * @property {Setting[]} devices
 * @property {Margin[]} violations
 * @property {Margin[]} newViolations
 * @property {SavedFuse[]} lostSavings
 * @property {Margin[]} margins
 * @property {SavedFuse[]} saved
 * @property {Curve[]} curves
 * @property {import("../../scenario/changes.js").Change[]} changes
 *
 * @typedef {object} ProtectionResult
 * @property {"plan" | "settings" | "audit"} mode
 * @property {Level[]} levels
 * @property {Case[]} cases
 */
export {};
