/** The Placement tab: the front as a chart, and the chosen plan on the network. */
import { html, nothing } from "lit";
import { figure, money } from "../../format.js";
import { tile } from "../../widgets.js";
import { fields, groups, labels } from "./fields.js";
import { frontChart } from "./front.js";
import { planOnNetwork } from "./network.js";
import { frontTable, stageTable } from "./tables.js";
import { text } from "./text.js";

/** @import { PlacementResult, Plan } from "./types.js" */

/**
 * The plan that the address numbers, or else the one of least total cost.
 *
 * @type {(result: PlacementResult, choices: URLSearchParams) => Plan | undefined}
 */
const chosenIn = ({ front }, choices) =>
  front[Number(choices.get("plan")) - 1] ?? front.find((plan) => plan.leastTotalCost);

/** @type {import("../../studies/study-tab.js").StudyView} */
export const placement = {
  type: "placement",
  words: text,
  fields,
  labels,
  groups,
  choices: ["plan", "site"],
  changes: (result, choices) => chosenIn(/** @type {PlacementResult} */ (result), choices)?.changes,
  soFar: ({ result }, choices) =>
    result ? frontChart(/** @type {PlacementResult} */ (result), undefined, choices) : nothing,
  results(study, studied, choices) {
    const result = /** @type {PlacementResult} */ (study);
    const plan = chosenIn(result, choices);
    if (!plan) return html`<p class="card placeholder">${text.noPlan}</p>`;
    const device = plan.devices.find(({ site }) => site === choices.get("site"));
    return html`${keyFigures(result, plan)}
      <div class="workbench feeder-workbench placement">
        ${planOnNetwork(plan, device, studied, choices)}
        <div class="beside">
          ${frontChart(result, plan, choices)} ${stageTable(result, plan, device)}
        </div>
      </div>
      ${frontTable(result, plan)}`;
  },
};

/** @type {(result: PlacementResult, plan: Plan) => unknown} */
function keyFigures({ today }, plan) {
  const costs = /** @type {const} */ ([
    "equipmentCost",
    "interruptionCost",
    "penaltyCost",
    "totalCost",
  ]);
  return html`<dl class="card tiles">
    ${costs.map((key) => tile(text.figures[key], money(plan[key]), text.against(money(today[key]))))}
    ${tile(text.figures.saidiHours, figure(plan.saidiHours), text.against(figure(today.saidiHours)))}
    ${tile(text.ratio, figure(plan.benefitCostRatio), text.ratioNote)}
  </dl>`;
}
