/** The indices, each with its bounds. */
import { html, nothing } from "lit";
import { csvButton } from "../download.js";
import { count, figure, range } from "../format.js";
import { bar, head, tile } from "../widgets.js";
import { chooseSubject } from "./causes.js";
import { text } from "./text.js";

/** @import { Selection, Subject } from "./selection.js" */
/** @import { NodalResult, SummaryKey } from "./types.js" */

const HOURS_PER_YEAR = 8760;

/** @param {NodalResult} result */
export function keyFigures(result) {
  const { events, summary, statesSampled } = result;
  /** @type {(label: string, id: string) => unknown} */
  const frequency = (label, id) =>
    tile(label, figure(events[id].frequencyPerYear), range(events[id].bounds.frequencyPerYear));
  /** @type {(key: SummaryKey, ceiling?: number) => unknown} */
  const bounded = (key, ceiling) =>
    tile(text.tiles[key], figure(summary[key].value, ceiling), range(summary[key], ceiling));
  const effort = [
    text.tiles.enumerated(result.order, count(result.statesEnumerated)),
    ...(statesSampled > 0 ? [text.tiles.sampled(count(statesSampled))] : []),
  ];
  return html`<dl class="card tiles">
    ${frequency(text.tiles.anyLoss, "any")} ${frequency(text.tiles.totalLoss, "total")}
    ${bounded("continuityHours", HOURS_PER_YEAR)}
    ${bounded("connectivity", result.terminals.length)} ${bounded("serviceUnavailability")}
    ${bounded("extremeStatesRatio", 1)}
    ${tile(text.tiles.unexplored, figure(result.unexploredProbability), effort.join(", "))}
  </dl>`;
}

/** @param {Selection} selection */
export const indexTables = (selection) =>
  html`<p class="note">${text.boundsNote}</p>
    <div class="index-tables">
      ${table("event", selection)}${table("terminal", selection)}${table("atLeast", selection)}
    </div>`;

/** @type {(group: Subject["group"], selection: Selection) => unknown} */
function table(group, { subjects, chosen }) {
  const rows = subjects.filter((subject) => subject.group === group);
  const positive = rows.map(({ indices }) => indices.probability).filter((p) => p > 0);
  const decades = 1 - Math.floor(Math.log10(Math.min(1, ...positive)));
  const charted = group === "atLeast";
  const words = [text.groupColumns[group], ...(charted ? [text.logScale] : [])];
  return html`<section class="card" data-group=${group}>
    <h2>${text.groups[group]}${csvButton(group, () => rows.map(record))}</h2>
    <div class="scroll">
      <table>
        ${head(words, [text.probability, text.frequency, text.duration])}
        <tbody>
          ${rows.map(
            ({ key, name, indices }) =>
              html`<tr class="choosable" data-subject=${key} @click=${() => showCauses(key)}>
                <th scope="row">
                  <button class="link" aria-pressed=${key === chosen.key}>${name}</button>
                  ${
                    group === "terminal" && name !== indices.id
                      ? html`<small>${indices.id}</small>`
                      : nothing
                  }
                </th>
                ${
                  charted
                    ? html`<td class="chart">
                        ${bar(1 + Math.log10(indices.probability) / decades)}
                      </td>`
                    : nothing
                }
                ${cells(indices)}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
  </section>`;
}

/** @param {Subject} subject */
function record({ name, indices }) {
  const { id, probability, frequencyPerYear, meanDurationHours, bounds, sampled } = indices;
  return { id, name, probability, frequencyPerYear, meanDurationHours, bounds, sampled };
}

/** @param {Subject["indices"]} indices */
function cells({ probability, frequencyPerYear, meanDurationHours, bounds, sampled }) {
  /** @type {(value: string, error: number) => unknown} */
  const estimate = (value, error) => html`<small>${text.sampled(value, figure(error))}</small>`;
  return html`
    <td class="figure">
      <span>${figure(probability, 1)}</span> <small>${range(bounds.probability, 1)}</small>
      ${sampled && estimate(figure(sampled.probability, 1), sampled.probabilityStandardError)}
    </td>
    <td class="figure">
      <span>${figure(frequencyPerYear)}</span> <small>${range(bounds.frequencyPerYear)}</small>
      ${sampled && estimate(figure(sampled.frequencyPerYear), sampled.frequencyStandardErrorPerYear)}
    </td>
    <td class="figure">
      <span>${figure(probability > 0 ? meanDurationHours : null)}</span>
      ${probability > 0 ? html`<small>${range(bounds.meanDurationHours)}</small>` : nothing}
    </td>
  `;
}

/** @param {string} key */
function showCauses(key) {
  chooseSubject(key);
  document.getElementById("subject")?.focus({ preventScroll: true });
}
