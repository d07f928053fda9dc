/** Chooses an element by its id, as nobody can pick one of 50,000 by eye. */
import { html } from "lit";
import { pick } from "../selection.js";
import { keyOf } from "../types.js";
import { text } from "./text.js";

/** @import { Distribution } from "../types.js" */

/**
 * A device stands for its section. Letter case counts only if it tells two ids apart.
 *
 * @type {(model: Distribution, typed: string) => string | undefined}
 */
function keyNamed({ sections, devices = [], loads, sources }, typed) {
  const named = [
    ...sections.map(({ id }) => [id, keyOf("section", id)]),
    ...devices.map(({ id, section }) => [id, keyOf("section", section)]),
    ...loads.map(({ id }) => [id, keyOf("load", id)]),
    ...sources.map(({ id }) => [id, keyOf("source", id)]),
  ];
  const lower = typed.toLowerCase();
  return (named.find(([id]) => id === typed) ??
    named.find(([id]) => id.toLowerCase() === lower))?.[1];
}

/** @param {Distribution} model */
export function finder(model) {
  /** @param {KeyboardEvent & {target: HTMLInputElement}} event */
  function search({ key, target }) {
    target.setCustomValidity("");
    if (key !== "Enter" || !target.value.trim()) return;
    const found = keyNamed(model, target.value.trim());
    if (found) return pick(found);
    target.setCustomValidity(text.notFound);
    target.reportValidity();
  }
  return html`<input
    type="search"
    name="element"
    placeholder=${text.find}
    aria-label=${text.find}
    @keydown=${search}
  />`;
}
