/** The components, ranked by the energy not supplied that they cause. */
import { html, nothing } from "lit";
import { csvButton } from "../download.js";
import { percent } from "../format.js";
import { choose } from "../route.js";
import { bar, head, stepThroughRows, switcher } from "../widgets.js";
import { estimate, lightUp } from "./tables.js";
import { text } from "./text.js";
import { partKey } from "./types.js";

/** @import { CompositeResult, Grid, Share } from "./types.js" */

const MOST_ROWS = 200;

/** @type {(grid: Grid, result: CompositeResult, choices: URLSearchParams) => unknown} */
export function shares(grid, result, choices) {
  const tab = Object.keys(text.shares.tabs).find((key) => key === choices.get("tab")) ?? "all";
  const rows = result.shares.filter(({ type }) => tab === "all" || type === tab);
  const places = new Map([
    ...(grid.branches ?? []).map(
      ({ id, from, to }) => /** @type {const} */ ([partKey("branch", id), `${from} – ${to}`]),
    ),
    ...(grid.generators ?? []).map(
      ({ id, bus }) =>
        /** @type {const} */ ([partKey("generator", id), `${text.types.bus} ${bus}`]),
    ),
  ]);
  /** @param {Share} share */
  function row({ type, id, share, eensMwh, standardErrorMwh }) {
    const key = partKey(type, id);
    const lit = key === choices.get("lit");
    return html`<tr class="choosable" @click=${() => lightUp(lit ? undefined : key)}>
      <th scope="row">
        <button class="link" aria-pressed=${lit}>${text.types[type]} <b>${id}</b></button>
        <small>${places.get(key)}</small>
      </th>
      <td class="figure">${percent(share)} ${bar(share / (rows[0].share || 1))}</td>
      ${estimate(eensMwh, standardErrorMwh)}
    </tr>`;
  }
  const total = rows.reduce((sum, { share }) => sum + share, 0);
  return html`
    <h2>
      ${text.shares.title}
      <small>${rows.length > 0 ? percent(total) : nothing}</small>${csvButton("shares", () => rows)}
    </h2>
    <div class="tabs">${switcher(text.shares.tabs, tab, (key) => choose({ tab: key }))}</div>
    <div class="scroll" @keydown=${stepThroughRows(() => choose({ lit: undefined }))}>
      ${
        rows.length === 0
          ? html`<p class="placeholder">
              ${result.samples > 0 ? text.shares.none : text.shares.unsampled}
            </p>`
          : html`<table class="shares estimates">
              ${head([text.shares.component], text.shares.columns)}
              <tbody>
                ${rows.slice(0, MOST_ROWS).map(row)}
              </tbody>
            </table>`
      }
      ${rows.length > MOST_ROWS ? html`<p class="placeholder">${text.shares.rest(rows.length - MOST_ROWS)}</p>` : nothing}
    </div>
  `;
}
