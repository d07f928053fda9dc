/** Settings as fields. An empty field leaves its setting out, and so to its default. */
import { html } from "lit";
import { parseNumber, tidy, typed } from "./format.js";
import { text } from "./text.js";

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {Record<string, string>} [labels] for a choice, whose first is the default
 * @property {number} [usual] the default, in the field's unit
 * @property {boolean} [percent] whether the setting is the field's figure as a fraction
 * @property {boolean} [list] whether it takes several figures, between spaces
 * @property {string} [words] the default of a setting that is text, such as a list of ids
 * @property {string} [group] the heading that a study's form folds it under
 */

/** @param {string} list */
const figuresIn = (list) =>
  list
    .trim()
    .split(/[\s;]+/)
    .map((word) => parseNumber(word));

/** @param {Event & {target: HTMLInputElement}} event */
function check({ target }) {
  const entered = target.value.trim();
  const figures = "list" in target.dataset ? figuresIn(entered) : [parseNumber(entered)];
  const readable = entered === "" || !figures.includes(undefined);
  target.setCustomValidity(readable ? "" : text.badNumber);
}

/**
 * A figure is typed as text, because a browser's number field follows the browser's language, not
 * the page's, and may read 1,5 as 15.
 *
 * @type {(field: Field, label: string, settings?: Record<string, unknown>) => unknown}
 */
export function input({ name, labels, usual, percent, list, words }, label, settings = {}) {
  const option = settings[name];
  if (words !== undefined) {
    const entered = option === words ? "" : String(option ?? "");
    return html`<label
      >${label}
      <input type="text" autocomplete="off" name=${name} placeholder=${words} .value=${entered}
    /></label>`;
  }
  const given = typeof option === "number" ? tidy(percent ? 100 * option : option) : usual;
  const shown =
    list && option
      ? String(option).split(/[ ,]/).map(Number).map(typed).join(" ")
      : given === usual
        ? ""
        : typed(given);
  return html`<label
    >${label}
    ${
      labels
        ? html`<select name=${name}>
            ${Object.entries(labels).map(([key, words]) => html`<option value=${key} ?selected=${key === String(option)}>${words}</option>`)}
          </select>`
        : html`<input
            type="text"
            inputmode=${list ? "text" : "decimal"}
            autocomplete="off"
            name=${name}
            placeholder=${typed(usual)}
            ?data-list=${list}
            .value=${shown}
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
    fields.flatMap(({ name, labels, percent, list, words }) => {
      const value = String(entered.get(name) ?? "");
      if (value.trim() === "") return [];
      if (list) return [[name, figuresIn(value).join(" ")]];
      const figure = labels || words !== undefined ? undefined : parseNumber(value);
      return [[name, figure === undefined ? value : percent ? tidy(figure / 100) : figure]];
    }),
  );
}
