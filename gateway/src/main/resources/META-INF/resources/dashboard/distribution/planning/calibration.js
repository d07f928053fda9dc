/** The Calibration view: whether the records are met, and how well single loads follow theirs. */
import { html, nothing, svg } from "lit";
import { csvButton } from "../../download.js";
import { count, figure } from "../../format.js";
import { chart } from "../../plot.js";
import { ticks } from "../../scales.js";
import { head, notice, tile } from "../../widgets.js";
import { text as network } from "../text.js";
import { text } from "./text.js";

/** @import { CalibrationResult, Group, LoadFit, Tracking } from "./types.js" */

const MOST_POINTS = 3000;
const PAIR = /** @type {const} */ (["saifi", "saidiHours"]);
const STAGES = /** @type {const} */ (["before", "recorded", "calibrated"]);
const RECORDED = /** @type {const} */ ({
  failuresPerYear: "recordedFailuresPerYear",
  outageHoursPerYear: "recordedOutageHoursPerYear",
});
const words = text.calibration;

/** @type {import("../../studies/study-tab.js").StudyView} */
export const calibration = {
  type: "calibration",
  words,
  labels: text.fields,
  fields: [
    { name: "record", labels: text.records },
    { name: "saifi" },
    { name: "saidiHours" },
    { name: "locationShare", usual: 70, percent: true },
    { name: "repairShare", usual: 70, percent: true },
  ],
  results(study) {
    const { groups, before, system, tracking, loads } = /** @type {CalibrationResult} */ (study);
    return html`<dl class="card tiles">
        ${tile(words.recordsMet, words.outOf(groups.filter(({ met }) => met).length, groups.length), "")}
        ${PAIR.map((key) => tile(network.withUnit(key), figure(system[key]), words.was(before[key])))}
      </dl>
      ${groupTable(groups)}
      ${
        tracking.length === 0
          ? notice("info", words.noTracking)
          : html`<div class="plots">${tracking.map((index) => trackingCard(index, loads))}</div>`
      }`;
  },
};

/** @param {Group[]} groups */
function groupTable(groups) {
  const fitted = /** @type {(keyof typeof words.fitted)[]} */ (Object.keys(words.fitted));
  return html`<section class="card groups records">
    <h2>${words.groups}${csvButton("calibration", () => groups)}</h2>
    <div class="scroll">
      <table>
        ${head(words.groupColumns, [
          network.indices.customers,
          ...PAIR.flatMap((key) => STAGES.map((at) => `${words.pair[key]} ${words.stages[at]}`)),
          ...Object.values(words.fitted),
        ])}
        <tbody>
          ${groups
            .toSorted((a, b) => Number(a.met) - Number(b.met))
            .map(
              (group) =>
                html`<tr>
                  <th scope="row"><b>${text.whose(group)}</b></th>
                  <td>
                    <span class="badge ${group.met ? "current" : "failed"}"
                      >${text.met(group.met)}</span
                    >
                  </td>
                  <td class="figure">${count(group.customers)}</td>
                  ${PAIR.flatMap((key) => STAGES.map((at) => html`<td class="figure ${at}">${figure(group[at][key])}</td>`))}
                  ${fitted.map((key) => html`<td class="figure">${figure(group[key])}</td>`)}
                </tr>`,
            )}
        </tbody>
      </table>
    </div>
  </section>`;
}

/**
 * The fit sets each feeder's level, so only the differences within feeders are a test of it.
 *
 * @param {Tracking} tracking
 */
function verdictOf({ meanAbsoluteError, meanAbsoluteErrorOfFeederMean, correlationWithinFeeders }) {
  if (meanAbsoluteError >= meanAbsoluteErrorOfFeederMean) return "poor";
  return (correlationWithinFeeders ?? 0) < Math.SQRT1_2 ? "weak" : "good";
}

/** @type {(tracking: Tracking, loads: LoadFit[]) => unknown} */
function trackingCard(tracking, loads) {
  const { index } = tracking;
  const title = words.tracking(network.loadIndices[index]);
  const stride = Math.ceil(loads.length / MOST_POINTS);
  const points = loads
    .filter((_, i) => i % stride === 0)
    .map((load) => ({ id: load.id, recorded: load[RECORDED[index]], calibrated: load[index] }));
  const xs = ticks(0, Math.max(...points.map(({ recorded }) => recorded)));
  const ys = ticks(0, Math.max(...points.map(({ calibrated }) => calibrated)));
  const end = Math.min(xs[xs.length - 1], ys[ys.length - 1]);
  const verdict = verdictOf(tracking);
  return html`<section class="card tracking" data-index=${index}>
    <h2>
      ${title} <small>${count(tracking.loads)}</small>${csvButton("calibrated-loads", () => loads)}
    </h2>
    <p class="note">${words.scatter} ${stride > 1 ? words.thinned(stride) : nothing}</p>
    ${notice(verdict === "good" ? "info" : "warning", words.verdicts[verdict])}
    ${chart(
      { label: title, width: 560, xs, ys },
      (x, y) =>
        svg`<path class="limit" d="M${x(0)} ${y(0)}L${x(end)} ${y(end)}" />${points.map(
          ({ id, recorded, calibrated }) =>
            svg`<circle class="dot" cx=${x(recorded)} cy=${y(calibrated)} r="3.5"><title>${id}: ${words.stages.recorded} ${figure(recorded)}, ${words.stages.calibrated} ${figure(calibrated)}</title></circle>`,
        )}`,
    )}
    <dl class="summary">
      ${Object.entries(words.figures).map(
        ([key, label]) =>
          html`<div>
            <dt>${label}</dt>
            <dd>${figure(tracking[/** @type {keyof typeof words.figures} */ (key)])}</dd>
          </div>`,
      )}
    </dl>
  </section>`;
}
