/** The indices of the system, and of its feeders, sets, sources and loads. */
import { html, nothing } from "lit";
import { csvButton } from "../download.js";
import { count, figure, percent } from "../format.js";
import { choose, modelLink } from "../route.js";
import { head, notice, stepThroughRows, tile } from "../widgets.js";
import { oneOf, pick, pickFeeder, showDrawing } from "./selection.js";
import { text } from "./text.js";
import { keyOf } from "./types.js";

/** @import { Selection } from "./selection.js" */
/** @import { FeederResult, Indices } from "./types.js" */

const FIRST_LOADS = 100;
const MORE_LOADS = 1000;

/**
 * The keys of some labels, without the cost if the model has no damage functions.
 *
 * @template {string} K
 * @param {Record<K, string>} labels
 * @param {FeederResult} result
 */
const columnsOf = (labels, { system }) =>
  /** @type {K[]} */ (Object.keys(labels)).filter(
    (key) => key !== "interruptionCost" || typeof system.interruptionCost === "number",
  );

/** @type {(indices: Indices, key: keyof typeof text.indices) => string} */
const shown = (indices, key) =>
  key === "customers" ? count(indices[key]) : figure(indices[key], key === "asai" ? 1 : undefined);

/** @param {FeederResult} result */
export const keyFigures = (result) =>
  html`<dl class="card tiles">
    ${columnsOf(text.indices, result).map((key) => tile(text.indices[key], shown(result.system, key), text.units[key]))}
  </dl>`;

/** @param {FeederResult} result */
export const leftOut = ({ system, leftOut: { customers, loads } }) =>
  loads.length === 0
    ? nothing
    : notice(
        "error",
        html`<strong
            >${text.leftOut.title(count(customers), count(customers + system.customers))}</strong
          >
          ${text.leftOut.loads(text.some(loads))}`,
      );

/** @type {(result: FeederResult, selection: Selection) => unknown} */
export function groupTables(result, { feeder }) {
  const keys = columnsOf(text.indices, result);
  const labels = keys.map((key) => text.withUnit(key));
  /** @param {Indices} row */
  const cells = (row) => keys.map((key) => html`<td class="figure">${shown(row, key)}</td>`);
  /** @param {string | undefined} id */
  function show(id) {
    pickFeeder(id);
    showDrawing();
  }
  return html`<section class="card groups by-feeder">
      <h2>
        ${text.tables.feeders}
        <small>${result.feeders.length}</small>${csvButton("feeders", () => result.feeders)}
      </h2>
      <div class="scroll">
        <table>
          ${head([text.feeder], labels)}
          <tbody>
            ${result.feeders.map(
              (row) =>
                html`<tr
                  class="choosable"
                  @click=${() => show(row.id === feeder ? undefined : row.id)}
                >
                  <th scope="row">
                    <button class="link" aria-pressed=${row.id === feeder}><b>${row.id}</b></button>
                  </th>
                  ${cells(row)}
                </tr>`,
            )}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">${text.tables.total}</th>
              ${cells(result.system)}
            </tr>
          </tfoot>
        </table>
      </div>
    </section>
    ${
      result.sets.length === 0
        ? nothing
        : html`<section class="card groups by-set">
            <h2>
              ${text.tables.sets}
              <small>${result.sets.length}</small>${csvButton("sets", () => result.sets)}
            </h2>
            <div class="scroll">
              <table>
                ${head([text.tables.set], labels)}
                <tbody>
                  ${result.sets.map(
                    (row) =>
                      html`<tr>
                        <th scope="row"><b>${row.id}</b></th>
                        ${cells(row)}
                      </tr>`,
                  )}
                </tbody>
              </table>
            </div>
          </section>`
    }`;
}

/** @param {FeederResult} result */
export function sourceTable({ sources, system }) {
  if (sources.length === 0) return nothing;
  const words = text.sources;
  const keys = /** @type {const} */ (["saifi", "saidiHours", "ensMwh"]);
  return html`<section class="card groups by-source">
    <h2>${words.title}${csvButton("sources", () => sources)}</h2>
    <p class="note">${words.note}</p>
    <div class="scroll">
      <table>
        ${head(words.names, [...words.figures, ...keys.map((key) => text.withUnit(key)), text.shareOf(text.measures.saidiHours)])}
        <tbody>
          ${sources.map(
            ({ id, substation, terminal, failuresPerYear, meanDurationHours, share }) =>
              html`<tr>
                <th scope="row"><b>${id}</b></th>
                <td>
                  ${substation ? html`<a href=${modelLink(substation)}>${substation}</a>` : words.ownRate}
                </td>
                <td>${terminal}</td>
                ${[failuresPerYear, meanDurationHours, ...keys.map((key) => share[key])].map((value) => html`<td class="figure">${figure(value)}</td>`)}
                <td class="figure">${percent(share.saidiHours / (system.saidiHours || 1))}</td>
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
  </section>`;
}

/** @type {(result: FeederResult, selection: Selection, choices: URLSearchParams) => unknown} */
export function loadTable(result, { chosen, feeder }, choices) {
  const keys = columnsOf(text.loadIndices, result);
  const sort = oneOf(text.loadIndices, choices.get("sort") ?? "outageHoursPerYear");
  const find = choices.get("find") ?? "";
  const rows = result.loads
    .filter(
      (load) =>
        (feeder === undefined || load.feeder === feeder) &&
        load.id.toLowerCase().includes(find.toLowerCase()),
    )
    .sort((a, b) => (b[sort] ?? 0) - (a[sort] ?? 0));
  const limit = Number(choices.get("loads")) || FIRST_LOADS;
  const inSets = result.sets.length > 0;
  /** @param {string} key */
  function show(key) {
    pick(key);
    showDrawing();
  }
  /** @param {Event & {target: HTMLInputElement}} event */
  const typed = ({ target }) => choose({ find: target.value });
  return html`<section class="card groups by-load">
    <h2>
      <span>${text.tables.loads(feeder)} <small>${count(rows.length)}</small></span>
      <input
        type="search"
        placeholder=${text.tables.find}
        aria-label=${text.tables.find}
        .value=${find}
        @input=${typed}
      />${csvButton("loads", () => rows)}
    </h2>
    <div class="scroll" @keydown=${stepThroughRows(() => pick(undefined))}>
      <table>
        <thead>
          <tr>
            ${[text.elements.load, text.feeder, ...(inSets ? [text.tables.set] : [])].map((label) => html`<th scope="col">${label}</th>`)}
            ${keys.map(
              (key) =>
                html`<th
                  scope="col"
                  class="figure"
                  aria-sort=${key === sort ? "descending" : "none"}
                >
                  <button class="link" @click=${() => choose({ sort: key })}>
                    ${text.loadIndices[key]}
                  </button>
                </th>`,
            )}
          </tr>
        </thead>
        <tbody>
          ${rows.slice(0, limit).map(
            (load) =>
              html`<tr
                class="choosable"
                data-load=${load.id}
                @click=${() => show(keyOf("load", load.id))}
              >
                <th scope="row">
                  <button class="link" aria-pressed=${keyOf("load", load.id) === chosen}>
                    <b>${load.id}</b>
                  </button>
                </th>
                <td>${load.feeder}</td>
                ${inSets ? html`<td>${load.set}</td>` : nothing}
                ${keys.map((key) => html`<td class="figure">${key === "customers" ? count(load[key]) : figure(load[key])}</td>`)}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
    ${rows.length > limit ? html`<button class="button more" @click=${() => choose({ loads: String(limit + MORE_LOADS) })}>${text.tables.more(count(Math.min(MORE_LOADS, rows.length - limit)))}</button>` : nothing}
  </section>`;
}
