/** The equivalent model's states, in a table that is folded away until it is asked for. */
import { html, nothing } from "lit";
import { csvButton } from "../download.js";
import { count, figure } from "../format.js";
import { choose } from "../route.js";
import { head } from "../widgets.js";
import { text } from "./text.js";

/** @import { Selection } from "./selection.js" */
/** @import { EquivalentState, NodalResult } from "./types.js" */

const PAGE = 50;

/** @type {(result: NodalResult, selection: Selection, choices: URLSearchParams) => unknown} */
export function equivalentStates({ equivalentModel: { states } }, selection, choices) {
  const shown = Math.max(0, Number(choices.get("states")) || 0);
  /** @param {Event} event */
  const toggle = (event) => {
    event.preventDefault();
    choose({ states: shown > 0 ? undefined : String(PAGE) });
  };
  return html`<details class="card equivalent-states" ?open=${shown > 0}>
    <summary @click=${toggle}>
      <h2>
        ${text.equivalent.title}
        <small>${count(states.length)}</small>${csvButton("equivalent-states", () => states)}
      </h2>
    </summary>
    <p class="note">${text.equivalent.note}</p>
    <div class="scroll">
      <table>
        ${head(text.equivalent.words, text.equivalent.figures)}
        <tbody>
          ${states.slice(0, shown).map((state) => row(state, selection))}
        </tbody>
      </table>
    </div>
    ${
      shown < states.length
        ? html`<button class="button" @click=${() => choose({ states: String(shown + 4 * PAGE) })}>
            ${text.equivalent.more(count(states.length - shown))}
          </button>`
        : nothing
    }
  </details>`;
}

/** @type {(state: EquivalentState, selection: Selection) => unknown} */
function row(state, { name }) {
  const { islands } = state;
  /** @param {string[]} ids */
  const names = (ids) => ids.map(name).join(", ") || text.equivalent.none;
  const whole = islands.length === 1 ? text.equivalent.oneIsland : text.equivalent.none;
  return html`<tr>
    <th scope="row">${state.id}</th>
    <td>${names(state.lostTerminals)}</td>
    <td>${islands.length > 1 ? islands.map((ids) => html`<div>(${names(ids)})</div>`) : whole}</td>
    <td class="figure">${figure(state.probability, 1)}</td>
    ${[state.frequencyPerYear, state.failuresPerYear, state.repairHours].map(
      (value) => html`<td class="figure">${figure(value)}</td>`,
    )}
  </tr>`;
}
