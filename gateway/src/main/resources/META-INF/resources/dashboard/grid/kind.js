/** The grid's page: key figures, the network beside the shares, the study's course, then every index. */
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { waiting, warnings } from "../widgets.js";
import { compositeStudy } from "./actions.js";
import { convergence, yearly } from "./charts.js";
import { network } from "./network.js";
import { shares } from "./shares.js";
import { busTable, comparison, keyFigures } from "./tables.js";
import { text } from "./text.js";

/** @import { CompositeResult, Grid, Risk } from "./types.js" */

/** @type {import("../kinds.js").Kind} */
export const grid = {
  title: text.title,
  headline: text.headline,
  headlineNote: text.headlineNote,
  worstBy: "severityMinutes",
  indexName: (index) => /** @type {Record<string, string>} */ (text.indices)[index],
  study: compositeStudy,
  view(shown, choices, computing, { entry, study }) {
    const model = /** @type {Grid} */ (shown.model);
    const result = /** @type {CompositeResult | undefined} */ (shown.result);
    const risk = /** @type {Risk} */ (
      Object.keys(text.risks).find((key) => key === choices.get("risk")) ?? "eensMwh"
    );
    const lit = choices.get("lit") ?? "";
    const running = [study, entry.study].find((s) => s?.status === "running") ?? undefined;
    const lacksOutageData =
      entry.study?.version === entry.version && entry.study.error?.includes("outageData=typical");
    const pending = computing
      ? waiting(text.computing)
      : html`<p class="placeholder">${text.noIndices}</p>`;
    // A running study redraws the page several times a second, which a large grid cannot afford.
    /** @param {() => unknown} draw */
    const steady = (draw) => guard([model, result, computing, String(choices)], draw);
    const course = html`<div class="course">
      ${convergence(result, running)}
      <gr-rerun
        .modelId=${entry.id}
        .version=${shown.version}
        .options=${result?.options}
        .study=${study}
        .hasSubstations=${model.buses.some((bus) => bus.substation)}
      ></gr-rerun>
    </div>`;
    return html`
      ${lacksOutageData ? html`<gr-typical-offer .modelId=${entry.id} .version=${entry.version}></gr-typical-offer>` : nothing}
      ${steady(() => result && html`${warnings(text.warnings, result.warnings)}${keyFigures(result)}`)}
      ${!result && computing ? course : nothing}
      <div class="workbench">
        ${guard([model, result, risk, lit], () => network(model, result, risk, lit))}
        <section class="card causes">
          ${steady(() => (result ? shares(model, result, choices) : pending))}
        </section>
      </div>
      ${result || !(computing || lacksOutageData) ? course : nothing}
      ${steady(() => result && html`${yearly(result)}${comparison(result)}${busTable(model, result, risk, choices)}`)}
    `;
  },
};
