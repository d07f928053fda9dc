/** The figures of each customer set and of each load, and the shares of customers worst served. */
import { html, nothing } from "lit";
import { csvButton } from "../../download.js";
import { chance, count, figure } from "../../format.js";
import { choose } from "../../route.js";
import { bar, head, stepThroughRows } from "../../widgets.js";
import { oneOf } from "../selection.js";
import { text as network } from "../text.js";
import { quantile, record } from "./figures.js";
import { showing } from "./selection.js";
import { text } from "./text.js";

/** @import { Selection } from "./selection.js" */
/** @import { RiskResult, Spread } from "./types.js" */

const ROWS = 50;

/** @type {(result: RiskResult, selection: Selection, choices: URLSearchParams) => unknown} */
export const setTable = ({ sets }, { set }, choices) =>
  spreadTable(
    "set",
    text.indices,
    sets.map(({ id, customers, ...spreads }) => ({ names: { id, customers }, spreads })),
    set,
    choices,
  );

/** @type {(result: RiskResult, selection: Selection, choices: URLSearchParams) => unknown} */
export const loadTable = ({ loads, blocks }, { load }, choices) =>
  spreadTable(
    "load",
    text.loadIndices,
    loads.map(({ block, ...names }) => ({ names, spreads: blocks[block] })),
    load,
    choices,
  );

/**
 * @template {string} Index
 * @param {"set" | "load"} kind
 * @param {Record<Index, string>} labels
 * @param {{names: {id: string, customers: number}, spreads: Record<NoInfer<Index>, Spread>}[]} all
 * @param {string | undefined} chosen
 * @param {URLSearchParams} choices
 */
function spreadTable(kind, labels, all, chosen, choices) {
  if (all.length === 0) return nothing;
  const words = text.tables[kind];
  const indices = /** @type {Index[]} */ (Object.keys(labels));
  const sort = oneOf(labels, choices.get(`${kind}Sort`));
  const find = choices.get(`${kind}Find`) ?? "";
  const most = Number(choices.get(`${kind}Rows`)) || ROWS;
  const rows = all
    .filter(({ names }) => names.id.toLowerCase().includes(find.toLowerCase()))
    .sort((a, b) => b.spreads[sort].mean - a.spreads[sort].mean);
  const limited = indices.filter((index) =>
    all.some(({ spreads }) => typeof spreads[index].limit === "number"),
  );
  /** @type {(index: Index, always: string[], over: string) => string[]} */
  const columns = (index, always, over) => (limited.includes(index) ? [...always, over] : always);
  const records = () =>
    rows.map(({ names, spreads }) => ({
      ...names,
      ...Object.fromEntries(indices.map((index) => [index, record(spreads[index])])),
    }));
  /** @param {Event & {target: HTMLInputElement}} event */
  const typed = ({ target }) => choose({ [`${kind}Find`]: target.value });
  const { mean, over } = text.columns;
  return html`<section class="card groups by-load spreads ${kind}s">
    <h2>
      <span>${words.title} <small>${count(rows.length)}</small></span>
      <input
        type="search"
        placeholder=${words.find}
        aria-label=${words.find}
        .value=${find}
        @input=${typed}
      />${csvButton(`${kind}s`, records)}
    </h2>
    <div class="scroll" @keydown=${stepThroughRows(() => choose({ [kind]: undefined }))}>
      <table>
        <thead>
          <tr>
            <th scope="col" rowspan="2">${text.columns[kind]}</th>
            <th scope="col" rowspan="2" class="figure">${network.indices.customers}</th>
            ${indices.map(
              (index) =>
                html`<th
                  scope="colgroup"
                  colspan=${limited.includes(index) ? 3 : 2}
                  aria-sort=${index === sort ? "descending" : "none"}
                >
                  <button class="link" @click=${() => choose({ [`${kind}Sort`]: index })}>
                    ${labels[index]}
                  </button>
                </th>`,
            )}
          </tr>
          <tr>
            ${indices.flatMap((index) => columns(index, [mean, "P95"], over)).map((label) => html`<th scope="col" class="figure">${label}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.slice(0, most).map(({ names: { id, customers }, spreads }) => {
            const figures = indices.flatMap((index) => {
              const spread = spreads[index];
              return columns(
                index,
                [figure(spread.mean), figure(quantile(spread, 0.95))],
                chance(spread.probabilityOverLimit),
              );
            });
            return html`<tr class="choosable" data-id=${id} @click=${showing({ [kind]: id })}>
              <th scope="row">
                <button class="link" aria-pressed=${id === chosen}><b>${id}</b></button>
              </th>
              ${[count(customers), ...figures].map((shown) => html`<td class="figure">${shown}</td>`)}
            </tr>`;
          })}
        </tbody>
      </table>
    </div>
    ${rows.length > most ? html`<button class="button more" @click=${() => choose({ [`${kind}Rows`]: 2 * most })}>${network.tables.more(count(Math.min(most, rows.length - most)))}</button>` : nothing}
  </section>`;
}

/** @param {RiskResult} result */
export function shareTables(result) {
  if (result.cemi.length === 0) return nothing;
  return html`<div class="plots shares">
    ${
      /** @type {const} */ (["cemi", "celidSingle", "celidTotal"]).map((key) => {
        const { title, note, atLeast } = text.shares[key];
        return html`<section class="card ${key}">
          <h2>${title}${csvButton(key, () => result[key])}</h2>
          <p class="note">${note}</p>
          <table>
            ${head([atLeast], [network.indices.customers])}
            <tbody>
              ${result[key].map(
                (row) =>
                  html`<tr>
                    <th scope="row">${count(row.atLeast)}</th>
                    <td class="figure">${chance(row.share)} ${bar(row.share)}</td>
                  </tr>`,
              )}
            </tbody>
          </table>
        </section>`;
      })
    }
  </div>`;
}
