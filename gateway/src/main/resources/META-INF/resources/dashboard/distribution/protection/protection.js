/** The Protection tab: the cases of a sweep, and the chosen one's devices, curves and violations. */
import { html, nothing } from "lit";
import { count, figure, money, percent } from "../../format.js";
import { tile } from "../../widgets.js";
import { text as network } from "../text.js";
import { fields } from "./fields.js";
import { layoutOnNetwork } from "./network.js";
import { caseIn, selectionOf } from "./selection.js";
import { INDICES, caseTable, levelName, sweepCharts } from "./sweep.js";
import { lostSavingTable, settingsTable, violationTable } from "./tables.js";
import { text } from "./text.js";
import { timeCurrent } from "./time-current.js";

/** @import { ProtectionResult } from "./types.js" */

/** @type {import("../../studies/study-tab.js").StudyView} */
export const protection = {
  type: "protection",
  words: text,
  fields,
  labels: text.fields,
  groups: text.groups,
  choices: ["case", "device", "fault"],
  changes(study, choices) {
    const result = /** @type {ProtectionResult} */ (study);
    return result.mode === "audit" ? undefined : caseIn(result, choices).changes;
  },
  results(study, studied, choices) {
    const result = /** @type {ProtectionResult} */ (study);
    const selection = selectionOf(result, choices);
    const { layout, level, device } = selection;
    const budget = typeof layout.budget === "number" ? text.ofBudget(money(layout.budget)) : [];
    return html`${result.cases.length > 1 ? [sweepCharts(result, layout), caseTable(result, layout)] : nothing}
      <h2 class="case-name">
        ${[text.lines[result.mode], levelName(level), budget].flat().join(" · ")}
      </h2>
      ${keyFigures(result, selection)}
      <div class="workbench feeder-workbench protection">
        ${layoutOnNetwork(selection, studied, choices)} ${timeCurrent(selection)}
      </div>
      ${violationTable(layout)} ${lostSavingTable(layout)} ${settingsTable(layout, device)}`;
  },
};

/** @type {(result: ProtectionResult, selection: import("./selection.js").Selection) => unknown} */
function keyFigures({ mode }, { layout, level }) {
  const { system, cost, budget, violations, margins, optimalityGap, savingGap } = layout;
  /** @param {(typeof INDICES)[number]} key */
  const note = (key) =>
    mode === "audit" ? network.units[key] : text.against(figure(level.today[key]));
  return html`<dl class="card tiles">
    ${INDICES.map((key) => tile(network.withUnit(key), figure(system[key]), note(key)))}
    ${tile(text.violations, count(violations.length), text.checked(count(margins.length)))}
    ${mode === "plan" ? tile(text.columns.cost, money(cost), text.within(money(budget))) : nothing}
    ${mode === "audit" ? nothing : tile(text.gap, percent(optimalityGap), text.savingGap(percent(savingGap)))}
  </dl>`;
}
