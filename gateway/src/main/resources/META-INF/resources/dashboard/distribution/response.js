/** The chosen element in words: for a failure, who is interrupted, and who is restored by what and when. */
import { html, nothing } from "lit";
import { csvButton } from "../download.js";
import { count, figure, setting } from "../format.js";
import { choose } from "../route.js";
import { head, stepThroughRows } from "../widgets.js";
import { lookUp } from "./impacts.js";
import { pick } from "./selection.js";
import { text } from "./text.js";
import { idOf, keyOf } from "./types.js";

/** @import { Course, Step } from "./impacts.js" */
/** @import { Selection } from "./selection.js" */
/** @import { Distribution, FeederResult, LoadIndices } from "./types.js" */

const words = text.response;

/** @type {(model: Distribution, result: FeederResult, selection: Selection) => unknown} */
export function response(model, result, { chosen, courses, course, response }) {
  const tables = { source: model.sources, section: model.sections, load: model.loads };
  const table = /** @type {const} */ (["source", "section", "load"]).find((name) =>
    tables[name].some(({ id }) => keyOf(name, id) === chosen),
  );
  if (!table) return nothing;
  const { loads, blockOf } = lookUp(result);
  const load = loads.get(chosen);
  const detailed = result.blocks.length > 0 || table === "load";
  const idle = !detailed
    ? text.noDetail
    : blockOf.has(chosen)
      ? words.neverFails
      : words.unsupplied;
  return html`<section class="card response">
    <h2>
      <span role="status"
        >${course ? words.titles[course.kind] : text.elements[table]} ${idOf(chosen)}</span
      >
      <button class="link dismiss" @click=${() => pick(undefined)}>${words.clear}</button>
    </h2>
    <div class="scroll">
      ${
        course && response
          ? html`<p class="summary-line">${summary(model, result, course, response.steps)}</p>
              <ol class="steps">
                ${response.steps.map(step)}
              </ol>
              ${courses.length > 1 ? outcomes(courses, course) : nothing}`
          : load
            ? loadFigures(load)
            : html`<p class="summary-line">${idle}</p>`
      }
    </div>
  </section>`;
}

/** @type {(model: Distribution, result: FeederResult, course: Course, steps: Step[]) => string} */
function summary({ devices }, { system }, { kind, asDesigned, perYear, fault, outcome }, steps) {
  const interrupted = steps.reduce((sum, { customers }) => sum + customers, 0);
  return [
    words.perYear(setting(perYear)),
    !asDesigned && words.deviceFails(setting(100 * outcome.probability)),
    kind !== "outage" &&
      words.clearedBy(
        outcome.clearedBy,
        devices?.find(({ id }) => id === outcome.clearedBy),
      ),
    words.interrupted(count(interrupted), count(system.customers)),
    fault.locationHours > 0 &&
      steps.some(({ until }) => until !== "reclosing") &&
      words.location(fault.locationHours),
  ]
    .filter(Boolean)
    .join(" ");
}

/** @type {(step: Step, index: number) => unknown} */
const step = (step, index) =>
  html`<li class="until-${step.until}">
    <span class="number">${index + 1}</span>
    <div>
      <p>
        <b>${words.wait(step)}</b>:
        ${step.until === "repair" && step.loads.length === 0 ? words.repairAlone : `${text.customers(count(step.customers))}, ${words.by[step.until](step.tie ?? "")}`}
      </p>
      <small>${text.some(step.loads.map(({ id }) => id))}</small>
    </div>
  </li>`;

/** @param {Course["outcome"]} outcome */
const customerHours = ({ interruptions }) =>
  interruptions.reduce(
    (sum, { customers, hours, momentary }) => sum + (momentary ? 0 : customers * hours),
    0,
  );

/** @type {(courses: Course[], shown: Course) => unknown} */
const outcomes = (courses, shown) =>
  html`<table class="outcomes" @keydown=${stepThroughRows(() => pick(undefined))}>
    <caption>
      ${csvButton("outcomes", () => courses.map(({ kind, asDesigned, perYear, outcome }) => ({ kind, asDesigned, clearedBy: outcome.clearedBy, perYear, customerHours: customerHours(outcome) })))}
    </caption>
    ${head([words.outcome], words.columns)}
    <tbody>
      ${courses.map((course, i) => {
        const { kind, asDesigned, perYear, fault, outcome } = course;
        return html`<tr
          class="choosable"
          @click=${() => choose({ outcome: i ? String(i) : undefined })}
        >
          <th scope="row">
            <button class="link" aria-pressed=${course === shown}>
              ${words.kinds[kind]}${asDesigned ? "" : words.withFailure}
            </button>
            <small
              >${kind === "outage" ? words.lasting(fault.repairHours) : words.opens(outcome.clearedBy)}</small
            >
          </th>
          <td class="figure">${figure(perYear)}</td>
          <td class="figure">${figure(customerHours(outcome))}</td>
        </tr>`;
      })}
    </tbody>
  </table>`;

/** @param {LoadIndices} load */
const loadFigures = (load) =>
  html`<p class="summary-line">
      ${text.customers(count(load.customers))} · ${text.feeder} ${load.feeder}
    </p>
    <dl class="summary">
      ${
        /** @type {const} */ ([
          "failuresPerYear",
          "outageHoursPerYear",
          "momentaryPerYear",
          "ensMwh",
        ]).map(
          (key) =>
            html`<div>
              <dt>${text.loadIndices[key]}</dt>
              <dd>${figure(load[key])}</dd>
            </div>`,
        )
      }
    </dl>`;
