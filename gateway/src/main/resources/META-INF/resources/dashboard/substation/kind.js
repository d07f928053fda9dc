/** The substation's page: key figures, the diagram beside the causes, then every index. */
import { html } from "lit";
import { guard } from "lit/directives/guard.js";
import { waiting, warnings } from "../widgets.js";
import { causes } from "./causes.js";
import { diagram } from "./diagram.js";
import { equivalentStates } from "./equivalent-states.js";
import { indexTables, keyFigures } from "./indices.js";
import { select } from "./selection.js";
import { text } from "./text.js";

/** @import { NodalResult, Substation } from "./types.js" */

/** @param {string} index its path in the result, such as `events.total.probability` */
function indexName(index) {
  const [, group, id, measure] = /^(events|terminals)\.(.+)\.(\w+)$/.exec(index) ?? [];
  /** @type {Record<string, string | undefined>} */
  const measures = {
    probability: text.probability,
    frequencyPerYear: text.frequency,
    meanDurationHours: text.duration,
  };
  if (!measures[measure]) return undefined;
  const subject =
    group === "events" ? (text.events[id] ?? id) : `${text.groupColumns.terminal} ${id}`;
  return `${subject}: ${measures[measure].toLowerCase()}`;
}

/** @type {import("../kinds.js").Kind} */
export const substation = {
  title: text.title,
  headline: text.headline,
  headlineNote: text.headlineNote,
  worstBy: "totalLossFrequencyPerYear",
  indexName,
  study: { type: "nodal", fields: [{ name: "order", usual: 2 }], labels: { order: text.order } },
  view(shown, choices, computing) {
    const model = /** @type {Substation} */ (shown.model);
    const result = /** @type {NodalResult | undefined} */ (shown.result);
    const selection = result && select(model, result, choices);
    const pending = computing
      ? waiting(text.computing)
      : html`<p class="placeholder">${text.noIndices}</p>`;
    return html`
      ${result && guard([result], () => html`${warnings(text.warnings, result.warnings)}${keyFigures(result)}`)}
      <div class="workbench">
        ${diagram(model, selection)}
        <section class="card causes">${selection ? causes(selection) : pending}</section>
      </div>
      ${selection && indexTables(selection)}
      ${selection && equivalentStates(result, selection, choices)}
    `;
  },
};
