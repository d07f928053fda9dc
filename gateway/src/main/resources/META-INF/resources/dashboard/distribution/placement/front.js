/** The front as a chart: one cost or index of each plan against its equipment cost. */
import { html, nothing, svg } from "lit";
import { compact, figure, money } from "../../format.js";
import { chart } from "../../plot.js";
import { choose } from "../../route.js";
import { ticks } from "../../scales.js";
import { oneOf } from "../selection.js";
import { text } from "./text.js";

/** @import { PlacementResult, Plan } from "./types.js" */

/** @param {number[]} values */
const axisOver = (values) => ticks(Math.min(...values), Math.max(...values));

/**
 * With no chosen plan it is of a running study, whose plans change and so cannot be chosen.
 *
 * @type {(result: PlacementResult, chosen: Plan | undefined, choices: URLSearchParams) => unknown}
 */
export function frontChart({ front, today, complete }, chosen, choices) {
  const key = oneOf(text.figures, choices.get("against"));
  const shown = key === "saidiHours" ? figure : money;
  const plans = [today, ...front];
  const frame = {
    label: text.chart(text.figures[key]),
    width: 480,
    height: 200,
    right: 44,
    formatY: compact,
    xs: axisOver([0, ...plans.map((plan) => plan.equipmentCost)]),
    ys: axisOver(plans.map((plan) => plan[key])),
  };
  /** @type {(name: string, plan: Plan) => string} */
  const title = (name, plan) =>
    `${name}: ${text.figures.equipmentCost} ${money(plan.equipmentCost)}; ${text.figures[key]} ${shown(plan[key])}`;
  const least = front.find((plan) => plan.leastTotalCost);
  return html`<section class="card front ${chosen ? "settled" : ""}">
    <h2>
      ${complete ? text.front : text.frontSoFar}
      <select
        name="against"
        aria-label=${text.upright}
        @change=${(/** @type {Event & {target: HTMLSelectElement}} */ event) => choose({ against: event.target.value })}
      >
        ${Object.entries(text.figures).map(([name, label]) => (name === "equipmentCost" ? nothing : html`<option value=${name} .selected=${name === key}>${label}</option>`))}
      </select>
    </h2>
    ${chart(frame, (x, y) => {
      /** @type {(plan: Plan | undefined, look: string, radius: number) => unknown} */
      const mark = (plan, look, radius) =>
        plan &&
        svg`<circle class="mark ${look}" cx=${x(plan.equipmentCost)} cy=${y(plan[key])} r=${radius} />`;
      return [
        front.map(
          (
            plan,
            i,
          ) => svg`<circle class="dot" data-plan=${i + 1} cx=${x(plan.equipmentCost)} cy=${y(plan[key])} r="3.5"
            @click=${() => chosen && choosePlan(i + 1)}><title>${title(text.plan(i + 1), plan)}</title></circle>`,
        ),
        mark(today, "today", 5.5),
        mark(least, "least", 4.5),
        mark(chosen, "picked", 8),
      ];
    })}
    <p class="axis">${text.figures.equipmentCost}</p>
    <ul class="key">
      <li class="today">${text.today}</li>
      <li class="least">${text.least}</li>
      ${chosen ? html`<li class="picked">${text.chosen}</li>` : nothing}
    </ul>
  </section>`;
}

/** @param {number} [number] of the plan on the front, from 1 */
export const choosePlan = (number) => choose({ plan: number?.toString(), site: undefined });
