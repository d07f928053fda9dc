/** Two versions side by side: what changed, and what that did to the indices. */
import { html, nothing } from "lit";
import { csvButton } from "../download.js";
import { count, exact } from "../format.js";
import { text as page } from "../text.js";
import { head } from "../widgets.js";
import { indexFigure, indexName, movement } from "./figures.js";
import { changedFields } from "./movement.js";
import { text } from "./text.js";

/** @import { ChangedRow, Comparison } from "./types.js" */

const MOST_CHARACTERS = 80;
const words = text.comparison;

/** @type {(kind: import("../kinds.js").Kind, from: number, to: number, comparison: Comparison, allRows: () => Promise<ChangedRow[] | undefined>) => unknown} */
export function comparison(kind, from, to, { rows, totalRows, indices, pending, notes }, allRows) {
  const name = `v${from}-to-v${to}`;
  const records = async () =>
    (await allRows())?.flatMap((row) =>
      changedFields(row).map((one) => ({
        table: row.table,
        id: row.id,
        change: row.change,
        ...one,
      })),
    );
  return html`<section class="card">
      <h2>${words.indices(from, to)}${csvButton(`${name}-indices`, () => indices)}</h2>
      <p class="note">
        ${pending ? html`<span class="spinner"></span>${words.pending}` : kind.headlineNote}
        ${notes.join(" ")}
      </p>
      <div class="scroll" ?hidden=${indices.length === 0}>
        <table class="moved">
          ${head([text.limits.index], [page.model.version(from), page.model.version(to), words.change])}
          <tbody>
            ${indices.map(
              ({ index, before, after }) =>
                html`<tr data-index=${index}>
                  <th scope="row">${indexName(kind, index)}</th>
                  <td class="figure">${indexFigure(before)}</td>
                  <td class="figure">${indexFigure(after)}</td>
                  <td class="figure">${movement(before, after)}</td>
                </tr>`,
            )}
          </tbody>
        </table>
      </div>
    </section>
    <section class="card">
      <h2>
        ${words.rows}
        <small>${count(totalRows)}</small
        >${rows.length > 0 ? csvButton(`${name}-rows`, records) : nothing}
      </h2>
      ${totalRows > rows.length ? html`<p class="note">${words.some(rows.length)}</p>` : nothing}
      ${
        rows.length === 0
          ? html`<p class="placeholder">${words.same}</p>`
          : html`<div class="scroll">
              <table class="changed">
                ${head(words.columns)}
                <tbody>
                  ${rows.map(changed)}
                </tbody>
              </table>
            </div>`
      }
    </section>`;
}

/** @param {unknown} value */
function brief(value) {
  if (value === undefined || value === null) return words.unset;
  if (typeof value === "number") return exact(value);
  const whole = typeof value === "string" ? value : JSON.stringify(value);
  return whole.length > MOST_CHARACTERS ? `${whole.slice(0, MOST_CHARACTERS)}…` : whole;
}

/** @param {ChangedRow} row */
function changed(row) {
  const both = row.before && row.after;
  return html`<tr>
    <td>${row.table}</td>
    <th scope="row">${row.id}</th>
    <td>${both ? words.changed : row.after ? words.added : words.removed}</td>
    <td>
      ${changedFields(row)
        .filter(({ field }) => field !== "id")
        .map(
          ({ field, before, after }) =>
            html`<span class="field"
              ><small>${field}</small>
              ${both ? html`${brief(before)} → <b>${brief(after)}</b>` : brief(after ?? before)}</span
            > `,
        )}
    </td>
  </tr>`;
}
