/** The indices of the system and of its buses, each with its standard error. */
import { html, nothing } from "lit";
import { csvButton } from "../download.js";
import { count, figure, setting, standardError } from "../format.js";
import { choose, modelLink } from "../route.js";
import { head, stepThroughRows, tile } from "../widgets.js";
import { text } from "./text.js";
import { INDEX_KEYS, partKey } from "./types.js";

/** @import { Comparison, CompositeResult, Grid, Risk } from "./types.js" */

const FIRST_BUSES = 100;

/** @param {string | undefined} key */
export function lightUp(key) {
  choose({ lit: key });
  if (key) document.querySelector(".workbench")?.scrollIntoView({ block: "nearest" });
}

/** @type {(value: number | null | undefined, error: number | null | undefined) => unknown} */
export const estimate = (value, error) =>
  html`<td class="figure">
    <span>${figure(value)}</span> <small>${standardError(error)}</small>
  </td>`;

/** @param {CompositeResult} result */
export function keyFigures({ system, standardErrors, samples, options, peakMw, hoursPerYear }) {
  /** @type {Record<string, string>} */
  const names = { ...text.methods, ...text.loads };
  const scale = options.loadScale === 1 ? "" : ` × ${setting(options.loadScale)}`;
  const effort = options.method === "sequential" ? text.years : text.states;
  return html`<dl class="card tiles">
      ${INDEX_KEYS.map((key) =>
        tile(
          text.indices[key],
          figure(system[key]),
          samples > 0 ? standardError(standardErrors[key]) : text.exact,
        ),
      )}
      ${samples > 0 ? tile(effort, count(samples), "") : nothing}
    </dl>
    <p class="note basis">
      ${names[options.method]}. ${names[options.load]}${scale}.
      ${text.basis(count(Math.round(peakMw * 10) / 10), count(hoursPerYear))}
      ${samples > 0 ? text.errorNote : nothing}
    </p>`;
}

/** @param {CompositeResult} result */
export function comparison(result) {
  if (result.samples === 0) return nothing;
  const words = text.comparison;
  /** @type {[string, Comparison | null | undefined][]} */
  const all = [
    [words.generationOnly, { system: result.generationOnly }],
    [words.without, result.withoutSubstations],
    [words.series, result.seriesApproximation],
    [result.substations.length > 0 ? words.exact : words.network, result],
  ];
  const columns = all.flatMap(([label, figures]) => (figures ? [{ label, ...figures }] : []));
  return html`<section class="card">
    <h2>
      ${words.title}${csvButton("comparison", () => columns.map(({ label, system, standardErrors }) => ({ case: label, ...system, standardErrors })))}
    </h2>
    ${columns.length > 2 ? html`<p class="note">${words.note}</p>` : nothing}
    <div class="scroll">
      <table class="comparison estimates">
        ${head(
          [words.index],
          columns.map(({ label }) => label),
        )}
        <tbody>
          ${INDEX_KEYS.map(
            (key) =>
              html`<tr>
                <th scope="row">
                  <b>${text.indices[key]}</b> <small>${text.meanings[key]}</small>
                </th>
                ${columns.map(({ system, standardErrors }) => estimate(system[key], standardErrors?.[key]))}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
  </section>`;
}

/**
 * The worst first, by the risk that colours the network.
 *
 * @type {(grid: Grid, result: CompositeResult, risk: Risk, choices: URLSearchParams) => unknown}
 */
export function busTable(grid, result, risk, choices) {
  if (result.buses.length === 0) return nothing;
  const rated = new Map(result.buses.map((bus) => [bus.id, bus]));
  const rows = grid.buses
    .map((bus) => ({ bus, found: rated.get(bus.id) }))
    .filter(({ bus, found }) => found || bus.substation)
    .sort((a, b) => (b.found?.indices[risk] ?? -1) - (a.found?.indices[risk] ?? -1));
  const shown = choices.has("allBuses") ? rows : rows.slice(0, FIRST_BUSES);
  const linked = rows.some(({ bus }) => bus.substation);
  const words = text.buses;
  return html`<section class="card buses">
    <h2>
      ${words.title}
      <small>${rows.length}</small
      >${csvButton("buses", () => rows.map(({ bus: { id, name, substation }, found }) => ({ id, name, substation, ...found })))}
    </h2>
    <p class="note">${words.note}</p>
    <div class="scroll" @keydown=${stepThroughRows(() => choose({ lit: undefined }))}>
      <table class="estimates">
        ${head([words.bus, ...(linked ? [words.substation] : [])], [words.peak, ...INDEX_KEYS.map((key) => text.indices[key])])}
        <tbody>
          ${shown.map(({ bus: { id, name, substation }, found }) => {
            const key = partKey("bus", id);
            const link =
              substation &&
              html`<a href=${modelLink(substation)} @click=${keepFromRow}>${substation}</a>`;
            return html`<tr class="choosable" data-bus=${id} @click=${() => lightUp(key)}>
              <th scope="row">
                <button class="link" aria-pressed=${key === choices.get("lit")}>
                  <b>${id}</b> ${name}
                </button>
              </th>
              ${linked ? html`<td>${link}</td>` : nothing}
              <td class="figure">${setting(found?.peakMw ?? 0)}</td>
              ${INDEX_KEYS.map((index) => estimate(found?.indices[index], found?.standardErrors[index]))}
            </tr>`;
          })}
        </tbody>
      </table>
    </div>
    ${shown.length < rows.length ? html`<button class="button more" @click=${() => choose({ allBuses: "1" })}>${words.all(rows.length)}</button>` : nothing}
  </section>`;
}

/** @param {Event} event */
const keepFromRow = (event) => event.stopPropagation();
