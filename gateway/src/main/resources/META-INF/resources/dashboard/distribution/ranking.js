/** The sections or the blocks, with the sources, ranked by what their failures add to an index. */
import { html, nothing } from "lit";
import { ref } from "lit/directives/ref.js";
import { csvButton } from "../download.js";
import { count, figure, percent } from "../format.js";
import { choose } from "../route.js";
import { bar, head, stepThroughRows, switcher } from "../widgets.js";
import { lookUp } from "./impacts.js";
import { oneOf, pick } from "./selection.js";
import { text } from "./text.js";
import { keyOf } from "./types.js";

/** @import { Selection } from "./selection.js" */
/** @import { FeederResult } from "./types.js" */

const MOST_ROWS = 200;

/** @type {(result: FeederResult, selection: Selection, choices: URLSearchParams) => unknown} */
export function ranking(result, { chosen, feeder, measure, measures }, choices) {
  const words = text.ranking;
  const tab = oneOf(words.tabs, choices.get("tab"));
  const { sections, worstIn } = lookUp(result);
  const causes =
    tab === "section"
      ? [...sections].map(([key, row]) => ({ ...row, key, pressed: key === chosen }))
      : result.blocks.flatMap((row) => {
          const key = worstIn.get(row.number);
          return key ? [{ ...row, key, pressed: row.number === sections.get(chosen)?.block }] : [];
        });
  const rows = [
    ...result.sources.map((row) => {
      const key = keyOf("source", row.id);
      return {
        ...row,
        key,
        pressed: key === chosen,
        name: text.elements.source,
        note: row.substation,
      };
    }),
    ...causes
      .filter((row) => feeder === undefined || row.feeder === feeder)
      .map((row) => ({ ...row, name: text.elements[tab], note: row.feeder })),
  ]
    .map((row) => ({ ...row, value: row.share[measure] ?? 0 }))
    .sort((a, b) => b.value - a.value);
  /** @param {Event & {target: HTMLSelectElement}} event */
  const changed = ({ target }) => choose({ rank: target.value });
  return html`<section class="card causes">
    <h2>
      ${words.title}
      <select name="rank" aria-label=${words.title} @change=${changed}>
        ${Object.entries(measures).map(([key, label]) => html`<option value=${key} .selected=${key === measure}>${label}</option>`)}</select
      >${csvButton("causes", () => rows.map(({ name, id, note, failuresPerYear, share }) => ({ cause: name, id, of: note, failuresPerYear, share })))}
    </h2>
    <div class="tabs">${switcher(words.tabs, tab, (key) => choose({ tab: key }))}</div>
    <div class="scroll" @keydown=${stepThroughRows(() => pick(undefined))}>
      <table class="shares ranking">
        ${head([words.cause], [words.faults, words.adds, words.share])}
        <tbody>
          ${rows.slice(0, MOST_ROWS).map(
            ({ id, key, pressed, name, note, failuresPerYear, value }) =>
              html`<tr
                class="choosable"
                ${pressed ? ref(keepInView) : nothing}
                @click=${() => pick(pressed ? undefined : key)}
              >
                <th scope="row">
                  <button class="link" aria-pressed=${pressed}>${name} <b>${id}</b></button>
                  <small>${note}</small>
                </th>
                <td class="figure">${figure(failuresPerYear)}</td>
                <td class="figure">${figure(value)}</td>
                <td class="figure">
                  ${percent(value / (result.system[measure] || 1))}
                  ${bar(value / (rows[0].value || 1))}
                </td>
              </tr>`,
          )}
        </tbody>
      </table>
      ${rows.length > MOST_ROWS ? html`<p class="placeholder">${words.rest(count(rows.length - MOST_ROWS))}</p>` : nothing}
      ${result.blocks.length === 0 ? html`<p class="placeholder">${text.noDetail}</p>` : nothing}
    </div>
  </section>`;
}

/**
 * Scrolls the list, and never the page, once the response below it has taken its room.
 *
 * @param {Element | undefined} row
 */
function keepInView(row) {
  requestAnimationFrame(() => {
    const list = row?.closest(".scroll");
    if (!row || !list) return;
    const [inner, outer] = [row, list].map((element) => element.getBoundingClientRect());
    list.scrollTop +=
      Math.max(0, inner.bottom - outer.bottom) + Math.min(0, inner.top - inner.height - outer.top);
  });
}
