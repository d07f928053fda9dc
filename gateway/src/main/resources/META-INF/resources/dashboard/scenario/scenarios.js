/** Makes, reads and opens scenarios. A scenario is a model, so every page works on one. */
import { asApiError, listModels, modelUrl, read, send } from "../api.js";
import { modelLink } from "../route.js";
import { freeId } from "./changes.js";

/**
 * @typedef {object} Scenario
 * @property {string} base
 * @property {number} baseVersion
 * @property {string | null} [name]
 * @property {import("./changes.js").Change[]} changes
 *
 * @typedef {Record<string, unknown> | null | undefined} Side
 *
 * @typedef {object} Comparison
 * @property {{table: string, id: string, before?: Side, after?: Side}[]} rows
 * @property {number} totalRows
 * @property {{index: string, before?: number | null, after?: number | null}[]} indices
 * @property {boolean} pending whether one side is still being studied
 * @property {string[]} notes
 */

/** Leaves room for the suffix in an id of 100 characters. */
const LONGEST_STEM = 85;

/** @param {string} id */
const scenarioUrl = (id) => `/api/scenarios/${encodeURIComponent(id)}`;

/** @type {(id: string) => Promise<Scenario & {baseNewestVersion: number}>} */
export const getScenario = (id) => read(scenarioUrl(id));

/** @type {(id: string, version: number, scenario: Scenario) => Promise<{version: number}>} */
export const replaceScenario = (id, version, { base, baseVersion, name, changes }) =>
  send(
    "PUT",
    scenarioUrl(id),
    { base, baseVersion, name: name ?? undefined, changes },
    { "If-Match": `"${version}"` },
  );

/** @type {(id: string, version: number, scenario: Scenario) => Promise<Comparison>} */
export function compareWithBase(id, to, { base, baseVersion }) {
  const query = new URLSearchParams({ fromModel: base, from: `${baseVersion}`, to: `${to}` });
  return read(`${modelUrl(id)}/compare?${query}`);
}

/**
 * Another user may take an id after the list was read.
 *
 * @type {(scenario: Scenario, taken: {id: string}[]) => Promise<string>}
 */
async function storeUnderFreeId(scenario, taken) {
  const id = freeId(`${scenario.base.slice(0, LONGEST_STEM)}-what-if`, taken);
  try {
    await send("PUT", scenarioUrl(id), scenario, { "If-None-Match": "*" });
    return id;
  } catch (error) {
    if (asApiError(error).status !== 412) throw error;
    return storeUnderFreeId(scenario, [...taken, { id }]);
  }
}

/**
 * Stores a new scenario and goes to its page, with its panel open.
 *
 * @param {Scenario} scenario
 * @param {URLSearchParams} [view] the choices to open it with
 */
export async function makeScenario(scenario, view) {
  const id = await storeUnderFreeId(scenario, await listModels());
  const choices = new URLSearchParams(view);
  choices.set("edit", "1");
  dispatchEvent(new CustomEvent("stored", { detail: `${modelLink(id)}?${choices}` }));
}
