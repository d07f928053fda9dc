/** A distribution model's page: key figures, the schematic beside the ranked causes, then every index. */
import { html } from "lit";
import { guard } from "lit/directives/guard.js";
import { studyTab } from "../studies/study-tab.js";
import { waiting, warnings } from "../widgets.js";
import { drawing } from "./drawing.js";
import { networkView } from "./map/view.js";
import { matrix } from "./matrix.js";
import { placement } from "./placement/placement.js";
import { text as placements } from "./placement/text.js";
import { calibration } from "./planning/calibration.js";
import { text as planning } from "./planning/text.js";
import { works } from "./planning/works.js";
import "./policy.js";
import { protection } from "./protection/protection.js";
import { text as protections } from "./protection/text.js";
import { ranking } from "./ranking.js";
import { response } from "./response.js";
import { risk } from "./risk/risk.js";
import { text as risks } from "./risk/text.js";
import { pick, selectionOf } from "./selection.js";
import { groupTables, keyFigures, leftOut, loadTable, sourceTable } from "./tables.js";
import { text } from "./text.js";

/** @import { Distribution, FeederResult } from "./types.js" */

/** @type {import("../kinds.js").Kind} */
export const distribution = {
  title: text.title,
  headline: {
    saifi: text.withUnit("saifi"),
    saidiHours: text.withUnit("saidiHours"),
    ensMwh: text.withUnit("ensMwh"),
  },
  headlineNote: text.headlineNote,
  worstBy: "saidiHours",
  indexName: (index) =>
    index in text.indices
      ? text.withUnit(/** @type {keyof typeof text.indices} */ (index))
      : undefined,
  study: {
    type: "feeder",
    fields: [{ name: "policy", labels: { "": text.policy.own, ...text.policy.names } }],
    labels: { policy: text.policy.title },
  },
  view: indices,
  tabs: {
    risk: studyTab(risks.tab, risk),
    calibration: studyTab(planning.views.calibration, calibration),
    works: studyTab(planning.views.works, works),
    placement: studyTab(placements.tab, placement),
    protection: studyTab(protections.tab, protection),
  },
};

/** @type {import("../kinds.js").Kind["view"]} */
function indices(shown, choices, computing, { entry, study }) {
  const model = /** @type {Distribution} */ (shown.model);
  const result = /** @type {FeederResult | undefined} */ (shown.result);
  if (!result) {
    return html`<div class="workbench">
      <section class="card diagram">
        ${networkView(model, { chosen: choices.get("on") ?? "", onChoose: pick })}
      </section>
      <section class="card">
        ${computing ? waiting(text.computing) : html`<p class="placeholder">${text.noIndices}</p>`}
      </section>
    </div>`;
  }
  return html`${leftOut(result)}
    <div class="feeder-warnings" ?hidden=${result.warnings.length === 0}>
      ${warnings(text.warnings, result.warnings)}
    </div>
    ${keyFigures(result)}
    <gr-policy
      .modelId=${entry.id}
      .version=${shown.version}
      .own=${model.defaults?.policy ?? "standard"}
      .options=${result.options}
      .study=${study}
    ></gr-policy>
    ${guard([model, result, String(choices)], () => details(model, result, choices))}`;
}

/** @type {(model: Distribution, result: FeederResult, choices: URLSearchParams) => unknown} */
function details(model, result, choices) {
  const selection = selectionOf(model, result, choices);
  return html`<div class="workbench feeder-workbench">
      ${drawing(model, result, selection)}
      <div class="beside">
        ${ranking(result, selection, choices)} ${response(model, result, selection)}
      </div>
    </div>
    ${groupTables(result, selection)} ${sourceTable(result)}
    ${loadTable(result, selection, choices)} ${matrix(result, selection, choices)}`;
}
