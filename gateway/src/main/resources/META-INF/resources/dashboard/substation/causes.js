/** Why the chosen event happens: its contingencies, the elements' shares and the sensitivities. */
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { csvButton } from "../download.js";
import { figure, percent, setting, signed } from "../format.js";
import { choose } from "../route.js";
import { bar, head, stepThroughRows, switcher } from "../widgets.js";
import { contingencyKey } from "./selection.js";
import { text } from "./text.js";
import { isDevice } from "./types.js";

/** @import { Selection } from "./selection.js" */
/** @import { Contingency } from "./types.js" */

/** @param {Parameters<typeof choose>[0]} changes */
function lightUp(changes) {
  choose(changes);
  document.querySelector(".workbench")?.scrollIntoView({ block: "nearest" });
}

/** @param {string} key */
export const chooseSubject = (key) =>
  lightUp({ of: key, contingency: undefined, element: undefined });

/** @param {Selection} selection */
export function causes(selection) {
  const { subjects, chosen, tab, rank } = selection;
  /** @param {Event & {target: HTMLSelectElement}} event */
  const picked = ({ target }) => chooseSubject(target.value);
  const rankSwitcher = switcher(text.causes.ranks, rank, (key) => choose({ rank: key }));
  const { tools, columns, rows } =
    tab === "contingencies"
      ? {
          tools: html`<small>${text.causes.hint}</small>${rankSwitcher}`,
          columns: head([text.causes.contingency], [text.probability, text.frequency]),
          rows: selection.ranked.map((contingency) => contingencyRow(contingency, selection)),
        }
      : tab === "elements"
        ? {
            tools: html`<small>${text.causes.hint}</small>${rankSwitcher}`,
            columns: head([text.causes.element], text.causes.shares),
            rows: shareRows(selection),
          }
        : {
            tools: html`<small>${text.causes.elasticityHint}</small>`,
            columns: head([text.causes.parameter], text.causes.elasticities),
            rows: sensitivityRows(selection),
          };
  return html`
    <h2>
      <label for="subject">${text.causes.title}</label>
      <select id="subject" @change=${picked}>
        ${Object.entries(text.groups).map(
          ([group, label]) =>
            html`<optgroup label=${label}>
              ${subjects
                .filter((subject) => subject.group === group)
                .map(
                  ({ key, name }) =>
                    html`<option value=${key} .selected=${key === chosen.key}>${name}</option>`,
                )}
            </optgroup>`,
        )}</select
      >${csvButton(`${chosen.key}-${tab}`, () => (tab === "contingencies" ? selection.ranked : chosen.indices[tab === "elements" ? tab : "sensitivities"]))}
    </h2>
    <div class="tabs">
      ${switcher(text.causes.tabs, tab, (key) =>
        choose({ tab: key, contingency: undefined, element: undefined }),
      )}
    </div>
    <div class="tools">${tools}</div>
    ${keyed(
      `${chosen.key} ${tab} ${rank}`,
      html`<div
        class="scroll"
        @keydown=${stepThroughRows(() => choose({ contingency: undefined, element: undefined }))}
      >
        ${
          rows.length === 0
            ? html`<p class="placeholder">${text.causes.none}</p>`
            : html`<table class=${tab}>
                ${columns}
                <tbody>
                  ${rows}
                </tbody>
              </table>`
        }
      </div>`,
    )}
  `;
}

/** @type {(id: string, selection: Selection) => string} */
function describe(id, { elements }) {
  const element = elements.get(id);
  if (!element) return id;
  return element.name && !isDevice(element) ? element.name : `${text.types[element.type]} ${id}`;
}

/** @type {(contingency: Contingency, selection: Selection) => unknown} */
function contingencyRow(contingency, selection) {
  const { members, lostTerminals } = contingency;
  const chosen = contingency === selection.contingency;
  const terminals = selection.subjects.filter(({ group }) => group === "terminal").length;
  const names = lostTerminals.map(selection.name).join(", ") || text.causes.nothing;
  return html`<tr
    class="choosable"
    @click=${() => lightUp({ contingency: chosen ? undefined : contingencyKey(contingency) })}
  >
    <th scope="row">
      <button class="link" aria-pressed=${chosen}>
        ${members.map(
          ({ element, state }, i) =>
            html`<span class="member"
              >${i > 0 ? "+" : nothing}
              <b>${describe(element, selection)}</b> ${text.states[state] ?? state}
            </span>`,
        )}
      </button>
      <small title=${names}
        >${lostTerminals.length > 2 ? text.causes.losesMany(lostTerminals.length, terminals, names) : text.causes.loses(names)}</small
      >
    </th>
    <td class="figure">${figure(contingency.probability)}</td>
    <td class="figure">${figure(contingency.frequencyPerYear)}</td>
  </tr>`;
}

/** @param {Selection} selection */
function shareRows(selection) {
  const by = selection.rank === "frequency" ? "frequencyShare" : "probabilityShare";
  const shares = selection.chosen.indices.elements.toSorted((a, b) => b[by] - a[by]);
  const largest = Math.max(...shares.flatMap((s) => [s.probabilityShare, s.frequencyShare]));
  return shares.map(({ id, probabilityShare, frequencyShare }) => {
    const chosen = id === selection.element;
    return html`<tr class="choosable" @click=${() => lightUp({ element: chosen ? undefined : id })}>
      <th scope="row">
        <button class="link" aria-pressed=${chosen}>${describe(id, selection)}</button>
      </th>
      ${[probabilityShare, frequencyShare].map(
        (share) => html`<td class="figure">${percent(share)} ${bar(share / (largest || 1))}</td>`,
      )}
    </tr>`;
  });
}

/** @param {Selection} selection */
function sensitivityRows(selection) {
  return selection.chosen.indices.sensitivities.map((row) => {
    const owner =
      row.of === "element" ? describe(row.id, selection) : text.causes.failureModel(row.id);
    return html`<tr>
      <th scope="row">
        <b>${owner}</b>
        <small>${text.parameters[row.parameter] ?? row.parameter}: ${setting(row.value)}</small>
      </th>
      ${[row.probabilityElasticity, row.frequencyElasticity, row.meanDurationElasticity].map(
        (elasticity) => html`<td class="figure">${signed(elasticity)}</td>`,
      )}
    </tr>`;
  });
}
