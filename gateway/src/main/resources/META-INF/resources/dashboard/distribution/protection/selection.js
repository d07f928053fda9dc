/** What the address chooses in a protection study's result. */
import { choose } from "../../route.js";
import { oneOf } from "../selection.js";
import { weakest } from "./margins.js";
import { text } from "./text.js";

/** @import { Case, FaultType, ProtectionResult } from "./types.js" */
/** @typedef {ReturnType<typeof selectionOf>} Selection */

/** @type {(result: ProtectionResult, choices: URLSearchParams) => Case} */
export const caseIn = ({ cases }, choices) =>
  cases[Number(choices.get("case")) - 1] ?? cases[cases.length - 1];

/**
 * At first, the last case and its weakest margin.
 *
 * @param {ProtectionResult} result
 * @param {URLSearchParams} choices
 */
export function selectionOf(result, choices) {
  const layout = caseIn(result, choices);
  const worst = weakest(layout.margins);
  /** @param {string | null | undefined} wanted */
  const find = (wanted) => layout.devices.find(({ id }) => id === wanted);
  const asked = find(choices.get("device"));
  return {
    layout,
    level: result.levels[layout.level],
    /** @type {import("./types.js").Setting | undefined} */
    device: asked ?? find(worst?.device) ?? layout.devices[0],
    asked: asked !== undefined,
    faultType: oneOf(text.faultTypes, choices.get("fault") ?? worst?.faultType ?? null),
  };
}

/** @param {number} [number] of the case, from 1 */
export const chooseCase = (number) => choose({ case: number?.toString() });

/** @type {(device: string | undefined, faultType?: FaultType) => void} */
export const chooseDevice = (device, fault) => choose(fault ? { device, fault } : { device });
