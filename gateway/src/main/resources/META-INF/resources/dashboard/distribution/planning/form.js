/** A study's options as fields. An empty field leaves its option to the study's default. */
import { html } from "lit";
import { text } from "./text.js";

/**
 * @typedef {object} Field
 * @property {keyof typeof text.fields} name
 * @property {Record<string, string>} [labels] for a choice, whose first is the default
 * @property {number} [usual] the study's default, in the field's unit
 * @property {boolean} [percent] whether the option is the field's figure as a fraction
 */

/** @param {number} value */
const tidy = (value) => Number(value.toPrecision(12));

/** @type {(field: Field, options: Record<string, string | number>) => unknown} */
export function input({ name, labels, usual, percent }, options) {
  const option = options[name];
  const given = typeof option === "number" ? tidy(percent ? 100 * option : option) : usual;
  return html`<label
    >${text.fields[name]}
    ${
      labels
        ? html`<select name=${name}>
            ${Object.entries(labels).map(([key, label]) => html`<option value=${key} ?selected=${key === option}>${label}</option>`)}
          </select>`
        : html`<input
            type="number"
            step="any"
            name=${name}
            placeholder=${usual ?? ""}
            .value=${given === usual ? "" : String(given)}
          />`
    }
  </label>`;
}

/** @type {(fields: Field[], form: HTMLFormElement) => Record<string, string | number>} */
export function optionsIn(fields, form) {
  const typed = new FormData(form);
  return Object.fromEntries(
    fields.flatMap(({ name, labels, percent }) => {
      const value = String(typed.get(name));
      if (value === "") return [];
      return [[name, labels ? value : percent ? tidy(Number(value) / 100) : Number(value)]];
    }),
  );
}
