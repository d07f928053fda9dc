/** The plans of the front, and the stages of one. */
import { html, nothing } from "lit";
import { csvButton } from "../../download.js";
import { count, figure, money } from "../../format.js";
import { choose } from "../../route.js";
import { head, stepThroughRows } from "../../widgets.js";
import { showDrawing } from "../selection.js";
import { text as network } from "../text.js";
import { choosePlan } from "./front.js";
import { text } from "./text.js";

/** @import { Gain, Placed, PlacementResult, Plan } from "./types.js" */

const KINDS = /** @type {const} */ (["faultIndicator", "manualSwitch", "automaticSwitch"]);
const COSTS = /** @type {const} */ ([
  "equipmentCost",
  "interruptionCost",
  "penaltyCost",
  "totalCost",
]);
const INDICES = /** @type {const} */ (["saifi", "saidiHours", "ensMwh"]);

/** @param {string[]} figures */
const cells = (figures) => figures.map((shown) => html`<td class="figure">${shown}</td>`);

/** @param {Gain | null} [gain] */
const saving = (gain) => gain && gain.interruptionCost + gain.penaltyCost;

/** @type {(plan: Plan, kind: string) => number} */
const howMany = ({ devices }, kind) => devices.filter(({ type }) => type === kind).length;

/** @type {(plan: Plan, place: number) => unknown} */
const record = (plan, place) => ({
  plan: place + 1,
  ...Object.fromEntries(Object.entries(plan).filter(([, value]) => !Array.isArray(value))),
  devices: plan.devices.map(({ type, site }) => `${type} ${site}`).join(", "),
});

/** @type {(result: PlacementResult, chosen: Plan) => unknown} */
export function frontTable({ front, sites, evaluations, options }, chosen) {
  /** @type {(plan: Plan, place: number) => unknown} */
  function row(plan, place) {
    /** @param {MouseEvent} event of no clicks if the keyboard steps through the rows */
    function pick({ detail }) {
      choosePlan(place + 1);
      if (detail > 0) showDrawing();
    }
    return html`<tr class="choosable" data-plan=${place + 1} @click=${pick}>
      <th scope="row">
        <button class="link" aria-pressed=${plan === chosen}>${text.plan(place + 1)}</button>
        ${plan.leastTotalCost ? html`<span class="badge current">${text.least}</span>` : nothing}
      </th>
      ${cells([
        ...KINDS.map((kind) => count(howMany(plan, kind))),
        ...COSTS.map((key) => money(plan[key])),
        figure(plan.benefitCostRatio),
        ...INDICES.map((key) => figure(plan[key])),
      ])}
    </tr>`;
  }
  return html`<section class="card groups plans">
    <h2>
      ${text.plans} <small>${front.length}</small>${csvButton("front", () => front.map(record))}
    </h2>
    <p class="note">
      ${text.plansNote(count(evaluations), count(sites), options.horizonYears)}
      ${options.remove === "none" ? nothing : text.removed}
    </p>
    <div class="scroll" @keydown=${stepThroughRows(() => choosePlan())}>
      <table>
        ${head(
          [text.columns.plan],
          [
            ...KINDS.map((kind) => text.types[kind]),
            ...COSTS.map((key) => text.figures[key]),
            text.ratio,
            ...INDICES.map((key) => network.withUnit(key)),
          ],
        )}
        <tbody>
          ${front.map(row)}
        </tbody>
      </table>
    </div>
  </section>`;
}

/** @type {(result: PlacementResult, plan: Plan, chosen: Placed | undefined) => unknown} */
export function stageTable({ front, complete }, plan, chosen) {
  const number = front.indexOf(plan) + 1;
  const { device, cost, adds, alone } = text.columns;
  const note = complete ? text.stagesNote : text.noStages;
  const records = () => plan.devices.map((placed, i) => ({ stage: i + 1, ...placed }));
  return html`<section class="card causes stages">
    <h2>${text.plan(number)}${csvButton(`plan-${number}`, records)}</h2>
    <p class="note">${plan.devices.length === 0 ? text.noDevices : note}</p>
    <div
      class="scroll"
      ?hidden=${plan.devices.length === 0}
      @keydown=${stepThroughRows(() => choose({ site: undefined }))}
    >
      <table>
        ${head([device], [cost, adds, alone])}
        <tbody>
          ${plan.devices.map((placed, i) => {
            const { site, type, section, node, gain, stageGain } = placed;
            const pressed = placed === chosen;
            return html`<tr
              class="choosable"
              @click=${() => choose({ site: pressed ? undefined : site })}
            >
              <th scope="row">
                <button class="link" aria-pressed=${pressed}>
                  <b>${i + 1}.</b> ${text.types[type]}
                </button>
                <small>${text.at(section, node)}</small>
              </th>
              ${cells([(stageGain ?? gain).equipmentCost, saving(stageGain), saving(gain)].map(money))}
            </tr>`;
          })}
        </tbody>
      </table>
    </div>
  </section>`;
}
