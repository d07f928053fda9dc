/** A scenario beside its base: how the indices moved, and which rows differ. */
import { html, nothing } from "lit";
import { count, figure, signedPercent, typed } from "../format.js";
import { text as page } from "../text.js";
import { head } from "../widgets.js";
import { text } from "./text.js";

/** @import { Comparison, Side } from "./scenarios.js" */

const MOST_ROWS = 50;
/** A smaller relative difference is rounding. */
const NOISE = 1e-12;

/** @type {(before?: number | null, after?: number | null) => unknown} */
function movement(before, after) {
  if (typeof before !== "number" || typeof after !== "number") return page.noFigure;
  if (Math.abs(after - before) <= NOISE * Math.abs(before)) return "=";
  const [tone, arrow] = after < before ? ["better", "▼"] : ["worse", "▲"];
  return html`<span class=${tone}
    >${arrow} ${before ? signedPercent(after / before - 1) : ""}</span
  >`;
}

/** @type {(labels: Record<string, string>, comparison: Comparison) => unknown} */
export const indexTable = (labels, { indices }) =>
  html`<table class="moved">
    ${head([text.index], text.columns)}
    <tbody>
      ${Object.entries(labels).map(([key, label]) => {
        const { before, after } = indices.find(({ index }) => index === key) ?? {};
        return html`<tr data-index=${key}>
          <th scope="row">${label}</th>
          <td class="figure">${figure(before)}</td>
          <td class="figure">${figure(after)}</td>
          <td class="figure">${movement(before, after)}</td>
        </tr>`;
      })}
    </tbody>
  </table>`;

/** @param {unknown} value */
function spelt(value) {
  if (typeof value === "number") return typed(value);
  if (typeof value === "boolean") return value ? text.yes : text.no;
  return String(value ?? page.noFigure);
}

/** @type {(before: Side, after: Side) => string} */
function difference(before, after) {
  if (!after) return text.removed;
  if (!before) return text.added;
  const labels = /** @type {Record<string, string | undefined>} */ (text.fields);
  return Object.keys({ ...before, ...after })
    .filter((name) => JSON.stringify(before[name]) !== JSON.stringify(after[name]))
    .map((name) => {
      const absent = typeof (before[name] ?? after[name]) === "boolean" ? false : undefined;
      return `${labels[name] ?? name}: ${spelt(before[name] ?? absent)} → ${spelt(after[name] ?? absent)}`;
    })
    .join("; ");
}

/** @type {(comparison: Comparison, onRevert: (table: string, id: string) => void) => unknown} */
export function rowList({ rows, totalRows }, onRevert) {
  const listed = rows.slice(0, MOST_ROWS);
  const tables = /** @type {Record<string, string | undefined>} */ (text.tables);
  return html`<h3>${text.changes(count(totalRows))}</h3>
    <ul class="changed">
      ${listed.map(({ table, id, before, after }) => {
        const name = `${tables[table] ?? table} ${id ?? ""}`;
        return html`<li>
          <button
            class="link dismiss"
            aria-label="${text.revert}: ${name}"
            @click=${() => onRevert(table, id)}
          >
            ${text.revert}
          </button>
          <b>${name}</b> <small>${difference(before, after)}</small>
        </li>`;
      })}
      ${totalRows > listed.length ? html`<li>${text.more(count(totalRows - listed.length))}</li>` : nothing}
    </ul>`;
}
