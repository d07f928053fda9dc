/** The forms and buttons that the editors of all kinds of model are made of. */
import { html } from "lit";
import { input, optionsIn } from "../form.js";
import { withFigures } from "./changes.js";
import { text } from "./text.js";

/** @import { Change, Row } from "./changes.js" */

/**
 * @typedef {(...changes: Change[]) => void} Edit applies changes to the scenario as one
 * @typedef {{name: keyof typeof text.fields, usual?: number}} Figure
 *
 * @typedef {object} Editor
 * @property {string} hint how to choose an element
 * @property {(model: any, choices: URLSearchParams) => unknown} picker a way that needs no pointer
 * @property {(choices: URLSearchParams) => string} chosen
 * @property {(model: any, chosen: string, edit: Edit) => unknown} controls undefined for no element
 */

/** @type {(name: string, label: string, onClick: () => void) => unknown} */
export const action = (name, label, onClick) =>
  html`<button class="button" type="button" name=${name} @click=${onClick}>${label}</button>`;

/** @type {(name: string, label: string, fields: unknown, onSubmit: (entered: FormData, form: HTMLFormElement) => void) => unknown} */
export function form(name, label, fields, onSubmit) {
  /** @param {SubmitEvent & {target: HTMLFormElement}} event */
  function submit(event) {
    event.preventDefault();
    onSubmit(new FormData(event.target), event.target);
  }
  return html`<form class="fields" name=${name} @submit=${submit}>
    ${fields}<button class="button">${label}</button>
  </form>`;
}

/** @type {<R extends Row>(row: R, fields: Figure[], onSubmit: (row: R, entered: FormData) => void, more?: unknown) => unknown} */
export const figures = (row, fields, onSubmit, more) =>
  form(
    "figures",
    text.apply,
    [fields.map((field) => input(field, text.fields[field.name], row)), more],
    (entered, form) => onSubmit(withFigures(row, fields, optionsIn(fields, form)), entered),
  );

/** @type {(name: string, label: string, options: string[][]) => unknown} options as value and label */
export const menu = (name, label, options) =>
  html`<label>
    ${label}
    <select name=${name}>
      ${options.map(([value, words]) => html`<option value=${value}>${words}</option>`)}
    </select>
  </label>`;

/** @type {(name: string, label: string) => unknown} */
export const tick = (name, label) =>
  html`<label class="tick"><input type="checkbox" name=${name} />${label}</label>`;

/** @type {(options: string[][], chosen: string, onChoose: (key: string) => void) => unknown} */
export const elementMenu = (options, chosen, onChoose) =>
  html`<select
    name="edited"
    aria-label=${text.element}
    @change=${(/** @type {{target: HTMLSelectElement}} */ { target }) => onChoose(target.value)}
  >
    ${[["", text.element], ...options].map(([key, words]) => html`<option value=${key} .selected=${key === chosen}>${words}</option>`)}
  </select>`;
