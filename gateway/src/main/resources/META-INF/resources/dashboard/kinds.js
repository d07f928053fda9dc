/** What the dashboard knows of each kind of model. A new kind is a folder and a line here. */
import { distribution } from "./distribution/kind.js";
import { grid } from "./grid/kind.js";
import { substation } from "./substation/kind.js";

/**
 * @typedef {object} Shown one version of a model with its own indices
 * @property {number} version
 * @property {unknown} model
 * @property {unknown} result undefined until its default study is done
 *
 * @typedef {object} Live what goes on around the version that is shown
 * @property {import("./api.js").ModelEntry} entry
 * @property {import("./api.js").Study | undefined} study the user's own study of that version
 *
 * @typedef {object} Kind
 * @property {string} title of its table in the list of models
 * @property {Record<string, string>} headline the list's columns, by key of the headline figure
 * @property {string} headlineNote how to read those figures
 * @property {string} worstBy the headline figure that orders the list
 * @property {(index: string) => string | undefined} indexName of an index outside the headline
 * @property {{type: string, fields: import("./form.js").Field[], labels: Record<string, string>}} study its default study, and the options to offer
 * @property {Record<string, import("./tab.js").Tab>} [tabs] of its own, by their name in the address
 * @property {(shown: Shown, choices: URLSearchParams, computing: boolean, live: Live) => unknown} view
 */

/** @type {Map<string, Kind>} */
export const kinds = new Map([
  ["distribution", distribution],
  ["grid", grid],
  ["substation", substation],
]);
