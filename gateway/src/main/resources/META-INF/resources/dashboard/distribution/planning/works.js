/** The Works view: the plan beside the schematic, the years, and every work's rank. */
import { html, nothing } from "lit";
import { csvButton } from "../../download.js";
import { count, figure, money } from "../../format.js";
import { choose } from "../../route.js";
import { head, stepThroughRows, tile } from "../../widgets.js";
import { oneOf, showDrawing } from "../selection.js";
import { text as network } from "../text.js";
import { sites } from "./sites.js";
import { text } from "./text.js";
import { yearCharts } from "./years.js";

/** @import { Appraisal, Outcome, WorksResult } from "./types.js" */

/** Gains for one unit of money are too small to read. */
const MILLION = 1e6;
const words = text.works;

/** @type {import("../../studies/study-tab.js").StudyView} */
export const works = {
  type: "works",
  words,
  labels: text.fields,
  choices: ["work"],
  fields: [
    { name: "plan", labels: text.plans },
    { name: "rankBy", labels: text.gains },
    { name: "budget" },
    { name: "maxWorks", usual: 10 },
    { name: "years", usual: 5 },
    { name: "loadGrowth", usual: 0, percent: true },
    { name: "ageing", usual: 0, percent: true },
    { name: "saifiLimit" },
    { name: "saidiLimitHours" },
    { name: "switchCost", usual: 5000 },
    { name: "automationCost", usual: 30_000 },
    { name: "tieCostPerKm", usual: 100_000 },
    { name: "reconductoringCostPerKm", usual: 80_000 },
  ],
  results(study, studied, choices) {
    const result = /** @type {WorksResult} */ (study);
    const chosen = result.works.find(({ work }) => work.id === choices.get("work"));
    return html`${keyFigures(result)}
      <div class="workbench feeder-workbench">
        ${sites(result, chosen, studied)}
        <div class="beside">
          ${planTable(result, chosen)} ${worseOff(chosen?.outcome ?? result.plan, chosen)}
        </div>
      </div>
      ${yearCharts(result)} ${rankedTable(result, chosen)}`;
  },
};

/** @param {WorksResult} result */
const gainsOf = ({ plan }) =>
  /** @type {(keyof typeof text.gains)[]} */ (Object.keys(text.gains)).filter(
    (key) => typeof plan.gain[key] === "number",
  );

/** @param {WorksResult} result */
const rankedBy = ({ options }) => oneOf(text.gains, String(options.rankBy));

/** @param {WorksResult} result */
function keyFigures(result) {
  const { cost, gain, benefitCostRatio: ratio, customersWorseOff } = result.plan;
  return html`<dl class="card tiles">
    ${tile(words.cost, money(cost), words.ofWorks(result.steps.length))}
    ${gainsOf(result).map((key) => tile(words.gainIn(text.gains[key]), figure(gain[key]), network.units[key]))}
    ${typeof ratio === "number" ? tile(words.ratio, figure(ratio), words.ratioNote) : nothing}
    ${tile(words.worseOff, count(customersWorseOff), words.customers)}
  </dl>`;
}

/** @type {(appraisal: Appraisal, chosen: Appraisal | undefined, number: number, cells: unknown) => unknown} */
function row({ work, description }, chosen, number, cells) {
  const pressed = work.id === chosen?.work.id;
  /** @param {MouseEvent} event of no clicks if the keyboard steps through the rows */
  function pick({ detail }) {
    choose({ work: pressed ? undefined : work.id });
    if (detail > 0) showDrawing();
  }
  return html`<tr class="choosable" data-work=${work.id} @click=${pick}>
    <th scope="row">
      <button class="link" aria-pressed=${pressed}><b>${number}.</b> ${description}</button>
    </th>
    ${cells}
  </tr>`;
}

/** @type {(heading: unknown, rows: unknown[]) => unknown} */
const choosable = (heading, rows) =>
  html`<div class="scroll" @keydown=${stepThroughRows(() => choose({ work: undefined }))}>
    <table>
      ${heading}
      <tbody>
        ${rows}
      </tbody>
    </table>
  </div>`;

/** @param {Appraisal} appraisal */
const record = ({ outcome, ...work }) => ({
  ...work,
  ...Object.fromEntries(Object.entries(outcome).filter(([key]) => key !== "loadsWorseOff")),
});

/** @param {string[]} figures */
const cells = (figures) => figures.map((shown) => html`<td class="figure">${shown}</td>`);

/** @type {(result: WorksResult, chosen: Appraisal | undefined) => unknown} */
function planTable(result, chosen) {
  const key = rankedBy(result);
  return html`<section class="card causes plan">
    <h2>${words.plan}${csvButton("plan", () => result.steps.map(record))}</h2>
    <p class="note">${result.steps.length === 0 ? words.emptyPlan : words.planNote}</p>
    ${choosable(
      head([words.columns.work], [words.columns.year, words.cost, words.gain(network.units[key])]),
      result.steps.map((step, i) => {
        const { cost, gain } = step.outcome;
        return row(
          step,
          chosen,
          i + 1,
          cells([count(step.work.year ?? 1), money(cost), figure(gain[key])]),
        );
      }),
    )}
  </section>`;
}

/** @type {(result: WorksResult, chosen: Appraisal | undefined) => unknown} */
function rankedTable(result, chosen) {
  const gains = gainsOf(result);
  const priced = gains.includes("interruptionCost");
  const steps = new Map(result.steps.map(({ work }, i) => [work.id, words.step(i + 1)]));
  const { work, feeder, step } = words.columns;
  return html`<section class="card groups ranked">
    <h2>
      ${words.ranked}
      <small>${result.works.length}</small>${csvButton("works", () => result.works.map(record))}
    </h2>
    <p class="note">${words.rankedNote}</p>
    ${choosable(
      head(
        [work, feeder, step],
        [
          words.cost,
          ...gains.map((key) => words.gainIn(network.withUnit(key))),
          words.perMillion(text.gains[rankedBy(result)]),
          ...(priced ? [words.ratio] : []),
          words.worseOff,
        ],
      ),
      result.works.map((appraisal, i) => {
        const { cost, gain, gainPerCost, benefitCostRatio, customersWorseOff } = appraisal.outcome;
        const figures = [
          money(cost),
          ...gains.map((key) => figure(gain[key])),
          figure(MILLION * gainPerCost),
          ...(priced ? [figure(benefitCostRatio)] : []),
          count(customersWorseOff),
        ];
        return row(
          appraisal,
          chosen,
          i + 1,
          html`<td>
              ${appraisal.feeder}
              <small>${appraisal.proposed ? words.proposed : words.listed}</small>
            </td>
            <td>${steps.get(appraisal.work.id)}</td>
            ${cells(figures)}`,
        );
      }),
    )}
  </section>`;
}

/** @type {(outcome: Outcome, chosen: Appraisal | undefined) => unknown} */
const worseOff = ({ customersWorseOff, loadsWorseOff }, chosen) =>
  html`<section class="card worse-off">
    <h2>
      ${words.worseTitle(chosen?.description)}${loadsWorseOff.length > 0 ? csvButton("worse-off", () => loadsWorseOff) : nothing}
    </h2>
    <p class="note">${words.worseNote(customersWorseOff)}</p>
    <div class="scroll" ?hidden=${loadsWorseOff.length === 0}>
      <table>
        ${head([words.load], words.worseColumns)}
        <tbody>
          ${loadsWorseOff.map(
            ({ id, customers, moreOutageHoursPerYear }) =>
              html`<tr>
                <th scope="row">${id}</th>
                ${cells([count(customers), figure(moreOutageHoursPerYear)])}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
  </section>`;
