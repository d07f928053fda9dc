/** Settings as fields. An empty field leaves its setting out, and so to its default. */
import { html } from "lit";
import { parseNumber, typed } from "./format.js";
import { text } from "./text.js";

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {Record<string, string>} [labels] for a choice, whose first is the default
 * @property {number} [usual] the default, in the field's unit
 * @property {boolean} [percent] whether the setting is the field's figure as a fraction
 */

/** @param {number} value */
const tidy = (value) => Number(value.toPrecision(12));

/** @param {Event & {target: HTMLInputElement}} event */
function check({ target }) {
  const readable = target.value.trim() === "" || parseNumber(target.value) !== undefined;
  target.setCustomValidity(readable ? "" : text.badNumber);
}

/**
 * A figure is typed as text, because a browser's number field follows the browser's language, not
 * the page's, and may read 1,5 as 15.
 *
 * @type {(field: Field, label: string, settings?: Record<string, unknown>) => unknown}
 */
export function input({ name, labels, usual, percent }, label, settings = {}) {
  const option = settings[name];
  const given = typeof option === "number" ? tidy(percent ? 100 * option : option) : usual;
  return html`<label
    >${label}
    ${
      labels
        ? html`<select name=${name}>
            ${Object.entries(labels).map(([key, words]) => html`<option value=${key} ?selected=${key === String(option)}>${words}</option>`)}
          </select>`
        : html`<input
            type="text"
            inputmode="decimal"
            autocomplete="off"
            name=${name}
            placeholder=${typed(usual)}
            .value=${given === usual ? "" : typed(given)}
            @input=${check}
            @change=${check}
          />`
    }
  </label>`;
}

/** @type {(fields: Field[], form: HTMLFormElement) => Record<string, string | number>} */
export function optionsIn(fields, form) {
  const entered = new FormData(form);
  return Object.fromEntries(
    fields.flatMap(({ name, labels, percent }) => {
      const value = String(entered.get(name) ?? "");
      if (value.trim() === "") return [];
      const figure = labels ? undefined : parseNumber(value);
      return [[name, figure === undefined ? value : percent ? tidy(figure / 100) : figure]];
    }),
  );
}
