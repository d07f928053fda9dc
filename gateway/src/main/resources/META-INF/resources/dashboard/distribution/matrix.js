/** Aschidamini's block matrices, for one small feeder at a time. */
import { html, nothing } from "lit";
import { csvButton } from "../download.js";
import { choose } from "../route.js";
import { switcher } from "../widgets.js";
import { lookUp } from "./impacts.js";
import { oneOf } from "./selection.js";
import { text } from "./text.js";

/** @import { Selection } from "./selection.js" */
/** @import { FeederResult } from "./types.js" */

/** @type {Record<string, string | undefined>} */
const TONES = {
  R: "until-isolation",
  T: "until-transfer",
  I: "until-repair",
  1: "until-isolation",
};

/** @type {(result: FeederResult, selection: Selection, choices: URLSearchParams) => unknown} */
export function matrix(result, { chosen, feeder }, choices) {
  const words = text.matrix;
  const { matrices, blocks } = result;
  if (blocks.length === 0) return nothing;
  const section = lookUp(result).sections.get(chosen);
  const wanted = choices.get("matrix") ?? feeder ?? section?.feeder;
  const shown = matrices.find((one) => one.feeder === wanted) ?? matrices[0];
  if (!shown) {
    return html`<section class="card">
      <h2>${words.title}</h2>
      <p class="note">${words.none}</p>
    </section>`;
  }
  const kind = oneOf(words.kinds, choices.get("cells"));
  const faulted =
    section?.feeder === shown.feeder && blocks.find(({ number }) => number === section.block)?.id;
  /** @param {Event & {target: HTMLSelectElement}} event */
  const changed = ({ target }) => choose({ matrix: target.value });
  const cells = () =>
    shown[kind].flatMap((letters, i) =>
      [...letters].map((cell, j) => ({ row: shown.blocks[i], column: shown.blocks[j], cell })),
    );
  return html`<section class="card matrix">
    <h2>
      ${words.title}
      <select aria-label=${text.feeder} @change=${changed}>
        ${matrices.map((one) => html`<option value=${one.feeder} .selected=${one === shown}>${text.feeder} ${one.feeder}</option>`)}
      </select>
      ${switcher(words.kinds, kind, (key) => choose({ cells: key }))} ${csvButton(kind, cells)}
    </h2>
    <p class="note">${words.notes[kind]} ${words.naming}</p>
    <div class="scroll">
      <table>
        <thead>
          <tr>
            <td></td>
            ${shown.blocks.map((id) => html`<th scope="col"><span class=${id.length > 3 ? "turned" : ""}>${id}</span></th>`)}
          </tr>
        </thead>
        <tbody>
          ${shown[kind].map(
            (letters, i) =>
              html`<tr class=${shown.blocks[i] === faulted ? "faulted" : ""}>
                <th scope="row">${shown.blocks[i]}</th>
                ${[...letters].map((letter) => html`<td class=${TONES[letter] ?? "blank"}>${letter}</td>`)}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
  </section>`;
}
